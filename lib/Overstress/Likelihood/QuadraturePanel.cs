using System.Numerics;
using static Overstress.KronrodRule;

namespace Overstress;

/// <summary>
/// The chance of failing of each cause j within a stretch of log time y, ∫ t hⱼ(t) S(t) dy, by the
/// <see cref="KronrodRule"/>, with an estimate of its error. The stretch holds no change of stress. The results are
/// logs, since far in a tail the chances are too small for a double. One object serves one stretch after another. The
/// time t is counted from the origin of the panel's <see cref="Clock"/>.
/// </summary>
/// <param name="causes">How many there are.</param>
/// <param name="tolerance">A relative error below this counts as none.</param>
internal sealed class QuadraturePanel(int causes, double tolerance)
{
    /// <summary>
    /// If H or log H of any cause rises by more than this, a peak could lie unseen between two nodes.
    /// </summary>
    private const double LargestRise = 25;

    /// <summary>A cumulative hazard below this may have lost its digits to underflow.</summary>
    private const double SmallestCumulative = 1e-290;

    /// <summary>
    /// What rounding a node's log time can do to a term, per unit of log time over the width. No halving mends that.
    /// </summary>
    private const double NodeRounding = 1e-14;

    /// <summary>
    /// The log of a small relative error, 1e-6, and of the least factor that a split should gain, 20.
    /// </summary>
    private const double LogSmallError = -13.8;
    private const double LogLeastGain = 3;

    private static readonly double LargestRatio = Math.Exp(LargestRise);

    private readonly double logTolerance = Math.Log(tolerance);
    private readonly double[] readings = new double[Slots];
    private readonly int[] stages = new int[causes];

    // For each cause in turn, a value at each slot: log(t h), H, and the share of the chance.
    private readonly double[] logRates = new double[causes * Slots];
    private readonly double[] cumulatives = new double[causes * Slots];
    private readonly double[] shares = new double[causes * Slots];
    private readonly CauseSum[] sums = new CauseSum[causes];

    public Clock Clock { get; private set; }

    public double Start { get; private set; }

    public double Width { get; private set; }

    /// <summary>The clock's reading at each slot.</summary>
    public ReadOnlySpan<double> Readings => readings;

    public ref readonly CauseSum this[int cause] => ref sums[cause];

    /// <summary>The stage of a cause that the stretch lies in.</summary>
    public int Stage(int cause) => stages[cause];

    /// <summary>The share of a cause's chance that each slot gives.</summary>
    public ReadOnlySpan<double> Shares(int cause) => shares.AsSpan(cause * Slots, Slots);

    /// <param name="hazards">Every cause.</param>
    /// <param name="failures">The chance is found only for causes that have some.</param>
    /// <param name="clock">What the stretch is measured on.</param>
    /// <param name="start">The reading at which the stretch begins.</param>
    /// <param name="width">Its width in log time.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Integrate(CauseHazard[] hazards, double[] failures, Clock clock, double start, double width)
    {
        Clock = clock;
        Start = start;
        Width = width;
        Span<double> total = stackalloc double[Slots];
        Evaluate(hazards, LaneMath.Vectors(total));

        // The nodes may miss what a steep cause does to the survival, but that is at most its H. The rise is counted
        // from the lower end, since H may be infinite from the first node on.
        var logUnseen = total[LastNode] - total[LowerEnd] > LargestRise ? 0 : double.NegativeInfinity;
        for (var c = 0; c < causes; c++)
        {
            if (IsSteep(c))
            {
                logUnseen = Math.Max(logUnseen, Math.Min(0, LogGain(c, hazards[c])));
            }
        }

        for (var c = 0; c < causes; c++)
        {
            if (failures[c] == 0)
            {
                continue;
            }

            sums[c] = Sum(c, LaneMath.Vectors(total));
            var logUnseenShare = IsSteep(c) ? 0 : logUnseen;
            if (logUnseenShare > logTolerance)
            {
                // Whatever the nodes miss, the chance is at most S(lower) · min(1, Hⱼ(upper) − Hⱼ(lower)).
                var logBound = Math.Min(0, LogGain(c, hazards[c])) - total[LowerEnd];
                sums[c] = sums[c] with { LogError = Math.Max(sums[c].LogError, logBound + logUnseenShare) };
            }
        }
    }

    /// <summary>A cause's log H at the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogCumulativeAtStart(int cause) => LogCumulative(cause * Slots + LowerEnd);

    /// <summary>A cause's log(t h) at the start.</summary>
    public double LogRateAtStart(int cause) => logRates[cause * Slots + LowerEnd];

    /// <summary>Whether a cause's H or log H rises too far across the nodes.</summary>
    public bool HasCliff(int cause) =>
        IsSteep(cause) || cumulatives[cause * Slots + LastNode] - cumulatives[cause * Slots + LowerEnd] > LargestRise;

    /// <summary>
    /// A split shrinks a small error of the rule by orders of magnitude. One that stays as it was in the parent is
    /// rounding in the hazards, and is accepted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AcceptRounding(QuadraturePanel parent)
    {
        for (var c = 0; c < causes; c++)
        {
            var before = parent[c].LogError - parent[c].LogChance;
            var after = sums[c].LogError - sums[c].LogChance;
            if (Math.Max(before, after) < LogSmallError && after > before - LogLeastGain)
            {
                sums[c] = sums[c] with { LogError = double.NegativeInfinity };
            }
        }
    }

    /// <summary>log H. Where H underflows, t·h stands in for it: their ratio is the slope of log H in log t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogCumulative(double cumulative, double logRate) =>
        cumulative > SmallestCumulative ? Math.Log(cumulative) : logRate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogCumulative(int index) => LogCumulative(cumulatives[index], logRates[index]);

    /// <summary>The log of what a cause's H gains across the stretch, or of somewhat more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogGain(int cause, CauseHazard hazard)
    {
        var end = Start + Width;
        var (logHazard, cumulative) = hazard.At(new Lanes(end), stages[cause], Clock);
        var gain = cumulative[0] - cumulatives[cause * Slots + LowerEnd];
        return gain > SmallestCumulative ? Math.Log(gain) : LogCumulative(cumulative[0], logHazard[0] + end);
    }

    /// <summary>
    /// Whether a cause's log H rises too far across the nodes, or is −∞ there and may rise after them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSteep(int cause)
    {
        var first = cause * Slots + FirstNode;
        var last = cause * Slots + LastNode;
        return cumulatives[first] > SmallestCumulative
            ? cumulatives[last] > LargestRatio * cumulatives[first]
            : !(LogCumulative(last) - LogCumulative(first) <= LargestRise);
    }

    /// <summary>Writes each cause's hazards at each slot, and the total of their H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(CauseHazard[] hazards, Span<Lanes> total)
    {
        var times = LaneMath.Vectors(readings);
        var nodes = LaneMath.Vectors(Nodes);
        for (var v = 0; v < times.Length; v++)
        {
            times[v] = new Lanes(Start) + nodes[v] * Width;
            total[v] = Lanes.Zero;
        }

        for (var c = 0; c < causes; c++)
        {
            var ownRates = LaneMath.Vectors(logRates.AsSpan(c * Slots, Slots));
            var ownCumulatives = LaneMath.Vectors(cumulatives.AsSpan(c * Slots, Slots));
            stages[c] = hazards[c].Design.StageAt(Clock, Start + Width / 2);
            for (var v = 0; v < times.Length; v++)
            {
                var (logHazard, cumulative) = hazards[c].At(times[v], stages[c], Clock);
                ownRates[v] = logHazard + times[v];
                ownCumulatives[v] = cumulative;
                total[v] += cumulative;
            }
        }
    }

    /// <summary>Applies both rules to one cause, and writes each node's share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CauseSum Sum(int cause, Span<Lanes> total)
    {
        var ownRates = LaneMath.Vectors(logRates.AsSpan(cause * Slots, Slots));
        var values = LaneMath.Vectors(shares.AsSpan(cause * Slots, Slots));
        var kronrod = LaneMath.Vectors(Weights);
        var gauss = LaneMath.Vectors(GaussWeights);
        var impossible = new Lanes(double.NegativeInfinity);
        var largest = impossible;
        for (var v = 0; v < values.Length; v++)
        {
            // Where H is infinite no unit is left to fail, whatever the hazard.
            var counts = LaneMath.Above(kronrod[v], 0) & ~Vector.Equals<double>(total[v], -impossible);
            values[v] = Vector.ConditionalSelect(counts, ownRates[v] - total[v], impossible);
            largest = Vector.MaxNative(largest, values[v]);
        }

        var peak = double.NegativeInfinity;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            peak = double.MaxNative(peak, largest[lane]);
        }

        if (peak == double.NegativeInfinity)
        {
            values.Clear();
            return new CauseSum(peak, peak, Roughness: 0);
        }

        var kronrodSums = Lanes.Zero;
        var gaussSums = Lanes.Zero;
        for (var v = 0; v < values.Length; v++)
        {
            var relative = LaneMath.Exp(values[v] - new Lanes(peak));
            values[v] = kronrod[v] * relative;
            kronrodSums += values[v];
            gaussSums += gauss[v] * relative;
        }

        var sum = Vector.Sum(kronrodSums);
        var reciprocal = 1 / sum;
        foreach (ref var value in values)
        {
            value *= reciprocal;
        }

        // The Gauss rule is far less exact. Where the two differ by a share d, Kronrod's is taken to be good to d^1.5.
        var rounding = NodeRounding * (1 + Math.Abs(Start)) / Width;
        var difference = Math.Max(Math.Abs(1 - Vector.Sum(gaussSums) * reciprocal) - rounding, 0);
        var error = difference * Math.Sqrt(difference);
        var logChance = peak + Math.Log(sum * Width);
        var logError = error < tolerance ? double.NegativeInfinity : logChance + Math.Log(error);
        return new CauseSum(logChance, logError, Roughness: difference);
    }

    /// <param name="LogChance">Of one cause within the stretch.</param>
    /// <param name="LogError">The log of its error.</param>
    /// <param name="Roughness">The relative error of the polynomial through the nodes.</param>
    public readonly record struct CauseSum(double LogChance, double LogError, double Roughness);
}
