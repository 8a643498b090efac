namespace Overstress;

/// <summary>
/// Settles a search that has followed a shape further than the family's own arithmetic can go. Such a search may stop
/// at a value that is no limit, or give up short of one that is.
/// </summary>
/// <param name="side">The side of the interval.</param>
/// <param name="searchFrom">Starts a search with a pull, and keeps it for later stages to draw on.</param>
internal sealed class ShapeRidges(IntervalSide side, Func<Seed, double, LimitSearch> searchFrom)
{
    /// <summary>With a log shape beyond this, a family that has a limit there is close to it.</summary>
    private const double NearLimit = 100;

    /// <summary>Under steps, the digits of some families run out at a log shape of 20.</summary>
    private const double Steep = 19;

    /// <summary>
    /// A power, as in the ge, makes lives steep only as its log grows, so that log plays the part of the shape. Beyond
    /// this a search crawls.
    /// </summary>
    private const double SteepLogPower = 1e5;

    /// <summary>How far back in log shape the quantity is compared with its value at the end.</summary>
    private const double Stretch = 4;

    /// <summary>
    /// The least gain over that stretch, in natural units, of a quantity that has no bound. One that nears a bound as
    /// exp(−rate · log shape) gains less than a tenth of its distance from it at shape 1, whatever the rate.
    /// </summary>
    private const double SteadyGain = 0.25;

    /// <summary>A move in log shape that shows whether the likelihood can be computed any further out.</summary>
    private const double Probe = 0.1;

    /// <summary>First pulls for each natural unit: from the middle of the region, and from near a limit.</summary>
    private const double GentlePull = 2;
    private const double Pull = 20;

    private double? inLimitsOfFamily;

    /// <summary>
    /// The end of the interval, for a search that gave up at a point far out. The ew nears the inverse Weibull only as
    /// 1 / log power, so a search in it can still be moving where the inverse Weibull's interval has an end.
    /// </summary>
    public double BeyondGivingUp(Seed end)
    {
        if (!side.Quantity.HoldsAtLimits || !HasRemoteShape(end))
        {
            return double.PositiveInfinity;
        }

        inLimitsOfFamily ??= GreatestInLimitsOfFamily();
        return inLimitsOfFamily >= side.ValueAt(end) ? inLimitsOfFamily.Value : double.PositiveInfinity;
    }

    /// <summary>
    /// Whether a search came to a halt on the ridge of a step test, while the quantity was still gaining in step with
    /// the log of the shape. The likelihood is level along that ridge, so only rounding can have stopped it.
    /// </summary>
    /// <param name="end">Where the search ended.</param>
    /// <param name="hasSlackLeft">Whether it ended above the threshold.</param>
    /// <param name="passed">Accepted points, from which a search with a gentler shape can start.</param>
    public bool IsCutShort(Seed end, bool hasSlackLeft, IEnumerable<Seed> passed)
    {
        // A search that began far out on the other side, and has not come back, is not on its way out.
        var isOnTheWayOut = side.ValueAt(end) > side.Span.Outset;
        if (!isOnTheWayOut || end.Likelihood.Model.Acceleration.Steps is null)
        {
            return false;
        }

        var gentlerShapes = OneStretchBack(end, hasSlackLeft);
        return gentlerShapes.Any(box => GainBeyond(box, end, passed) > SteadyGain * side.Span.Unit);
    }

    /// <summary>For each shape that is too steep to follow, a box that keeps it one stretch gentler.</summary>
    private static IEnumerable<SearchBox> OneStretchBack(Seed end, bool hasSlackLeft)
    {
        foreach (var shapes in ShapeCoordinates(end.Likelihood))
        {
            foreach (var shape in shapes)
            {
                var size = Math.Abs(end.Point[shape]);
                var isSteep = shape == shapes[0] && size > Steep;
                if (end.Point[shape] > SteepLogPower)
                {
                    yield return new SearchBox([shape], size * Math.Exp(-Stretch));
                }
                else if (isSteep && (hasSlackLeft || !CanGoFurther(end, shape)))
                {
                    yield return new SearchBox([shape], size - Stretch);
                }
            }
        }
    }

    /// <summary>The coordinates of each cause's free shapes.</summary>
    private static IEnumerable<int[]> ShapeCoordinates(Likelihood likelihood)
    {
        var causes = (likelihood as CompetingLikelihood)?.Causes ?? [(CauseLikelihood)likelihood];
        var end = 0;
        foreach (var cause in causes)
        {
            end += cause.Dimension;
            var shapes = cause.Model.Free.Count(j => j >= cause.Model.CoefficientCount);
            yield return [.. Enumerable.Range(end - shapes, shapes)];
        }
    }

    private static bool HasRemoteShape(Seed end) =>
        ShapeCoordinates(end.Likelihood).SelectMany(own => own).Any(i => end.Point[i] > NearLimit);

    private static bool CanGoFurther(Seed end, int shape)
    {
        double[] further = [.. end.Point];
        further[shape] += Math.CopySign(Probe, further[shape]);
        return double.IsFinite(end.Likelihood.Value(further));
    }

    private double GreatestInLimitsOfFamily()
    {
        var inLimits = side.Region.Seeds.Where(seed => seed.Limit is not null);
        var greatest = double.NegativeInfinity;
        foreach (var middle in inLimits.DistinctBy(seed => seed.Likelihood))
        {
            var search = searchFrom(middle, GentlePull / side.Span.Unit);
            var limit = search.Finish();

            // With one cause at its limit, another may still be on the way to its own, which has its turn here too.
            var isOnTheWay = search.HasGivenUp && HasRemoteShape(middle with { Point = search.Point });
            if (!isOnTheWay)
            {
                greatest = Math.Max(greatest, limit);
            }
        }

        return greatest;
    }

    /// <summary>How far the end is beyond the limit within a box; NaN if that limit is not found.</summary>
    private double GainBeyond(SearchBox box, Seed end, IEnumerable<Seed> passed)
    {
        var starts = passed.Where(seed => seed.Likelihood == end.Likelihood && box.Contains(seed.Point));
        if (starts.MaxBy(side.ValueAt) is not { } start)
        {
            return double.NaN;
        }

        var inBox = side.SearchFrom(start, Pull / side.Span.Unit, box).Finish();
        return double.IsFinite(inBox) ? side.ValueAt(end) - inBox : double.NaN;
    }
}
