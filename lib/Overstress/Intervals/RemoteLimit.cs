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

    /// <summary>Lives whose spread keeps less than this share from box to box are on their way to one time.</summary>
    private const double DrawingTogether = 0.9;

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
        var reach = Vectors.MaxNorm(end.Point) * (1 - ProbeShare);
        var outer = LimitWithin(reach);
        var middle = LimitWithin(reach / BoxGrowth);
        var inner = LimitWithin(reach / (BoxGrowth * BoxGrowth));
        var lastGain = outer.Limit - middle.Limit;
        if (lastGain < Settled * side.Span.Unit)
        {
            return reached;
        }

        // Where no gain could be measured the ratio is NaN, and an open side is the safe answer.
        var gainRatio = lastGain / (middle.Limit - inner.Limit);
        if (gainRatio is not (> 0 and < SlowestShrinking))
        {
            return double.PositiveInfinity;
        }

        // Where lives draw together, the gain to come is in proportion to their spread. That can fall as slowly as
        // 1 / log reach, and then a geometric series of the gains would stop short.
        var spreadRatio = outer.Spread / middle.Spread;
        var ratio = spreadRatio < DrawingTogether ? spreadRatio : gainRatio;
        return Math.Max(reached, outer.Limit + lastGain * ratio / (1 - ratio));
    }

    /// <summary>The limit in a box, and the spread of lives there. Both are NaN if there is no start.</summary>
    private (double Limit, double Spread) LimitWithin(double reach)
    {
        var box = SearchBox.Cube(end.Point.Length, reach);
        var wellInside = SearchBox.Cube(end.Point.Length, reach / 2);
        var starts = passed.Where(seed => seed.Likelihood == end.Likelihood && wellInside.Contains(seed.Point));
        if (starts.MaxBy(side.ValueAt) is not { } start)
        {
            return (double.NaN, double.NaN);
        }

        var search = side.SearchFrom(start, Pull / side.Span.Unit, box);
        var limit = search.Finish();
        return (limit, LogLife(75, search.Point) - LogLife(25, search.Point));
    }

    private double LogLife(double percent, double[] point) =>
        end.Likelihood.At(Quantity.Life(percent).For(end.Likelihood.Model), point);
}
