namespace Overstress;

/// <summary>
/// One belief of a posterior's prior, and how far a reader is expected to move it. Every number here is an
/// unconstrained value of its quantity, such as a logarithm.
/// </summary>
internal sealed class MovableBelief
{
    /// <summary>A range holds the middle 95%, so this much lies beyond each end.</summary>
    public const double Tail = 0.025;

    /// <summary>The ends of a normal belief's range are this many standard deviations from its mean.</summary>
    private static readonly double HalfRangeInSds = Interval.CriticalValue(1 - 2 * Tail);

    /// <summary>A belief much wider than its posterior changes nothing by going further out than this.</summary>
    private const double MostReachInPosteriorRanges = 3;

    public MovableBelief(PriorMargin margin, Posterior posterior)
    {
        Margin = margin;
        Range = new Interval(Quantile(Tail), Quantile(1 - Tail));

        var draws = Sorting.Sorted(posterior.UnconstrainedDraws(margin.Quantity));
        var beyondEachEnd = (int)(Tail * draws.Length);
        PosteriorRange = new Interval(draws[beyondEachEnd], draws[^(beyondEachEnd + 1)]);

        var reach = Math.Min(Range.Length, MostReachInPosteriorRanges * PosteriorRange.Length);
        Track = new Interval(
            Computable(Math.Min(Range.Lower, PosteriorRange.Lower) - reach),
            Computable(Math.Max(Range.Upper, PosteriorRange.Upper) + reach)
        );
    }

    public PriorMargin Margin { get; }

    public Quantity Quantity => Margin.Quantity;

    /// <summary>The middle 95% of the belief.</summary>
    public Interval Range { get; }

    /// <summary>The middle 95% of the original posterior.</summary>
    public Interval PosteriorRange { get; }

    /// <summary>The values over which the range can be dragged.</summary>
    public Interval Track { get; }

    public static double Middle(Interval range) => (range.Lower + range.Upper) / 2;

    /// <summary>The standard deviation of the normal distribution whose middle 95% is this range.</summary>
    public static double SdOf(Interval range) => range.Length / (2 * HalfRangeInSds);

    /// <summary>The belief that takes this one's place when it is moved.</summary>
    public Belief Between(Interval range) =>
        Belief.Between(
            Quantity.Range.Constrain(Computable(range.Lower)),
            Quantity.Range.Constrain(Computable(range.Upper))
        );

    public double Quantile(double probability) => Computable(Margin.UnconstrainedQuantile(probability));

    /// <summary>The normalised density of the original belief.</summary>
    public double Density(double value) =>
        Margin.Density(Quantity.Range.Constrain(value)) * Math.Exp(Quantity.Range.LogSlope(value));

    /// <summary>The log density of the original belief, less its own mean under that belief.</summary>
    public double[] CentredLogDensities(IEnumerable<double> values)
    {
        const int Quantiles = 2000;
        var logDensity = Margin.Unconstrained;
        var grid = Enumerable.Range(0, Quantiles).Select(i => Margin.UnconstrainedQuantile((i + 0.5) / Quantiles));
        var mean = grid.Select(logDensity.LogDensity).Where(double.IsFinite).Average();
        return [.. values.Select(value => logDensity.LogDensity(value) - mean)];
    }

    /// <summary>The nearest value that neither overflows nor rounds to an end of the quantity's range.</summary>
    private double Computable(double value) =>
        Quantity.Range switch
        {
            QuantityRange.Positive => Math.Clamp(value, -650, 650),
            QuantityRange.Probability => Math.Clamp(value, -6, 25),
            _ => value,
        };
}
