using System.Numerics;

namespace Overstress;

/// <summary>
/// The chance of failing of each cause j within a stretch of log time y, ∫ t hⱼ(t) S(t) dy, by the 15-point
/// Gauss-Kronrod rule, with an estimate of its error. The stretch holds no change of stress. All is kept in logs, since
/// far in a tail the chances are too small for a double.
/// </summary>
internal sealed class QuadraturePanel
{
    /// <summary>The 15 nodes, and then the lower end with no weight, which fills the last vector.</summary>
    public const int Slots = 16;

    private const int FirstNode = 0;
    private const int LastNode = 14;
    private const int LowerEnd = Slots - 1;
    private const int UpperEnd = Slots;

    /// <summary>
    /// If H or log H of any cause rises by more than this, a peak could lie unseen between two nodes.
    /// </summary>
    private const double LargestRise = 25;

    /// <summary>A cumulative hazard below this does not change the survival that other causes see.</summary>
    private const double NegligibleCumulative = 1e-13;

    /// <summary>A cumulative hazard below this may have lost its digits to underflow.</summary>
    private const double SmallestCumulative = 1e-290;

    /// <summary>
    /// What rounding a node's log time can do to a term, per unit of log time over the width. No halving mends that.
    /// </summary>
    private const double NodeRounding = 1e-14;

    /// <summary>
    /// The log of a small relative error, 1e-6, and of the least factor that halving should gain, 20.
    /// </summary>
    private const double LogSmallError = -13.8;
    private const double LogLeastGain = 3;

    // The rule on [−1, 1], from QUADPACK's qk15 (Piessens and others 1983): the left half, and last the centre.
    private static readonly double[] Nodes = Mirrored(
        [
            -0.991455371120812639,
            -0.949107912342758525,
            -0.864864423359769073,
            -0.741531185599394440,
            -0.586087235467691130,
            -0.405845151377397167,
            -0.207784955007898468,
            0,
        ],
        sign: -1
    );

    private static readonly double[] KronrodWeights = Mirrored(
        [
            0.022935322010529225,
            0.063092092629978553,
            0.104790010322250184,
            0.140653259715525919,
            0.169004726639267903,
            0.190350578064785410,
            0.204432940075298892,
            0.209482141084727828,
        ],
        sign: 1
    );

    private static readonly double[] GaussWeights = Mirrored(
        [0, 0.129484966168869693, 0, 0.279705391489276668, 0, 0.381830050505118945, 0, 0.417959183673469388],
        sign: 1
    );

    /// <summary>Room for the slots and the upper end, in whole vectors.</summary>
    private static readonly int Stride = LaneMath.Padded(Slots + 1);

    private readonly double[] logTimes = new double[Stride];

    /// <summary>For each cause in turn, log(t h) at each slot; after <see cref="Sum"/>, each node's share.</summary>
    private readonly double[] terms;
    private readonly CauseSum[] sums;

    /// <param name="hazards">Every cause.</param>
    /// <param name="failures">The chance is found only for causes that have some.</param>
    /// <param name="start">The log time at which the stretch begins.</param>
    /// <param name="width">Its width in log time.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public QuadraturePanel(CauseHazard[] hazards, double[] failures, double start, double width)
    {
        Start = start;
        Width = width;
        terms = new double[hazards.Length * Stride];
        sums = new CauseSum[hazards.Length];
        for (var slot = 0; slot < LowerEnd; slot++)
        {
            logTimes[slot] = Middle + Nodes[slot] * width / 2;
        }

        logTimes[LowerEnd] = start;
        logTimes.AsSpan(UpperEnd).Fill(start + width);

        Span<double> total = stackalloc double[Stride];
        Span<Ends> ends = stackalloc Ends[hazards.Length];
        total.Clear();
        var survivalIsSteep = false;
        for (var c = 0; c < hazards.Length; c++)
        {
            ends[c] = Evaluate(hazards[c], Terms(c), total);
            survivalIsSteep |= ends[c].IsSteep && ends[c].Upper > NegligibleCumulative;
        }

        survivalIsSteep |= total[LastNode] - total[FirstNode] > LargestRise;
        for (var c = 0; c < hazards.Length; c++)
        {
            if (failures[c] > 0)
            {
                // Whatever the nodes miss, the chance is at most S(lower) · min(1, Hⱼ(upper)).
                var logBound = Math.Min(0, ends[c].LogUpper) - total[LowerEnd];
                var (logChance, logError) = Sum(Terms(c), total);
                var mayMissAPeak = survivalIsSteep || ends[c].IsSteep;
                sums[c] = new CauseSum(logChance, mayMissAPeak ? logBound : logError, ends[c].LogLower);
            }
        }
    }

    public double Start { get; }

    public double Width { get; }

    public double Middle => Start + Width / 2;

    /// <summary>The log time of each slot.</summary>
    public ReadOnlySpan<double> LogTimes => logTimes.AsSpan(0, Slots);

    public ref readonly CauseSum this[int cause] => ref sums[cause];

    /// <summary>The share of a cause's chance that each slot gives.</summary>
    public ReadOnlySpan<double> Shares(int cause) => Terms(cause)[..Slots];

    /// <summary>
    /// Halving shrinks a small error of the rule by orders of magnitude. One that stays as it was in the parent is
    /// rounding in the hazards, and is accepted.
    /// </summary>
    public void AcceptRounding(QuadraturePanel parent)
    {
        for (var c = 0; c < sums.Length; c++)
        {
            var before = parent[c].LogError - parent[c].LogChance;
            var after = sums[c].LogError - sums[c].LogChance;
            if (Math.Max(before, after) < LogSmallError && after > before - LogLeastGain)
            {
                sums[c] = sums[c] with { LogError = double.NegativeInfinity };
            }
        }
    }

    private static double[] Mirrored(double[] left, int sign)
    {
        var whole = new double[Slots];
        for (var i = 0; i < left.Length; i++)
        {
            whole[LowerEnd - 1 - i] = sign * left[i];
            whole[i] = left[i];
        }

        return whole;
    }

    /// <summary>log H. Where H underflows, t·h stands in for it: their ratio is the slope of log H in log t.</summary>
    private static double LogCumulative(double cumulative, double logTimeTimesHazard) =>
        cumulative > SmallestCumulative ? Math.Log(cumulative) : logTimeTimesHazard;

    private Span<double> Terms(int cause) => terms.AsSpan(cause * Stride, Stride);

    /// <summary>Writes one cause's log(t h) at each slot, and adds its H to the total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Ends Evaluate(CauseHazard hazard, Span<double> logTerms, Span<double> total)
    {
        Span<double> cumulatives = stackalloc double[Stride];
        var stage = hazard.StageAt(Middle);
        var times = LaneMath.Vectors(logTimes);
        for (var v = 0; v < times.Length; v++)
        {
            var (logHazard, cumulative) = hazard.At(times[v], stage);
            LaneMath.Vectors(logTerms)[v] = logHazard + times[v];
            LaneMath.Vectors(cumulatives)[v] = cumulative;
            LaneMath.Vectors(total)[v] += cumulative;
        }

        var atFirstNode = LogCumulative(cumulatives[FirstNode], logTerms[FirstNode]);
        var atLastNode = LogCumulative(cumulatives[LastNode], logTerms[LastNode]);
        return new Ends(
            LogLower: LogCumulative(cumulatives[LowerEnd], logTerms[LowerEnd]),
            LogUpper: LogCumulative(cumulatives[UpperEnd], logTerms[UpperEnd]),
            Upper: cumulatives[UpperEnd],
            IsSteep: atLastNode - atFirstNode > LargestRise
        );
    }

    /// <summary>Applies both rules, and leaves each node's share in place of its log(t h).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double LogChance, double LogError) Sum(Span<double> logTerms, Span<double> total)
    {
        var values = LaneMath.Vectors(logTerms[..Slots]);
        var kronrod = LaneMath.Vectors(KronrodWeights);
        var gauss = LaneMath.Vectors(GaussWeights);
        var impossible = new Lanes(double.NegativeInfinity);
        var largest = impossible;
        for (var v = 0; v < values.Length; v++)
        {
            // Where H is infinite no unit is left to fail, whatever the hazard.
            var cumulative = LaneMath.Vectors(total)[v];
            var counts = LaneMath.Above(kronrod[v], 0) & ~Vector.Equals<double>(cumulative, -impossible);
            values[v] = Vector.ConditionalSelect(counts, values[v] - cumulative, impossible);
            largest = Vector.Max(largest, values[v]);
        }

        var peak = double.NegativeInfinity;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            peak = Math.Max(peak, largest[lane]);
        }

        if (peak == double.NegativeInfinity)
        {
            values.Clear();
            return (peak, peak);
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
        foreach (ref var value in values)
        {
            value *= 1 / sum;
        }

        // The 7-point Gauss rule within the nodes is far less exact than the whole. Where they differ by a share d, the
        // whole is taken to be good to d^1.5.
        var rounding = NodeRounding * (1 + Math.Abs(Start)) / Width;
        var difference = Math.Max(Math.Abs(1 - Vector.Sum(gaussSums) / sum) - rounding, 0);
        var logChance = peak + Math.Log(sum * Width / 2);
        return (logChance, logChance + 1.5 * Math.Log(difference));
    }

    /// <summary>One cause's chance within the stretch, its error, and its H at the start, all as logs.</summary>
    public readonly record struct CauseSum(double LogChance, double LogError, double LogCumulativeAtStart);

    /// <summary>One cause's H at the two ends, and whether its log rises too far across the nodes.</summary>
    private readonly record struct Ends(double LogLower, double LogUpper, double Upper, bool IsSteep);
}
