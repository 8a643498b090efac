using System.Numerics;

namespace Overstress;

/// <summary>
/// Maximises many like functions from one start, a function to a lane. A lane that is done takes the next. It follows
/// only the easy path of <see cref="Newton"/>, on which the information is positive definite and no step is long,
/// and so finds the same maxima. Any function that leaves that path is dropped, for the caller to search with care.
/// </summary>
internal sealed class LaneNewton(ILaneObjective objective, double[] start, double tolerance)
{
    /// <summary>Near a maximum each step doubles the digits, so this many are plenty, even with a few cuts.</summary>
    private const int MostTrials = 16;

    private const int Idle = -1;

    /// <summary>The point to be tried next: the last one accepted, plus a share of the step from there.</summary>
    private readonly Lanes[] trial = new Lanes[start.Length];
    private readonly Lanes[] accepted = new Lanes[start.Length];
    private readonly Lanes[] acceptedStep = new Lanes[start.Length];

    // At the trial point. The information is overwritten by its Cholesky factor.
    private readonly Lanes[] gradient = new Lanes[start.Length];
    private readonly Lanes[] information = new Lanes[start.Length * start.Length];
    private readonly Lanes[] step = new Lanes[start.Length];

    // For each lane: its function, and the points tried.
    private readonly int[] functions = new int[Lanes.Count];
    private readonly int[] trials = new int[Lanes.Count];

    // What is reported of one lane.
    private readonly double[] maximum = new double[start.Length];
    private readonly double[] factor = new double[start.Length * start.Length];

    /// <summary>The mask of the lanes that have accepted a point since they took their function.</summary>
    private Lanes hasStarted;
    private Lanes acceptedValue;
    private Lanes acceptedGain;
    private Lanes share;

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
                trials[lane]++;
                if (functions[lane] != Idle && hasConverged[lane] != 0)
                {
                    Report(lane);
                }

                if (mayGoOn[lane] == 0 || trials[lane] == MostTrials)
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
                LaneVectors.Put(start, trial, lane);
                trials[lane] = 0;
                hasStarted &= ~Vector.Equals<double>(Lanes.Indices, new Lanes(lane));
            }

            while (functions[lane] == Idle && next < count)
            {
                functions[lane] = objective.TryLoad(lane, next) ? next : Idle;
                next++;
            }

            hasWork |= functions[lane] != Idle;
        }

        return hasWork;
    }

    /// <summary>Tries a point in every lane, chooses the next, and gives the masks of how that went.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector<long> HasConverged, Vector<long> MayGoOn) Step()
    {
        var value = objective.Derivatives(trial, gradient, information);
        var leastValue = acceptedValue + Newton.SufficientRise * share * acceptedGain;
        var hasRisen = Vector.IsFinite(value) & (~hasStarted | Vector.GreaterThanOrEqual<double>(value, leastValue));
        var isOnPath = hasRisen & LaneCholesky.Factor(information, trial.Length);

        gradient.CopyTo(step.AsSpan());
        LaneCholesky.Solve(information, step);
        var gain = LaneVectors.Dot(gradient, step);
        var stepLength = LaneVectors.MaxNorm(step);
        var hasConverged = isOnPath & LaneMath.Below(gain, tolerance) & LaneMath.Below(stepLength, Newton.ShortStep);
        var mayStep = isOnPath & LaneMath.Above(gain, tolerance) & LaneMath.Below(stepLength, Newton.FirstReach);
        var mayCutBack = hasStarted & ~hasRisen;

        ChooseNextTrial(hasRisen, value, gain);
        return (Vector.AsVectorInt64(hasConverged), Vector.AsVectorInt64(mayStep | mayCutBack));
    }

    /// <summary>A lane that has risen takes a full step from there. Any other cuts its last step back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ChooseNextTrial(Lanes hasRisen, Lanes value, Lanes gain)
    {
        var wasCut = LaneMath.Below(share, 1);
        var cutShare = Vector.ConditionalSelect(wasCut, share * Newton.LaterCut, new Lanes(Newton.FirstCut));
        share = Vector.ConditionalSelect(hasRisen, Lanes.One, cutShare);
        acceptedValue = Vector.ConditionalSelect(hasRisen, value, acceptedValue);
        acceptedGain = Vector.ConditionalSelect(hasRisen, gain, acceptedGain);
        hasStarted |= hasRisen;
        for (var j = 0; j < trial.Length; j++)
        {
            accepted[j] = Vector.ConditionalSelect(hasRisen, trial[j], accepted[j]);
            acceptedStep[j] = Vector.ConditionalSelect(hasRisen, step[j], acceptedStep[j]);
            trial[j] = accepted[j] + share * acceptedStep[j];
        }
    }

    /// <summary>As in <see cref="Newton"/>, the maximum is taken one step beyond the last point accepted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Report(int lane)
    {
        LaneVectors.Get(trial, lane, maximum);
        LaneVectors.Get(information, lane, factor);
        objective.Found(functions[lane], maximum, factor);
    }
}
