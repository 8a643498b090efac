namespace Overstress;

/// <summary>A fit's estimate of a quantity, with its standard error and intervals.</summary>
public sealed partial class Estimate
{
    private readonly Fit fit;
    private readonly double unconstrained;
    private readonly double unconstrainedError;

    internal Estimate(Fit fit, Quantity quantity, double unconstrained, double unconstrainedError)
    {
        this.fit = fit;
        Quantity = quantity;
        this.unconstrained = unconstrained;
        this.unconstrainedError = unconstrainedError;
    }

    /// <summary>What was estimated.</summary>
    public Quantity Quantity { get; }

    /// <summary>The estimate.</summary>
    public double Value => Quantity.Range.Constrain(unconstrained);

    /// <summary>The standard error, from the observed information and the delta method.</summary>
    public double StandardError => unconstrainedError * Math.Exp(Quantity.Range.LogSlope(unconstrained));

    /// <summary>The estimate ± z standard errors. It can reach beyond the values that the quantity can take.</summary>
    public Interval WaldInterval(double level = 0.95) => Interval.Around(Value, StandardError, level);

    /// <summary>
    /// The Wald interval of the logarithm, taken back. For a probability it is that of log(−log p), so that the limits
    /// stay within 0 and 1.
    /// </summary>
    /// <exception cref="InvalidInputException">The estimate is not positive.</exception>
    public Interval LogWaldInterval(double level = 0.95)
    {
        if (Quantity.Range != QuantityRange.Real)
        {
            return RangeWaldInterval(level);
        }

        if (!(Value > 0))
        {
            throw new InvalidInputException(
                Invariant($"'{Quantity}' is estimated at {Value:G6}, which has no logarithm. ")
                    + "Use the Wald or the profile interval."
            );
        }

        return Interval.Around(Math.Log(Value), StandardError / Value, level).Constrained(QuantityRange.Positive);
    }

    /// <summary>
    /// The Wald interval that respects the quantity's range: log-Wald if it is positive or a probability, otherwise
    /// plain.
    /// </summary>
    public Interval RangeWaldInterval(double level = 0.95) =>
        Interval.Around(unconstrained, unconstrainedError, level).Constrained(Quantity.Range);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Quantity} = {Value:G6} (standard error {StandardError:G3})");
}
