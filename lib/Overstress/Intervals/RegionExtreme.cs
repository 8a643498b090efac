namespace Overstress;

/// <summary>
/// The greatest value of a quantity, or of minus it, on an accepted region. The region need not be convex, so this is
/// the best that a search from any seed reaches.
/// </summary>
internal sealed class RegionExtreme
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

    /// <summary>
    /// A search ends about 1 / pull further on, and up to this many times that where the profile flattens.
    /// </summary>
    private const double FurthestGain = 3;

    private readonly AcceptedRegion region;
    private readonly Fit fit;
    private readonly Quantity quantity;
    private readonly int sign;
    private readonly QuantitySpan span;
    private readonly List<(Seed Seed, LimitSearch Search)> searches = [];

    public RegionExtreme(AcceptedRegion region, Quantity quantity, int sign)
    {
        this.region = region;
        this.quantity = quantity;
        this.sign = sign;
        fit = region.Fit;
        span = SpanAbout(region.Seeds[0]);
    }

    /// <summary>The extreme, unconstrained: +∞ if there is none, and NaN if the quantity is undefined.</summary>
    public double Find()
    {
        if (region.Seeds.Exists(seed => seed.RunsOff(fit, quantity, sign, span.Unit)))
        {
            return double.PositiveInfinity;
        }

        var first = SearchFrom(region.Seeds[0], FirstPull / ExpectedWidth());
        var greatest = first.Finish();
        if (region.Seeds.Count > 1 || fit.Model.HasCompetingCauses)
        {
            greatest = BestOfAllSeeds(greatest, mayDrop: first.HasSlackLeft);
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
        var passed = searches.SelectMany(each => each.Search.Trail.Select(point => each.Seed with { Point = point }));
        var starts = region.Seeds.Concat(searches.Select(each => each.Seed)).Distinct();
        return starts.Concat(passed).SelectMany(seed => seed.ParametersInFamily(fit));
    }

    /// <summary>Most seeds lead to one end. A single pull on each shows which are worth finishing.</summary>
    private double BestOfAllSeeds(double greatest, bool mayDrop)
    {
        if (double.IsPositiveInfinity(greatest))
        {
            return greatest;
        }

        var searchesOfCauses = SearchesOfCauses().ToList();
        var seedsOfCauses = searchesOfCauses.Select(each => each.Start with { Point = each.Search.Point });
        List<Seed> seeds = [.. region.Seeds, .. seedsOfCauses];
        var furthestSeed = seeds.MaxBy(ValueAt)!;
        var reach = Math.Max(greatest, ValueAt(furthestSeed)) - span.Centre;
        var pull = FirstPull / Math.Clamp(Math.Abs(reach), NarrowestGuess * span.Unit, WidestGuess * span.Unit);
        if (mayDrop)
        {
            pull *= OverDrop;
        }

        var ends = new List<Probe>();
        foreach (var seed in seeds)
        {
            var search = SearchFrom(seed, pull);
            var end = new Probe(pull * search.Quantity, Math.Log(search.Slack));
            if (!ends.Exists(end.Meets) && search.Quantity + FurthestGain / pull > greatest)
            {
                greatest = Math.Max(greatest, search.Finish());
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
            if (sign < 0 && search.Quantity + FurthestGain / search.Strength > greatest)
            {
                search.Finish();
                greatest = Surpass(greatest, start with { Point = search.Point }, OverDrop * pull);
            }
        }

        return greatest;
    }

    /// <summary>The greatest value so far, or what a search reaches from a seed that is already beyond it.</summary>
    private double Surpass(double greatest, Seed seed, double pull)
    {
        var atSeed = ValueAt(seed);
        return atSeed > greatest ? Math.Max(atSeed, SearchFrom(seed, pull).Finish()) : greatest;
    }

    /// <summary>
    /// For a life under competing causes, searches that have brought each cause's own life near its limit. A cause that
    /// hardly matters at the maximum may set the end of the interval there.
    /// </summary>
    private IEnumerable<(Seed Start, LimitSearch Search)> SearchesOfCauses()
    {
        if (!quantity.HoldsAtLimits || quantity.IsOfOneCause || quantity.For(fit.Model).IsLinear)
        {
            yield break;
        }

        foreach (var cause in fit.Model.Causes)
        {
            var own = new RegionExtreme(region, quantity.OfCause(cause), sign);
            var pull = FurthestGain * FirstPull / own.ExpectedWidth();
            foreach (var middle in region.Seeds.DistinctBy(seed => seed.Likelihood))
            {
                yield return (middle, own.SearchFrom(middle, pull));
            }
        }
    }

    private double ValueAt(Seed seed) => seed.Objective(fit, quantity, sign).At(seed.Point);

    /// <summary>A search that has made its first pull.</summary>
    private LimitSearch SearchFrom(Seed seed, double pull)
    {
        var objective = new BarrierObjective(seed.Likelihood, region.Threshold, seed.Objective(fit, quantity, sign));
        var search = new LimitSearch(objective, seed.Point, span);
        search.Pull(pull);
        searches.Add((seed, search));
        return search;
    }

    private QuantitySpan SpanAbout(Seed middle)
    {
        var n = middle.Point.Length;
        var gradient = new double[n];
        var centre = middle.Objective(fit, quantity, sign).Derivatives(middle.Point, gradient, new double[n * n]);

        // A logarithm has its own unit. Anything else is measured by how far one unit of a coordinate moves it.
        var slope = Vectors.MaxNorm(gradient);
        var unit = quantity.Range == QuantityRange.Real && slope > 0 ? slope : 1;
        var end = quantity.Range switch
        {
            // exp(±740) is at the end of the doubles.
            QuantityRange.Positive => 740,

            // A probability is exp(−exp(−q)), which rounds to 1 at q = 38 and to 0 at q = −7.
            QuantityRange.Probability => sign > 0 ? 38 : 7,
            _ => centre + 1e6 * unit,
        };
        return new QuantitySpan(unit, centre, end);
    }

    /// <summary>The distance to the Wald limit, if there is one and it is not too far to believe.</summary>
    private double ExpectedWidth()
    {
        var widest = WidestGuess * span.Unit;
        if (fit.Status != FitStatus.Estimated)
        {
            return widest;
        }

        var wald = region.Z * fit.StandardError(quantity.For(fit.Model));
        return wald > 0 && wald < widest ? wald : widest;
    }

    /// <summary>Where a single pull ended.</summary>
    private sealed record Probe(double PullTimesQuantity, double LogSlack)
    {
        public bool Meets(Probe other) =>
            Math.Abs(PullTimesQuantity - other.PullTimesQuantity) < SameEnd
            && Math.Abs(LogSlack - other.LogSlack) < SameEnd;
    }
}
