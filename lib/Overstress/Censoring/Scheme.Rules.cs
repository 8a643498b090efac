namespace Overstress;

public abstract partial class Scheme
{
    /// <summary>
    /// A scheme of your own, given by its rule. Just after each failure, and at each set time, the rule is asked
    /// whether to stop, and if not, how many working units to remove at random. A test also ends when no unit is left.
    /// </summary>
    /// <remarks>
    /// Many tests run at once, so the functions must depend on their <see cref="TestState"/> alone. One that throws or
    /// removes too many gives an <see cref="InvalidInputException"/> when a test gets there.
    /// </remarks>
    /// <param name="name">What tables and messages call it.</param>
    /// <param name="units">The number put on test.</param>
    /// <param name="stop">
    /// Whether the test ends now. To end at a time, list that time in <paramref name="times"/>.
    /// </param>
    /// <param name="removeAtFailure">How many to remove at a failure; by default none.</param>
    /// <param name="times">The set times, in rising order; by default none.</param>
    /// <param name="removeAtTime">How many to remove at a set time; by default none.</param>
    /// <param name="inspected">
    /// Whether failures are found only at the set times. The rule is then asked only there, and must stop by the last.
    /// </param>
    public static Scheme Define(
        string name,
        int units,
        Func<TestState, bool>? stop = null,
        Func<TestState, int>? removeAtFailure = null,
        IEnumerable<double>? times = null,
        Func<TestState, int>? removeAtTime = null,
        bool inspected = false
    )
    {
        CheckUnits(units);
        var rule = new SchemeRule(units)
        {
            Name = name,
            Times = SchemeRule.CheckedTimes(times ?? []),
            IsInspected = inspected,
            Stop = stop,
            RemoveAtFailure = removeAtFailure,
            RemoveAtTime = removeAtTime,
        };
        CheckEveryPartIsUsed(rule);
        return new RuleScheme(rule);
    }

    /// <summary>
    /// Periodic inspection, or progressive Type-I interval censoring. Each inspection counts the failures since the one
    /// before, and may then remove some working units at random. The last ends the test.
    /// </summary>
    /// <param name="units">The number put on test.</param>
    /// <param name="times">The inspections, in rising order.</param>
    /// <param name="removals">
    /// How many to remove at each inspection but the last. If fewer work, they all leave.
    /// </param>
    /// <param name="shares">
    /// Instead, the share of the working units to remove at each but the last, rounded down.
    /// </param>
    public static InspectionScheme Inspections(
        int units,
        IEnumerable<double> times,
        IEnumerable<int>? removals = null,
        IEnumerable<double>? shares = null
    ) => new(units, SchemeRule.CheckedTimes(times), removals?.ToArray(), shares?.ToArray());

    private protected static void CheckUnits(int units)
    {
        if (units < 1)
        {
            throw new InvalidInputException($"A scheme cannot put {units} units on test. Give at least one.");
        }
    }

    private static void CheckEveryPartIsUsed(SchemeRule rule)
    {
        if (string.IsNullOrWhiteSpace(rule.Name))
        {
            throw new InvalidInputException("The scheme has no name. Give one for tables and messages to call it by.");
        }

        if (rule.Times.Length == 0 && (rule.IsInspected || rule.RemoveAtTime is not null))
        {
            throw new InvalidInputException(
                $"The scheme '{rule.Name}' acts at set times, but has none. List them, as in times: [100, 200]."
            );
        }

        if (rule.IsInspected && rule.RemoveAtFailure is not null)
        {
            throw new InvalidInputException(
                $"The scheme '{rule.Name}' is inspected, so no failure is seen as it happens. "
                    + "Give removeAtTime in place of removeAtFailure."
            );
        }
    }
}
