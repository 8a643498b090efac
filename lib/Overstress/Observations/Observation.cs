namespace Overstress;

/// <summary>
/// What was seen of one unit, or of several alike: its life lies between <see cref="Lower"/> and <see cref="Upper"/>.
/// </summary>
public readonly record struct Observation
{
    /// <summary>Joins the causes that were found at once in one unit, as in "a+b".</summary>
    private const char CauseSeparator = '+';

    private Observation(double lower, double upper, Stress stress, double count, string? cause)
    {
        if (!double.IsFinite(lower) || lower < 0)
        {
            throw new InvalidInputException(
                Invariant($"A time must be finite and not negative, but is {lower}. ")
                    + "Give the time since the unit's test began."
            );
        }

        if (upper == 0)
        {
            throw new InvalidInputException(
                "A failure at time 0 has no density. "
                    + "If the unit was found failed at the first inspection, give an interval from 0 to that time; "
                    + "if it was dead on arrival, leave it out."
            );
        }

        if (!double.IsFinite(count) || count < 0)
        {
            throw new InvalidInputException(
                Invariant($"A count must be finite and not negative, but is {count}. Give the number of units.")
            );
        }

        if (!double.IsFinite(stress.First) || !double.IsFinite(stress.Second))
        {
            throw new InvalidInputException(
                $"A stress must be finite, but is {stress}. Give the level the unit was tested at."
            );
        }

        Lower = lower;
        Upper = upper;
        Stress = stress;
        Count = count;
        Cause = cause;
    }

    /// <summary>The last time the unit is known to have worked, or the time it failed.</summary>
    public double Lower { get; }

    /// <summary>The time by which it had failed; infinite for a survivor.</summary>
    public double Upper { get; }

    /// <summary>The stress it was tested at.</summary>
    public Stress Stress { get; }

    /// <summary>How many units this stands for. It need not be whole.</summary>
    public double Count { get; }

    /// <summary>The cause of failure, where known. "a+b" means that both were found at once.</summary>
    public string? Cause { get; }

    /// <summary>Whether the unit failed, at a known time or within an interval.</summary>
    public bool IsFailure => Upper < double.PositiveInfinity;

    /// <summary>Whether only an interval is known for the failure.</summary>
    public bool IsInterval => IsFailure && Lower < Upper;

    /// <summary>The time of the record: when the unit failed, was found failed, or was last seen working.</summary>
    public double Time => IsFailure ? Upper : Lower;

    /// <summary>A failure at a known time.</summary>
    public static Observation Failed(double time, Stress stress = default, double count = 1, string? cause = null) =>
        new(lower: time, upper: time, stress, count, cause);

    /// <summary>A unit that was still working when it left the test.</summary>
    public static Observation Survived(double time, Stress stress = default, double count = 1) =>
        new(lower: time, upper: double.PositiveInfinity, stress, count, cause: null);

    /// <summary>
    /// A failure after <paramref name="lower"/> and by <paramref name="upper"/>. A lower end of 0 is left censoring.
    /// </summary>
    public static Observation FailedBetween(
        double lower,
        double upper,
        Stress stress = default,
        double count = 1,
        string? cause = null
    )
    {
        if (!double.IsFinite(upper) || upper < lower)
        {
            throw new InvalidInputException(
                Invariant($"The interval from {lower} to {upper} must end at a finite time, ")
                    + "no earlier than it begins. Give the two inspection times in order."
            );
        }

        return new Observation(lower, upper, stress, count, cause);
    }

    /// <summary>Whether a recorded cause, such as "a" or "a+b", names this one.</summary>
    internal static bool Includes(string? recorded, string cause)
    {
        if (recorded == cause)
        {
            return true;
        }

        // Splitting allocates, and most records name one cause.
        if (recorded is null || !recorded.Contains(CauseSeparator, StringComparison.Ordinal))
        {
            return false;
        }

        return Split(recorded).Contains(cause);
    }

    /// <summary>The causes that a record names: "a" and "b" for "a+b".</summary>
    internal static string[] Split(string recorded) =>
        recorded.Split(CauseSeparator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// To one cause, a failure by another only says that the unit outlived the last time it was seen working.
    /// </summary>
    internal Observation ForCause(string cause)
    {
        var failedOfAnotherCause = IsFailure && !Includes(Cause, cause);
        return failedOfAnotherCause ? Survived(Lower, Stress, Count) : this;
    }
}
