namespace Overstress;

/// <summary>
/// The greatest value of a quantity, or of minus it, on an accepted region. The region need not be convex, so this is
/// the best that a search from any seed reaches.
/// </summary>
internal sealed class RegionExtreme(AcceptedRegion region, Quantity quantity, int sign)
{
    /// <summary>The first pull is this over the expected distance to the limit. It covers about 88% of that.</summary>
    private const double FirstPull = 8;

    /// <summary>How much harder to pull where the profile may drop at some value and yet stay accepted.</summary>
    private const double OverDrop = 10;

    /// <summary>The least and the most that is expected of the distance to a limit, in natural units.</summary>
    private const double NarrowestGuess = 1e-6;
    private const double WidestGuess = 4;

    /// <summary>
    /// Two searches under one pull have met if they differ by less than this, in pull · q and in log slack.
    /// </summary>
    private const double SameEnd = 0.02;

    /// <summary>How often a limit may be moved on by a point from beyond it.</summary>
    private const int MaxChallenges = 4;

    /// <summary>The least gain, in natural units, that sets the pull from such a point.</summary>
    private const double LeastGain = 1e-3;

    private readonly IntervalSide side = new(region, quantity, sign);
    private readonly Fit fit = region.Fit;
    private readonly List<(Seed Seed, LimitSearch Search)> searches = [];

    private double Unit => side.Span.Unit;

    private ShapeRidges ShapeRidges => field ??= new ShapeRidges(side, SearchFrom);

    /// <summary>The extreme, unconstrained: +∞ if there is none, and NaN if the quantity is undefined.</summary>
    public double Find()
    {
        if (region.Seeds.Exists(seed => seed.RunsOff(fit, quantity, sign, Unit)))
        {
            return double.PositiveInfinity;
        }

        var first = SearchFrom(region.Seeds[0], FirstPull / ExpectedWidth());
        var firstEnd = Probe.Of(first);
        var greatest = Finish(region.Seeds[0], first);
        if (!region.HasOnePart)
        {
            greatest = BestOfAllSeeds(greatest, firstEnd, mayDrop: first.HasSlackLeft);
            greatest = AfterChallenges(greatest);
            greatest = BeyondDoubles(greatest);
        }

        return double.IsNegativeInfinity(greatest) ? double.NaN : greatest;
    }

    /// <summary>
    /// The points on which <see cref="Find"/> rests, as unconstrained parameters, so that another likelihood can check
    /// them: the seeds, and every point that a search passed.
    /// </summary>
    public IEnumerable<double[]> Witnesses()
    {
        Find();
        return region.Seeds.Concat(Passed()).SelectMany(seed => seed.ParametersInFamily(fit));
    }

    /// <summary>Takes a search from a seed to its limit.</summary>
    private double Finish(Seed seed, LimitSearch search, double toBeat = double.NegativeInfinity)
    {
        var limit = search.Finish(toBeat);
        return search.HasGivenUp ? ShapeRidges.BeyondGivingUp(seed with { Point = search.Point }) : limit;
    }

    /// <summary>Most seeds lead to one end. A single pull on each shows which are worth finishing.</summary>
    private double BestOfAllSeeds(double greatest, Probe finished, bool mayDrop)
    {
        if (double.IsPositiveInfinity(greatest))
        {
            return greatest;
        }

        var searchesOfCauses = SearchesOfCauses().ToList();
        var seedsOfCauses = searchesOfCauses.Select(each => each.Start with { Point = each.Search.Point });
        List<Seed> seeds = [.. region.Seeds, .. seedsOfCauses];
        var furthestSeed = seeds.MaxBy(side.ValueAt)!;
        var reach = Math.Max(greatest, side.ValueAt(furthestSeed)) - side.Span.Centre;
        var pull = FirstPull / Math.Clamp(Math.Abs(reach), NarrowestGuess * Unit, WidestGuess * Unit);
        if (mayDrop)
        {
            pull *= OverDrop;
        }

        List<Probe> ends = [finished];
        foreach (var seed in seeds)
        {
            var search = SearchFrom(seed, pull);
            var end = Probe.Of(search);
            if (!ends.Exists(end.Meets) && search.MayPass(greatest))
            {
                greatest = Math.Max(greatest, Finish(seed, search, toBeat: greatest));
            }

            if (double.IsPositiveInfinity(greatest))
            {
                return greatest;
            }

            ends.Add(end);
        }

        // A gentle pull can lead a seed back to higher ground, short of where it began.
        greatest = Surpass(greatest, furthestSeed, OverDrop * pull);

        // A unit lives no longer than any cause allows, but a cause may be first to strike only at its own limit.
        foreach (var (start, search) in searchesOfCauses)
        {
            if (sign < 0 && search.MayPass(greatest))
            {
                greatest = Math.Max(greatest, search.Finish());
                greatest = Surpass(greatest, start with { Point = search.Point }, OverDrop * pull);
            }
        }

        return greatest;
    }

    /// <summary>The limit, moved on for as long as an accepted point turns up beyond it.</summary>
    private double AfterChallenges(double greatest)
    {
        // Holding one cause's life beyond a lower limit takes the unit's life beyond it too.
        List<IntervalSide> sides = [side];
        if (sign < 0)
        {
            sides.AddRange(CausesOfLife().Select(cause => new IntervalSide(region, quantity.OfCause(cause), sign)));
        }

        for (var round = 0; round < MaxChallenges && double.IsFinite(greatest); round++)
        {
            var found = sides.Select(each => new LimitChallenge(each).FurthestBeyond(greatest, Ends()));
            var beyond = found.FirstOrDefault(seed => seed is not null);
            if (beyond is null)
            {
                break;
            }

            var gain = Math.Clamp(side.ValueAt(beyond) - greatest, LeastGain * Unit, WidestGuess * Unit);
            greatest = Surpass(greatest, beyond, OverDrop * FirstPull / gain);
        }

        return greatest;
    }

    /// <summary>The limit, opened or extrapolated if the furthest search ran out of arithmetic.</summary>
    private double BeyondDoubles(double greatest)
    {
        if (!double.IsFinite(greatest))
        {
            return greatest;
        }

        var furthest = Ends().First();
        if (ShapeRidges.IsCutShort(furthest, Passed()))
        {
            return double.PositiveInfinity;
        }

        var isRemote = RemoteLimit.IsAtEndOfDoubles(furthest);
        return isRemote ? new RemoteLimit(side, furthest, Passed()).Extrapolate(greatest) : greatest;
    }

    /// <summary>Where the searches ended, furthest first.</summary>
    private IEnumerable<Seed> Ends() =>
        searches
            .OrderByDescending(each => each.Search.Quantity)
            .Select(each => each.Seed with { Point = each.Search.Point });

    /// <summary>Every point that a search started from or moved to.</summary>
    private IEnumerable<Seed> Passed() =>
        from each in searches
        from point in each.Search.Trail.Prepend(each.Seed.Point)
        select each.Seed with
        {
            Point = point,
        };

    /// <summary>The greatest value so far, or what a search reaches from a seed that is already beyond it.</summary>
    private double Surpass(double greatest, Seed seed, double pull)
    {
        var atSeed = side.ValueAt(seed);
        return atSeed > greatest ? Math.Max(atSeed, Finish(seed, SearchFrom(seed, pull))) : greatest;
    }

    /// <summary>
    /// For a life under competing causes, searches that have brought each cause's own life near its limit. A cause that
    /// hardly matters at the maximum may set the end of the interval there.
    /// </summary>
    private IEnumerable<(Seed Start, LimitSearch Search)> SearchesOfCauses()
    {
        foreach (var cause in CausesOfLife())
        {
            var own = new RegionExtreme(region, quantity.OfCause(cause), sign);
            var pull = LimitSearch.FurthestGain * FirstPull / own.ExpectedWidth();
            foreach (var middle in region.Seeds.DistinctBy(seed => seed.Likelihood))
            {
                yield return (middle, own.SearchFrom(middle, pull));
            }
        }
    }

    /// <summary>The competing causes, if the quantity is a life or a reliability of the unit; otherwise none.</summary>
    private IReadOnlyList<string> CausesOfLife()
    {
        var isOfUnit = quantity.HoldsAtLimits && !quantity.IsOfOneCause && !quantity.For(fit.Model).IsLinear;
        return isOfUnit ? fit.Model.Causes : [];
    }

    /// <summary>A search that has made its first pull, and is kept for later stages to draw on.</summary>
    private LimitSearch SearchFrom(Seed seed, double pull)
    {
        var search = side.SearchFrom(seed, pull);
        searches.Add((seed, search));
        return search;
    }

    /// <summary>The distance to the Wald limit, if there is one and it is not too far to believe.</summary>
    private double ExpectedWidth()
    {
        var widest = WidestGuess * Unit;
        if (fit.Status != FitStatus.Estimated)
        {
            return widest;
        }

        var wald = region.Z * fit.StandardError(quantity.For(fit.Model));
        return wald > 0 && wald < widest ? wald : widest;
    }

    /// <summary>Where a single pull ended.</summary>
    private sealed record Probe(double Pull, double Quantity, double LogSlack)
    {
        public static Probe Of(LimitSearch search) => new(search.Strength, search.Quantity, Math.Log(search.Slack));

        public bool Meets(Probe other) =>
            Pull == other.Pull
            && Pull * Math.Abs(Quantity - other.Quantity) < SameEnd
            && Math.Abs(LogSlack - other.LogSlack) < SameEnd;
    }
}
