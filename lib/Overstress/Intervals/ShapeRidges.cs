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
    /// <param name="passed">Accepted points, from which a search with a gentler shape can start.</param>
    public bool IsCutShort(Seed end, IEnumerable<Seed> passed)
    {
        // A search that began far out on the other side, and has not come back, is not on its way out.
        var isOnTheWayOut = side.ValueAt(end) > side.Span.Outset;
        if (!isOnTheWayOut || end.Likelihood.Model.Acceleration.Steps is null)
        {
            return false;
        }

        return OneStretchBack(end).Any(box => GainBeyond(box, end, passed) > SteadyGain * side.Span.Unit);
    }

    /// <summary>For each shape that is too steep to follow, a box that keeps it one stretch gentler.</summary>
    private static IEnumerable<SearchBox> OneStretchBack(Seed end)
    {
        foreach (var (coordinate, steepening) in Shapes(end.Likelihood))
        {
            if (GentlerReach(steepening, Math.Abs(end.Point[coordinate])) is { } reach)
            {
                yield return Bounding(end, coordinate, reach);
            }
        }
    }

    /// <summary>
    /// The size of log shape at which lives are one stretch less steep; null if they are not too steep.
    /// </summary>
    private static double? GentlerReach(Steepening steepening, double reach) =>
        steepening switch
        {
            Steepening.Proportional when reach > Steep => reach - Stretch,
            Steepening.SquareRoot when reach > Steep => reach - 2 * Stretch,
            Steepening.Logarithmic when reach > SteepLogPower => reach * Math.Exp(-Stretch),
            _ => null,
        };

    /// <summary>A box on one shape. It keeps any other from growing steep in its place, as a multiplier can.</summary>
    private static SearchBox Bounding(Seed end, int shape, double reach)
    {
        var reaches = Array.ConvertAll(end.Point, x => SteepLogPower + Math.Abs(x));
        reaches[shape] = reach;
        return new SearchBox(reaches);
    }

    /// <summary>The free shapes of every cause.</summary>
    private static IEnumerable<(int Coordinate, Steepening Steepening)> Shapes(Likelihood likelihood)
    {
        var causes = (likelihood as CompetingLikelihood)?.Causes ?? [(CauseLikelihood)likelihood];
        var coordinate = 0;
        foreach (var model in causes.Select(cause => cause.Model))
        {
            foreach (var parameter in model.Free)
            {
                if (parameter >= model.CoefficientCount)
                {
                    yield return (coordinate, model.Family.Steepenings[parameter - model.CoefficientCount]);
                }

                coordinate++;
            }
        }
    }

    private static bool HasRemoteShape(Seed end) =>
        Shapes(end.Likelihood).Any(shape => end.Point[shape.Coordinate] > NearLimit);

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

        // Harder pulls would only crawl along any other ridge, and hide the gain along this one.
        var search = side.SearchFrom(start, Pull / side.Span.Unit, box);
        var inBox = search.Quantity + LimitSearch.FurthestGain / search.Strength;
        return double.IsFinite(inBox) ? side.ValueAt(end) - inBox : double.NaN;
    }
}
