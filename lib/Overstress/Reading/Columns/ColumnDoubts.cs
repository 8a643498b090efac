namespace Overstress;

/// <summary>
/// Refuses a table that would probably be misread: a column is not what its name suggests, or one that was passed over
/// changes what the rows mean. Lesser doubts are <see cref="ColumnWarnings"/>.
/// </summary>
internal sealed class ColumnDoubts(LifeColumns columns)
{
    /// <summary>Counts of 1, 2 and 3 may be chance. A longer run is not.</summary>
    private const int LongestRunByChance = 3;

    private readonly ColumnMap map = columns.Map;

    private string Source => columns.Header.Source;

    /// <exception cref="InvalidInputException">The rows would probably be misread.</exception>
    public void RefuseLikelyMisreading()
    {
        RefuseUnrecognisedStatus();
        RefuseRowNumbersAsCounts();
        RefuseFractionsAsRemovals();
        foreach (var column in columns.Unused)
        {
            RefuseMixedUnits(column);
            RefuseUnusedTally(column);
        }
    }

    private static bool IsUnit(string value) =>
        UnitWords.LooksLikeTimeUnit(value) || UnitWords.LooksLikeTemperatureUnit(value);

    /// <summary>Tells hours from minutes and °C from °F, but not "h" from "hours".</summary>
    private static char Initial(string unit) => char.ToLowerInvariant(unit.TrimStart('°').FirstOrDefault());

    /// <summary>The numbers of a role whose column was chosen by its header, and not by the user.</summary>
    private NumberColumn? Guessed(Role role) => map.IsNamed(role) ? null : columns.Numbers(role);

    private void RefuseUnrecognisedStatus()
    {
        if (!columns.LacksStatus || columns.HasMarkedSurvivors)
        {
            return;
        }

        foreach (var column in columns.Unused)
        {
            if (column.Varies && column.FirstValues.All(StatusWords.IsKnown))
            {
                throw new InvalidInputException(
                    $"{Source} has no column named status, but {column.QuotedHeader} looks like one. "
                        + "Name it with the option --status, or with --censored if 1 is a survivor. "
                        + "If every unit failed, give --status none."
                );
            }
        }
    }

    /// <summary>N also heads row numbers.</summary>
    private void RefuseRowNumbersAsCounts()
    {
        var counts = Guessed(Role.Count);
        if (counts is null || columns.RowCount <= LongestRunByChance)
        {
            return;
        }

        if (Enumerable.Range(0, columns.RowCount).All(index => counts[index] == index + 1))
        {
            throw columns.CellError(
                index: 0,
                Role.Count,
                "the values run 1, 2, 3 and so on, like row numbers. Give --count none if they are, "
                    + "or name the column with --count if they are numbers of units."
            );
        }
    }

    /// <summary>R also heads a fatigue test's stress ratio.</summary>
    private void RefuseFractionsAsRemovals()
    {
        var removals = Guessed(Role.Removed);
        if (removals is null)
        {
            return;
        }

        for (var index = 0; index < columns.RowCount; index++)
        {
            if (!double.IsInteger(removals[index]))
            {
                throw columns.CellError(
                    index,
                    Role.Removed,
                    "this is not a whole number of units withdrawn. "
                        + "Give --removed none if the column holds something else, or name it with --removed."
                );
            }
        }
    }

    private void RefuseMixedUnits(UnusedColumn column)
    {
        var values = column.FirstValues;
        var holdsUnits = column.PlainName.Contains("unit", StringComparison.Ordinal) && values.All(IsUnit);
        if (holdsUnits && values.DistinctBy(Initial).Count() > 1)
        {
            var units = string.Join(", ", values.Select(value => UserText.Quote(value)));
            throw new InvalidInputException(
                $"{Source}: the column {column.QuotedHeader} gives more than one unit ({units}). "
                    + "Convert every row to the same one."
            );
        }
    }

    private void RefuseUnusedTally(UnusedColumn column)
    {
        var isTally = column.HoldsNumbers && DoubtfulNames.Tallies.Contains(column.PlainName);
        if (isTally && columns.LacksStatus && !map.IsNamed(Role.Count))
        {
            throw new InvalidInputException(
                $"{Source}: the column {column.QuotedHeader} seems to count units. "
                    + "Name the number that failed with the option --count "
                    + "and the number still running with --removed, or give each a row with a status."
            );
        }
    }
}
