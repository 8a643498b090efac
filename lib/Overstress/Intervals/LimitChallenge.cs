namespace Overstress;

/// <summary>
/// Tries a profile limit from outside: it holds the quantity just beyond the limit, and maximises the likelihood there.
/// A search from within cannot leave its part of the region, and crawls where that part is thin and bent. This one can
/// cross rejected ground, and holding the quantity straightens the way.
/// </summary>
internal sealed class LimitChallenge(IntervalSide side)
{
    /// <summary>How far beyond the limit to look, in natural units.</summary>
    private const double Nudge = 3e-4;

    /// <summary>How many of the furthest searches' ends serve as starts, and how far apart they must be.</summary>
    private const int EndsTried = 3;
    private const double Apart = 1;

    /// <summary>A stride grows by this factor when it succeeds, and is cut by it when it fails.</summary>
    private const double StrideGrowth = 3;
    private const int MaxStrides = 30;
    private const int MaxCuts = 3;

    /// <summary>An accepted point as far beyond the limit as can be found; null if the limit stands.</summary>
    /// <param name="limit">The greatest value so far.</param>
    /// <param name="ends">Where the searches from within have ended, furthest first.</param>
    public Seed? FurthestBeyond(double limit, IEnumerable<Seed> ends)
    {
        var target = limit + Nudge * side.Span.Unit;
        var furthestEnds = WellApart(ends).Take(EndsTried);
        foreach (var start in side.Region.Starts.Concat(furthestEnds))
        {
            var canBeHeld = start.Limit is null || side.Quantity.HoldsAtLimits;
            if (canBeHeld && Hold(target, start) is { } accepted)
            {
                return March(accepted, target);
            }
        }

        return null;
    }

    /// <summary>The seeds in their order, without any that lies near an earlier one.</summary>
    private static IEnumerable<Seed> WellApart(IEnumerable<Seed> seeds)
    {
        var seen = new List<Seed>();
        foreach (var seed in seeds)
        {
            if (!seen.Exists(other => other.IsWithin(Apart, seed)))
            {
                seen.Add(seed);
                yield return seed;
            }
        }
    }

    /// <summary>Leads an accepted point outward, in strides that grow while they succeed.</summary>
    private Seed March(Seed accepted, double value)
    {
        var stride = Nudge * side.Span.Unit;
        var cuts = 0;
        for (var round = 0; round < MaxStrides && cuts < MaxCuts && value <= side.Span.End; round++)
        {
            var further = Hold(value + stride, accepted);
            if (further is null)
            {
                cuts++;
                stride /= StrideGrowth;
                continue;
            }

            accepted = further;
            value += stride;
            stride *= StrideGrowth;
        }

        return accepted;
    }

    /// <summary>An accepted point at which ± the quantity has this value, if a climb from the start finds one.</summary>
    private Seed? Hold(double value, Seed start)
    {
        var function = side.Quantity.For(start.Likelihood.Model);
        var held = new HeldStart(start.Likelihood, function).Likelier(side.Sign * value, start.Point);
        var point = held.ClimbAbove(side.Region.Threshold);
        return point is null ? null : start with { Point = point };
    }
}
