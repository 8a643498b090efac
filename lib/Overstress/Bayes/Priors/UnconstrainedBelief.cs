using System.Numerics;

namespace Overstress;

/// <summary>
/// A belief as a density of the quantity's unconstrained value s, such as the logarithm of a positive quantity x:
/// log p(s) = log p(x) + log(dx/ds), up to a constant.
/// </summary>
internal sealed class UnconstrainedBelief
{
    /// <summary>Beyond this either way, exp(s) is about to overflow or underflow.</summary>
    private const double LargestLog = 700;

    /// <summary>A belief that reads the logarithm can go much lower, as a gamma with a tiny shape must.</summary>
    private const double LeastReadableLog = -1e6;

    /// <summary>Below this s, a probability is about to underflow.</summary>
    private const double LeastForProbability = -6.5;

    /// <summary>Above this s, a probability is about to round to 1.</summary>
    private const double LargestForProbability = 36;

    /// <summary>No slope or other real quantity is this large, in any unit.</summary>
    private const double LargestReal = 1e30;

    private readonly BeliefLogDensity logDensity;
    private readonly BeliefLogDensities? inLanes;
    private readonly bool readsLogarithm;

    /// <exception cref="InvalidInputException">The belief is impossible. The message is the reason alone.</exception>
    public UnconstrainedBelief(Belief belief, QuantityRange range)
    {
        logDensity = belief.LogDensityFor(range);
        inLanes = range == QuantityRange.Positive ? belief.InLanes : null;
        readsLogarithm = belief.ReadsLogarithm;
        Range = range;

        var reachesZero = range != QuantityRange.Real && belief.Lower <= 0;
        var reachesOne = range == QuantityRange.Probability && belief.Upper >= 1;
        Support = new Interval(
            reachesZero ? double.NegativeInfinity : range.Unconstrain(belief.Lower),
            reachesOne ? double.PositiveInfinity : range.Unconstrain(belief.Upper)
        );

        var computable = ComputableValues(range, readsLogarithm);
        ComputableSupport = new Interval(
            Math.Max(computable.Lower, Support.Lower),
            Math.Min(computable.Upper, Support.Upper)
        );
    }

    public QuantityRange Range { get; }

    /// <summary>The values of s that the belief allows.</summary>
    public Interval Support { get; }

    /// <summary>The part of the support in which the density can be computed. Its ends are finite.</summary>
    public Interval ComputableSupport { get; }

    /// <summary>log p(s); −∞ outside the support, and where the density is infinite or not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(double s) => LogDensity(s, Range.Constrain(s));

    /// <summary>The same in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes LogDensities(Lanes s)
    {
        if (inLanes is null)
        {
            return LaneByLane(s);
        }

        var result = inLanes(LaneMath.Exp(s), s) + s;
        var isOutside = LaneMath.Below(s, Support.Lower) | LaneMath.Above(s, Support.Upper);
        var isUsable = LaneMath.Below(result, double.PositiveInfinity) & ~isOutside;
        return Vector.ConditionalSelect(isUsable, result, new Lanes(double.NegativeInfinity));
    }

    /// <summary>
    /// The s of highest density; NaN if the support is empty. The search zooms in on the best point of a grid that is
    /// even in asinh s, and so reaches from tiny values to huge ones.
    /// </summary>
    public double Mode()
    {
        // The grid is even in log |s| down to the reciprocal of this, and even in s nearer to 0.
        const double Magnification = 1e12;
        const int FirstGridPoints = 400;

        // Each later round narrows the search tenfold, so these reach the last digits of a double.
        const int LaterGridPoints = 20;
        const int Rounds = 14;

        if (!(ComputableSupport.Lower < ComputableSupport.Upper))
        {
            return double.NaN;
        }

        var low = Math.Asinh(ComputableSupport.Lower * Magnification);
        var high = Math.Asinh(ComputableSupport.Upper * Magnification);
        var best = 0.0;
        for (var round = 0; round < Rounds; round++)
        {
            var points = round == 0 ? FirstGridPoints : LaterGridPoints;
            var spacing = (high - low) / points;
            var grid = Enumerable.Range(0, points).Select(i => low + (i + 0.5) * spacing);
            best = grid.MaxBy(point => LogDensity(Math.Sinh(point) / Magnification));
            low = Math.Max(best - spacing, low);
            high = Math.Min(best + spacing, high);
        }

        return Math.Clamp(Math.Sinh(best) / Magnification, ComputableSupport.Lower, ComputableSupport.Upper);
    }

    private static Interval ComputableValues(QuantityRange range, bool readsLogarithm) =>
        range switch
        {
            QuantityRange.Positive when readsLogarithm => new Interval(LeastReadableLog, LargestLog),
            QuantityRange.Positive => new Interval(-LargestLog, LargestLog),
            QuantityRange.Probability => new Interval(LeastForProbability, LargestForProbability),
            _ => new Interval(-LargestReal, LargestReal),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes LaneByLane(Lanes s)
    {
        Span<double> unconstrained = stackalloc double[Lanes.Count];
        Span<double> values = stackalloc double[Lanes.Count];
        s.CopyTo(unconstrained);
        LaneMath.Exp(s).CopyTo(values);
        for (var lane = 0; lane < values.Length; lane++)
        {
            var value = Range == QuantityRange.Positive ? values[lane] : Range.Constrain(unconstrained[lane]);
            values[lane] = LogDensity(unconstrained[lane], value);
        }

        return new Lanes(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogDensity(double s, double value)
    {
        if (!Support.Contains(s))
        {
            return double.NegativeInfinity;
        }

        var logSlope = Range == QuantityRange.Positive ? s : Range.LogSlope(s);
        var result = logDensity(value, LogOfValue(value, s)) + logSlope;
        return result < double.PositiveInfinity ? result : double.NegativeInfinity;
    }

    /// <summary>log x, or NaN where it would cost a logarithm that the belief does not read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogOfValue(double value, double s)
    {
        if (Range == QuantityRange.Positive)
        {
            return s;
        }

        return readsLogarithm ? Math.Log(value) : double.NaN;
    }
}
