namespace Overstress;

/// <summary>
/// Checks that the rows of a finished test could have come from a scheme. It plays the rule on the failures that were
/// seen, and at each time compares the units that the rule removes with those that left.
/// </summary>
internal sealed class RuleCheck
{
    private readonly Scheme scheme;
    private readonly SchemeRule rule;
    private readonly string rowsName;
    private readonly TestState now;

    /// <summary>Whether the rule left to chance how many leave at the present time.</summary>
    private bool isLeftToChance;

    private RuleCheck(Scheme scheme, string rowsName)
    {
        this.scheme = scheme;
        this.rowsName = rowsName;
        rule = scheme.Rule;

        // What the rule draws is ignored, so any seed will do.
        now = new TestState(rule.Groups, new SeededRandom(seed: 0));
    }

    /// <param name="scheme">The scheme.</param>
    /// <param name="rows">The rows at one stress, in any order.</param>
    /// <param name="rowsName">How a message begins, such as "The rows at the stress 85".</param>
    public static void Require(Scheme scheme, Observation[] rows, string rowsName) =>
        new RuleCheck(scheme, rowsName).Check(rows);

    private void Check(Observation[] rows)
    {
        CheckUnits(rows);
        var rowsByTime = rows.ToLookup(row => rule.Snapped(row.Time));
        var times = rowsByTime.Select(group => group.Key).Union(rule.Times).Order();
        foreach (var time in times.TakeWhile(_ => now.Working > 0))
        {
            CheckMoment(time, [.. rowsByTime[time]]);
        }

        if (scheme is BinomialScheme binomial && now.Failures != binomial.Failures)
        {
            throw Mismatch($"they have {now.Failures} failures, and it has {binomial.Failures}");
        }
    }

    private void CheckUnits(Observation[] rows)
    {
        if (!rows.All(row => double.IsInteger(row.Count)))
        {
            throw Mismatch("some counts are not whole, so they are weights and not units");
        }

        var units = rows.Sum(row => row.Count);
        if (units != scheme.Units)
        {
            throw Mismatch(Invariant($"they have {units} units, and it has {scheme.Units}"));
        }
    }

    private void CheckMoment(double time, Observation[] rows)
    {
        var isSetTime = Array.BinarySearch(rule.Times, time) >= 0;
        var failedRows = Array.FindAll(rows, row => row.IsFailure);
        Array.ForEach(failedRows, row => CheckHowSeen(row, isSetTime));

        isLeftToChance = false;
        var due = PlayFailures(time, failures: (int)failedRows.Sum(row => row.Count));
        if (isSetTime)
        {
            now.ReachSetTime(time);
            due += PlayRemoval();
        }

        var left = (int)rows.Where(row => !row.IsFailure).Sum(row => row.Count);
        var isPossible = isLeftToChance ? left >= due : left == due;
        if (!isPossible)
        {
            var place = Invariant($"at time {time:G10}, after {now.Failures} failures");
            throw Mismatch($"{place}, it takes {due} working units off test, but the rows take {left}");
        }

        now.Remove((left - due) / rule.GroupSize);
    }

    private void CheckHowSeen(Observation failure, bool isSetTime)
    {
        var lastInspection = now.Time;
        var isAsPlanned = rule.IsInspected
            ? isSetTime && rule.Snapped(failure.Lower) == lastInspection
            : !failure.IsInterval;
        if (isAsPlanned)
        {
            return;
        }

        var seen = failure.IsInterval
            ? Invariant($"a unit failed between {failure.Lower:G10} and {failure.Upper:G10}")
            : Invariant($"a unit failed at exactly {failure.Time:G10}");
        var planned = rule.IsInspected
            ? "finds each failure between one inspection and the next"
            : "times each failure";
        throw Mismatch($"{seen}, but the scheme {planned}");
    }

    /// <summary>Plays the failures at one time, and counts the working units that leave with them.</summary>
    private int PlayFailures(double time, int failures)
    {
        if (rule.IsInspected)
        {
            now.CountFailures(failures);
            return 0;
        }

        var leaving = 0;
        for (var failure = 0; failure < failures; failure++)
        {
            if (now.Working == 0)
            {
                throw Mismatch(Invariant($"it ends at failure {now.Failures}, but another is tied at time {time:G10}"));
            }

            now.SeeFailure(time);
            leaving += rule.GroupSize - 1 + PlayRemoval();
        }

        return leaving;
    }

    /// <summary>The units that the rule removes for certain. Where it draws random numbers, the rows decide.</summary>
    private int PlayRemoval()
    {
        now.UsedChance = false;
        var removal = rule.Removal(now);
        if (now.UsedChance)
        {
            isLeftToChance = true;
            return 0;
        }

        now.Remove(removal);
        return removal * rule.GroupSize;
    }

    private InvalidInputException Mismatch(string problem) =>
        new(
            $"{rowsName} do not follow the scheme {scheme.Quoted}: {problem}. "
                + "Correct the rows or the scheme. If the test strayed from its plan, use the weighted bootstrap."
        );
}
