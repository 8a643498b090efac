namespace Overstress;

/// <summary>
/// One side of a quantity's profile interval. Every search raises ± the unconstrained quantity, so a lower limit is the
/// greatest value of minus it.
/// </summary>
internal sealed class IntervalSide
{
    /// <summary>exp(±740) is at the end of the doubles.</summary>
    private const double LargestLogarithm = 740;

    /// <summary>A probability is exp(−exp(−q)), which rounds to 1 at q = 38 and to 0 at q = −7.</summary>
    private const double CertaintyAt = 38;
    private const double ImpossibilityAt = 7;

    /// <summary>Any other quantity is at its end this many natural units from the centre.</summary>
    private const double MostUnits = 1e6;

    public IntervalSide(AcceptedRegion region, Quantity quantity, int sign)
    {
        Region = region;
        Quantity = quantity;
        Sign = sign;
        Span = SpanAbout(region.Seeds[0]);
    }

    public AcceptedRegion Region { get; }

    public Quantity Quantity { get; }

    /// <summary>−1 for the lower limit, and +1 for the upper.</summary>
    public int Sign { get; }

    public QuantitySpan Span { get; }

    /// <summary>± the quantity, as a function of a seed's coordinates.</summary>
    public QuantityObjective ObjectiveFor(Seed seed) => seed.Objective(Region.Fit, Quantity, Sign);

    public double ValueAt(Seed seed) => ObjectiveFor(seed).At(seed.Point);

    /// <summary>A search from a seed that has made its first pull.</summary>
    /// <param name="seed">An accepted point.</param>
    /// <param name="pull">How hard to pull.</param>
    /// <param name="box">A box that the search may not leave.</param>
    public LimitSearch SearchFrom(Seed seed, double pull, SearchBox? box = null)
    {
        var objective = new BarrierObjective(seed.Likelihood, Region.Threshold, ObjectiveFor(seed)) { Box = box };
        var search = new LimitSearch(objective, seed.Point, Span);
        search.Pull(pull);
        return search;
    }

    private QuantitySpan SpanAbout(Seed middle)
    {
        var n = middle.Point.Length;
        var gradient = new double[n];
        var centre = ObjectiveFor(middle).Derivatives(middle.Point, gradient, new double[n * n]);

        // A logarithm has its own unit. Anything else is measured by how far one unit of a coordinate moves it.
        var slope = Vectors.MaxNorm(gradient);
        var unit = Quantity.Range == QuantityRange.Real && slope > 0 ? slope : 1;
        var end = Quantity.Range switch
        {
            QuantityRange.Positive => LargestLogarithm,
            QuantityRange.Probability => Sign > 0 ? CertaintyAt : ImpossibilityAt,
            _ => centre + MostUnits * unit,
        };
        return new QuantitySpan(unit, centre, OutsetFrom(centre), end);
    }

    /// <summary>
    /// The value from which a search's distance is measured. The region's middle may lie far out on a ridge, on the
    /// other side of the data. A search that only comes back from there must not be taken as unbounded.
    /// </summary>
    private double OutsetFrom(double centre)
    {
        if (Quantity.Range == QuantityRange.Probability)
        {
            // q = 0 is the probability 1 / e, which is near neither end.
            return Math.Max(centre, 0);
        }

        var amidTheData = Region.HasOnePart ? centre : ValueAt(Region.Ordinary);
        return double.IsFinite(amidTheData) ? Math.Max(centre, amidTheData) : centre;
    }
}
