namespace Overstress;

/// <summary>A belief put on a quantity: one marginal distribution of a prior.</summary>
public sealed class PriorMargin
{
    // A normal distribution has these probabilities below mean − sd and mean + sd.
    private const double OneSdBelow = 0.16;
    private const double OneSdAbove = 0.84;

    private readonly BeliefTable table;

    internal PriorMargin(Quantity quantity, Belief belief)
    {
        Quantity = quantity;
        Belief = belief;
        try
        {
            Unconstrained = new UnconstrainedBelief(belief, quantity.Range);
        }
        catch (InvalidInputException objection)
        {
            throw Impossible(objection.Message);
        }

        var mode = Unconstrained.Mode();
        if (!double.IsFinite(Unconstrained.LogDensity(mode)))
        {
            throw Impossible($"it gives no weight to values that are {quantity.Range.Describe()}");
        }

        table = new BeliefTable(Unconstrained, mode);
        Spread = IsProper ? (table.Quantile(OneSdAbove) - table.Quantile(OneSdBelow)) / 2 : double.PositiveInfinity;
    }

    /// <summary>What the belief is about.</summary>
    public Quantity Quantity { get; }

    /// <summary>The belief.</summary>
    public Belief Belief { get; }

    /// <summary>Whether its density has a finite integral.</summary>
    public bool IsProper => table.IsProper;

    /// <summary>The belief as a density of the quantity's unconstrained value, Jacobian included.</summary>
    internal UnconstrainedBelief Unconstrained { get; }

    /// <summary>A robust standard deviation of the unconstrained value; infinite for an improper belief.</summary>
    internal double Spread { get; }

    /// <summary>The value below which the prior puts this probability.</summary>
    public double Quantile(double probability)
    {
        RequireQuantileAt(probability);
        return Quantity.Range.Constrain(UnconstrainedQuantile(probability));
    }

    /// <summary>The density at a value of the quantity; for an improper belief, only up to a constant.</summary>
    public double Density(double value)
    {
        var s = Quantity.Range.Unconstrain(value);
        if (!double.IsFinite(s))
        {
            return 0;
        }

        // p(x) = p(s) / (dx/ds), normalised.
        return Math.Exp(Unconstrained.LogDensity(s) - Quantity.Range.LogSlope(s) - table.LogIntegral);
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Quantity}: {Belief}";

    /// <summary>Refuses a probability at which no prior or posterior has a quantile.</summary>
    internal static void RequireQuantileAt(double probability)
    {
        if (!(probability > 0 && probability < 1))
        {
            throw new InvalidInputException(
                Invariant($"There is no quantile at {probability}. Give a probability between 0 and 1.")
            );
        }
    }

    internal double UnconstrainedQuantile(double probability)
    {
        if (!IsProper)
        {
            throw new InvalidInputException(
                $"The prior on {this} is improper, so it has no quantiles and no draws. Choose a proper one."
            );
        }

        return table.Quantile(probability);
    }

    private InvalidInputException Impossible(string why) =>
        new(
            $"The prior on {Quantity}, {Belief}, is impossible: {why}. Correct it, or choose another of "
                + "Belief.Between, Gamma, Lognormal, Normal, Uniform, ShiftedExponential, From and FromLogDensity."
        );
}
