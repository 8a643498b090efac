namespace Overstress;

/// <summary>
/// A profile limit that lies beyond the range of doubles, as when a hazard factor would have to pass e⁷⁰⁰. It is
/// extrapolated from the limits within ever larger boxes, by Aitken's rule: gains that shrink sum as a geometric
/// series, and gains that do not shrink have no bound.
/// </summary>
/// <param name="side">The side of the interval.</param>
/// <param name="end">Where the arithmetic gave out.</param>
/// <param name="passed">Accepted points, from which a search in a box can start.</param>
internal sealed class RemoteLimit(IntervalSide side, Seed end, IEnumerable<Seed> passed)
{
    /// <summary>Only a coordinate this large can have used up the range of doubles.</summary>
    private const double Remote = 100;

    /// <summary>The relative move that shows whether the likelihood can be computed any further out.</summary>
    private const double ProbeShare = 1e-3;

    /// <summary>How much larger each box is than the last.</summary>
    private const double BoxGrowth = 3;

    /// <summary>A gain below this, in natural units, shows a quantity that has settled.</summary>
    private const double Settled = 1e-4;

    /// <summary>Gains that keep more than this share from box to box are taken not to shrink.</summary>
    private const double SlowestShrinking = 0.8;

    /// <summary>The pull in a box, for each natural unit.</summary>
    private const double Pull = 20;

    /// <summary>Whether a search ended here only because the arithmetic gave out.</summary>
    public static bool IsAtEndOfDoubles(Seed end)
    {
        var n = end.Point.Length;
        var largest = Enumerable.Range(0, n).MaxBy(j => Math.Abs(end.Point[j]));
        if (Math.Abs(end.Point[largest]) < Remote)
        {
            return false;
        }

        double[] further = [.. end.Point];
        further[largest] *= 1 + ProbeShare;
        return !double.IsFinite(new TrustRegion(end.Likelihood, further).Value);
    }

    /// <summary>The limit, which is at least the value that was reached.</summary>
    public double Extrapolate(double reached)
    {
        var outer = Vectors.MaxNorm(end.Point) * (1 - ProbeShare);
        var inOuter = LimitWithin(outer);
        var inMiddle = LimitWithin(outer / BoxGrowth);
        var inInner = LimitWithin(outer / (BoxGrowth * BoxGrowth));
        var lastGain = inOuter - inMiddle;
        if (lastGain < Settled * side.Span.Unit)
        {
            return reached;
        }

        // Where no gain could be measured the ratio is NaN, and an open side is the safe answer.
        var ratio = lastGain / (inMiddle - inInner);
        var shrinks = ratio is > 0 and < SlowestShrinking;
        return shrinks ? Math.Max(reached, inOuter + lastGain * ratio / (1 - ratio)) : double.PositiveInfinity;
    }

    private double LimitWithin(double reach)
    {
        var wellInside = passed.Where(seed =>
            seed.Likelihood == end.Likelihood && Vectors.MaxNorm(seed.Point) < reach / 2
        );
        var start = wellInside.MaxBy(side.ValueAt);
        return start is null ? double.NaN : side.SearchFrom(start, Pull / side.Span.Unit, reach).Finish();
    }
}
