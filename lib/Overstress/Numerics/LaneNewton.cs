using System.Numerics;

namespace Overstress;

/// <summary>
/// Maximises many like functions from one start, a function to a lane. A lane that is done takes the next. It follows
/// only the easy path of <see cref="Newton"/>, on which every full step succeeds, and so finds the same maxima. Any
/// function that leaves that path is dropped, for the caller to search with more care.
/// </summary>
internal sealed class LaneNewton(ILaneObjective objective, double[] start, double tolerance)
{
    /// <summary>Near a maximum each step doubles the digits, so this many are plenty.</summary>
    private const int MostSteps = 12;

    private const int Idle = -1;

    private readonly Lanes[] point = Array.ConvertAll(start, entry => new Lanes(entry));
    private readonly Lanes[] gradient = new Lanes[start.Length];
    private readonly Lanes[] step = new Lanes[start.Length];

    /// <summary>The information, until it is overwritten by its Cholesky factor.</summary>
    private readonly Lanes[] information = new Lanes[start.Length * start.Length];

    // For each lane: its function, the steps taken, and the least value that the last step must have reached.
    private readonly int[] functions = new int[Lanes.Count];
    private readonly int[] stepsTaken = new int[Lanes.Count];
    private readonly double[] leastValues = new double[Lanes.Count];

    /// <summary>Searches the functions from 0 to count − 1, and tells the objective of each maximum found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Maximise(int count)
    {
        Array.Fill(functions, Idle);
        var next = 0;
        while (FillIdleLanes(ref next, count))
        {
            var (hasConverged, mayGoOn) = Step();
            for (var lane = 0; lane < Lanes.Count; lane++)
            {
                stepsTaken[lane]++;
                if (functions[lane] != Idle && hasConverged[lane] != 0)
                {
                    Report(lane);
                }

                if (mayGoOn[lane] == 0 || stepsTaken[lane] == MostSteps)
                {
                    functions[lane] = Idle;
                }
            }
        }
    }

    /// <returns>Whether any lane has work.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillIdleLanes(ref int next, int count)
    {
        var hasWork = false;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            if (functions[lane] == Idle)
            {
                LaneVectors.Put(start, point, lane);
                stepsTaken[lane] = 0;
                leastValues[lane] = double.NegativeInfinity;
            }

            for (; functions[lane] == Idle && next < count; next++)
            {
                functions[lane] = objective.TryLoad(lane, next) ? next : Idle;
            }

            hasWork |= functions[lane] != Idle;
        }

        return hasWork;
    }

    /// <summary>Takes a full step in every lane, and gives the masks of how that went.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector<long> HasConverged, Vector<long> MayGoOn) Step()
    {
        var value = objective.Derivatives(point, gradient, information);
        var hasRisen = Vector.IsFinite(value) & Vector.GreaterThanOrEqual<double>(value, new Lanes(leastValues));
        var isOnPath = hasRisen & LaneCholesky.Factor(information, point.Length);

        gradient.CopyTo(step.AsSpan());
        LaneCholesky.Solve(information, step);
        var stepLength = Lanes.Zero;
        for (var j = 0; j < point.Length; j++)
        {
            point[j] += step[j];
            stepLength = Vector.Max(stepLength, Vector.Abs(step[j]));
        }

        var gain = LaneVectors.Dot(gradient, step);
        (value + Newton.SufficientRise * gain).CopyTo(leastValues);
        var hasConverged = isOnPath & LaneMath.Below(gain, tolerance) & LaneMath.Below(stepLength, Newton.ShortStep);
        var mayGoOn = isOnPath & LaneMath.Above(gain, tolerance) & LaneMath.Below(stepLength, Newton.FirstReach);
        return (Vector.AsVectorInt64(hasConverged), Vector.AsVectorInt64(mayGoOn));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Report(int lane)
    {
        Span<double> maximum = stackalloc double[point.Length];
        Span<double> factor = stackalloc double[information.Length];
        LaneVectors.Get(point, lane, maximum);
        LaneVectors.Get(information, lane, factor);
        objective.Found(functions[lane], maximum, factor);
    }
}
