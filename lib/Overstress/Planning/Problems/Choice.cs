namespace Overstress;

/// <summary>A setting of a plan: a number, which converts to it, or a range that is left open for the search.</summary>
public sealed record Choice
{
    /// <summary>A range holds its last step even if division puts that this far beyond its end.</summary>
    private const double StepRounding = 1e-9;

    private Choice(double from, double to, double? step)
    {
        From = from;
        To = to;
        Step = step;
    }

    /// <summary>A stress halfway between those of the groups before and after it, on the link's scale.</summary>
    public static Choice Midway { get; } = new(double.NaN, double.NaN, step: null);

    /// <summary>The least value allowed; NaN for <see cref="Midway"/>.</summary>
    public double From { get; }

    /// <summary>The greatest value allowed.</summary>
    public double To { get; }

    /// <summary>
    /// The gap between the values allowed, counted from <see cref="From"/>; null if any value will do.
    /// </summary>
    public double? Step { get; }

    /// <summary>Whether there is more than one value to choose from.</summary>
    public bool IsOpen => Count > 1;

    internal bool IsMidway => double.IsNaN(From);

    /// <summary>The number of values allowed; infinite for a range with no step.</summary>
    internal double Count
    {
        get
        {
            if (Step is { } step)
            {
                return Math.Floor((To - From) / step + StepRounding) + 1;
            }

            return From < To ? double.PositiveInfinity : 1;
        }
    }

    /// <summary>A value that is given.</summary>
    public static implicit operator Choice(double value) => Between(value, value);

    /// <summary>Any value from one end to the other, both included; with a step, only from, from + step, ….</summary>
    /// <exception cref="InvalidInputException">
    /// The ends are not finite and in order, or the step is not above 0.
    /// </exception>
    public static Choice Between(double from, double to, double? step = null)
    {
        if (!double.IsFinite(to - from) || from > to)
        {
            throw new InvalidInputException(
                Invariant($"There is no range from {from} to {to}. Give finite numbers, the lesser first.")
            );
        }

        if (step is { } gap && !(gap > 0 && double.IsFinite(gap)))
        {
            throw new InvalidInputException(Invariant($"The step is {step}. Give a number above 0, or no step."));
        }

        return new Choice(from, to, step);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        if (IsMidway)
        {
            return "midway";
        }

        var steps = Step is null ? "" : Invariant($" in steps of {Step}");
        return From == To ? Invariant($"{From}") : Invariant($"{From} to {To}{steps}");
    }

    /// <summary>
    /// The value after this many steps, without the dust of binary fractions: 0.3, not 0.30000000000000004.
    /// </summary>
    internal double AfterSteps(double steps)
    {
        var value = From + steps * (Step ?? 0);
        return double.Parse(Invariant($"{value:G14}"), System.Globalization.CultureInfo.InvariantCulture);
    }
}
