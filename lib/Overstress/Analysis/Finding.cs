namespace Overstress;

/// <summary>The answer to one question, with each kind of interval.</summary>
/// <param name="Quantity">What was asked.</param>
/// <param name="Estimate">By maximum likelihood, of the limiting model if need be; null where there is neither.</param>
/// <param name="Intervals">Those of the methods asked for that apply.</param>
/// <param name="MonteCarloErrors">
/// The standard errors of the two limits, for the methods that simulate. The second is NaN for a one-sided limit.
/// </param>
public sealed record Finding(
    Quantity Quantity,
    Estimate? Estimate,
    IReadOnlyDictionary<IntervalMethod, Interval> Intervals,
    IReadOnlyDictionary<IntervalMethod, (double Lower, double Upper)> MonteCarloErrors
)
{
    /// <summary>
    /// The value, where it follows from fixed parameters alone, as the factors do from a known activation energy;
    /// otherwise null. It is then an assumption, and owes nothing to the data.
    /// </summary>
    public double? HeldValue { get; init; }

    /// <summary>The median of the posterior, where the prior states a belief; otherwise null.</summary>
    public Simulated? PosteriorMedian { get; init; }

    /// <summary>Whether the data set any limit: one that is neither held nor the end of the quantity's range.</summary>
    public bool HasLimit => HeldValue is null && Intervals.Values.Any(IsWithinRange);

    private bool IsWithinRange(Interval interval) =>
        interval.Lower > Quantity.Range.Constrain(double.NegativeInfinity)
        || interval.Upper < Quantity.Range.Constrain(double.PositiveInfinity);
}
