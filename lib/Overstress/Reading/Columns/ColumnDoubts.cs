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
        CauseDoubts.Refuse(columns);
        HiddenReadouts.Refuse(columns);
        RefuseRowNumbersAsCounts();
        RefuseFractionsAsRemovals();
        foreach (var column in columns.Unused)
        {
            RefuseMixedUnits(column);
            RefuseUnusedTally(column);
        }
    }

    /// <summary>The numbers of a role whose column was chosen by its header, and not by the user.</summary>
    private NumberColumn? Guessed(Role role) => map.IsNamed(role) ? null : columns.Numbers(role);

    private void RefuseUnrecognisedStatus()
    {
        var hasNoStatus = columns.Statuses.Length == 0 && !map.IsNamed(Role.Status);
        if (!hasNoStatus || columns.HasMarkedSurvivors)
        {
            return;
        }

        foreach (var column in columns.Unused)
        {
            if (LooksLikeStatus(column))
            {
                throw new InvalidInputException(
                    $"{Source} has no column named status, but {column.QuotedHeader} looks like one. "
                        + "Name it with the option --status, or with --censored if 1 is a survivor. "
                        + "If every unit failed, give --status none."
                );
            }

            if (columns.LacksStatus && HoldsMarks(column))
            {
                throw new InvalidInputException(
                    $"{Source} has no status, but column {column.Column + 1} marks some units with "
                        + $"{UserText.Quote(column.Values[0])}. If they were still running, head it 'censored' and "
                        + "write x for each mark. If every unit failed, give --status none."
                );
            }

            var remark = column.Values.FirstOrDefault(value => SurvivorWords.SayRunningPlainly(Phrase.Words(value)));
            if (remark is not null && columns.LacksStatus && !map.Has(Role.Removed))
            {
                throw new InvalidInputException(
                    $"{Source} has no status, but {column.QuotedHeader} says {UserText.Quote(remark)} of some unit. "
                        + "Put a + after the time of each unit that was still running. "
                        + "If every unit failed, give --status none."
                );
            }
        }
    }

    private static bool HoldsMarks(UnusedColumn column) =>
        column.Values is [var mark]
        && StatusWords.IsMarkOfSurvivor(mark)
        && column.Codes.Contains(UnusedColumn.NoValue);

    /// <summary>The ends of an interval need no status, unless it gives two equal ends another meaning.</summary>
    private bool LooksLikeStatus(UnusedColumn column)
    {
        if (
            !column.Varies
            || column.Name.Hint is TimeHint.Lower or TimeHint.Upper
            || !column.FirstValues.All(StatusWords.IsKnown)
        )
        {
            return false;
        }

        if (!map.Has(Role.Lower))
        {
            return true;
        }

        var lowers = columns.Numbers(Role.Lower)!;
        var uppers = columns.Numbers(Role.Upper) ?? columns.Numbers(Role.Time)!;
        var fates = column.Values.Select(StatusWords.FateOfStatus).ToArray();
        return Enumerable
            .Range(0, column.Codes.Count)
            .Any(index =>
                column.Codes[index] != UnusedColumn.NoValue
                && fates[column.Codes[index]] is Fate.Running or Fate.FoundFailed
                && lowers[index] == uppers[index]
            );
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
            if (!double.IsInteger(removals[index]) || removals[index] < 0)
            {
                throw columns.CellError(
                    index,
                    Role.Removed,
                    "this is not a whole number of units withdrawn. "
                        + "Give --removed none if the column holds something else; otherwise correct the number."
                );
            }
        }
    }

    private void RefuseMixedUnits(UnusedColumn column)
    {
        if (UnitColumn.MixesUnits(column))
        {
            var units = string.Join(", ", column.FirstValues.Select(value => UserText.Quote(value)));
            throw new InvalidInputException(
                $"{Source}: the column {column.QuotedHeader} gives more than one unit ({units}). "
                    + "Convert every row to the same one, and write that one here."
            );
        }
    }

    private void RefuseUnusedTally(UnusedColumn column)
    {
        var isTally = column.HoldsNumbers && DoubtfulNames.Tallies.Contains(column.PlainName);
        if (!isTally || columns.Statuses.Length > 0 || map.IsNamed(Role.Count) || map.IsNamed(Role.Status))
        {
            return;
        }

        if (map.Has(Role.Lower) && map.Has(Role.Count))
        {
            return;
        }

        var remedy = map.Has(Role.Lower)
            ? "Give the failures and the survivors rows of their own, with their number in a column named count, "
                + "and no upper end for the survivors."
            : "If each row is an inspection, see the option --layout. Otherwise give the failures and the survivors "
                + "rows of their own, with a status and a count. If it lists times, name it 'Suspension times'.";
        throw new InvalidInputException($"{Source}: the column {column.QuotedHeader} seems to count units. {remedy}");
    }
}
