namespace Overstress;

/// <summary>What was assumed of the columns that the user should check.</summary>
internal sealed class ColumnWarnings(LifeColumns columns, Acceleration? acceleration)
{
    private readonly ColumnMap map = columns.Map;

    public List<string> Find()
    {
        List<string> warnings = [.. columns.Remarks.Warnings, .. new StressWarnings(columns, acceleration).Find()];
        if (columns.LacksStatus && !map.Has(Role.Removed) && !columns.HasMarkedSurvivors)
        {
            warnings.Add(
                "There is no status column, so every row was taken as a failure. "
                    + "Mark any unit that was still running with a + after its time."
            );
        }

        warnings.AddRange(new TimeWarnings(columns).Find());
        if (!map.Has(Role.Count) && !map.IsNamed(Role.Count))
        {
            warnings.AddRange(columns.Unused.Select(CountWarning).OfType<string>());
        }

        if (HiddenReadouts.Warning(columns) is string readouts)
        {
            warnings.Add(readouts);
        }

        if (Array.Find(columns.Unused, IsNumberedLikeTime) is { } more)
        {
            warnings.Add(
                $"The column {more.QuotedHeader} was not used. "
                    + "If it holds the times of more units, put all the rows under one header."
            );
        }

        if (FailureWithoutCause() is string cause)
        {
            warnings.Add(
                $"Some units with the cause {UserText.Quote(cause)} have a status of failure, which was followed. "
                    + "If they were still running, correct their status."
            );
        }

        if (HasFractionalCounts())
        {
            var header = UserText.Quote(map.HeaderOf(Role.Count));
            warnings.Add($"Some counts in {header} are not whole numbers. They were used as weights.");
        }

        return warnings;
    }

    /// <summary>A cause such as "Did not fail" in a row whose status says that it did; null if there is none.</summary>
    private string? FailureWithoutCause()
    {
        if (columns.Causes is not { } causes || columns.Statuses[0].Role == Role.Mode)
        {
            return null;
        }

        var saysRunning = causes.Levels.ConvertAll(level => SurvivorWords.SayRunningPlainly(Phrase.Words(level.Text)));
        if (!saysRunning.Contains(true))
        {
            return null;
        }

        var status = columns.Statuses[0];
        var indices = Enumerable.Range(0, columns.RowCount);
        return indices
            .Where(index => saysRunning[causes.CodeAt(index)] && status.FateAt(index).IsFailure())
            .Select(causes.TextAt)
            .FirstOrDefault();
    }

    /// <summary>R and pandas call a second "Hours" "Hours.1", and people "Hours 2".</summary>
    private bool IsNumberedLikeTime(UnusedColumn column)
    {
        static string Stem(string name) => name.TrimEnd("0123456789 ".ToCharArray());

        var isNumbered = Stem(column.Header) != column.Header || Stem(column.PlainName) != column.PlainName;
        return isNumbered
            && map.Has(Role.Time)
            && column.HoldsNumbers
            && Stem(column.PlainName) == Stem(map.PlainName(map[Role.Time]));
    }

    private string? CountWarning(UnusedColumn column)
    {
        var isTally = DoubtfulNames.Tallies.Contains(column.PlainName);
        if (!column.HoldsNumbers || !(isTally || DoubtfulNames.Counts.Contains(column.PlainName)))
        {
            return null;
        }

        var remedy =
            isTally && !map.Has(Role.Upper)
                ? "counts the units at an inspection, see the option --layout"
                : "is the number of units, name it with the option --count";
        return $"Each row was taken as one unit. If {column.QuotedHeader} {remedy}.";
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasFractionalCounts()
    {
        var counts = columns.Numbers(Role.Count);
        if (counts is null)
        {
            return false;
        }

        for (var index = 0; index < columns.RowCount; index++)
        {
            if (!double.IsInteger(counts[index]))
            {
                return true;
            }
        }

        return false;
    }
}
