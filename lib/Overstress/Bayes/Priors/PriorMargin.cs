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

    /// <summary>Whether someone holds this belief. If not, it is the weak prior's, for what was left unsaid.</summary>
    public bool IsStated { get; internal init; } = true;

    /// <summary>The quantity's name for <see cref="Prior.Parse"/>, such as <c>B10</c>; null if it has none.</summary>
    public string? Key => Quantity.Spelling?.Key;

    /// <summary>The quantity in C#, such as <c>Quantity.Life(10)</c>; null if it has no such short form.</summary>
    public string? Code => Quantity.Spelling?.Code;

    /// <summary>The ends at which <see cref="Belief.Between"/> is this same belief; null if it never is.</summary>
    public Interval? Range95 => Belief.NormalRange(Quantity.Range);

    /// <summary>The belief for <see cref="Prior.Parse"/>, such as <c>eV=0.6..0.9</c>; null if it has no text.</summary>
    public string? Text => Key is not null && Belief.TextFor(Quantity.Range) is { } value ? $"{Key}={value}" : null;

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

    /// <summary>
    /// A belief as it was stated. An unfamiliar name with a negative range is more likely a misspelt slope than a wrong
    /// range, so the complaint waits for <see cref="In"/>, which has a model to look the name up in.
    /// </summary>
    internal static PriorMargin Stated(Quantity quantity, Belief belief)
    {
        try
        {
            return new PriorMargin(quantity, belief);
        }
        catch (InvalidInputException) when (quantity.ParameterName is { } name && !IsFamiliar(name))
        {
            return new PriorMargin(Quantity.Parameter(name, QuantityRange.Real).Named(quantity.Name), belief);
        }
    }

    /// <summary>The same belief, on the range that its quantity has in a model.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter, or the belief is impossible.</exception>
    internal PriorMargin In(LifeModel model)
    {
        var quantity = Quantity.WithRangeIn(model);
        return quantity == Quantity ? this : new PriorMargin(quantity, Belief) { IsStated = IsStated };
    }

    /// <summary>The same belief, about one of several competing causes.</summary>
    internal PriorMargin OfCause(string cause) => new(Quantity.OfCause(cause), Belief) { IsStated = IsStated };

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

    /// <summary>The probability below an unconstrained value.</summary>
    internal double ProbabilityBelow(double unconstrained) => table.ProbabilityBelow(unconstrained);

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

    private static bool IsFamiliar(string parameter) =>
        parameter is "scale" or "factor" || Family.All.Any(family => family.ShapeNames.Contains(parameter));

    private InvalidInputException Impossible(string why) =>
        new(
            $"The prior on {Quantity}, {Belief}, is impossible: {why}. Correct it, or choose another of "
                + "Belief.Between, Gamma, Lognormal, Normal, Uniform, ShiftedExponential, From and FromLogDensity."
        );
}
