namespace Overstress;

/// <summary>Signs that a column is not what its name suggests, or that one which was passed over changes what the rows mean.</summary>
internal static class ColumnDoubts
{
    private const string Tallies =
        "|failures|number failed|no failed|n failed|units failed|qty failed|number of failures|no of failures|suspensions|survivors|"
        + "number suspended|number censored|number of suspensions|number of survivors|";

    private const string Counts = "|number|num|weight|weights|wt|cases|samples|sample size|pcs|pieces|";
    private const string Entries = "|start|start time|time start|entry|entry time|start age|age at start|initial age|";

    /// <summary>The warnings.</summary>
    /// <exception cref="InvalidInputException">The rows would probably be misread.</exception>
    public static List<string> Check(TableReader table, bool hasStatus)
    {
        var (map, warnings) = (table.Map, new List<string>());
        CheckGuessed(table);
        foreach (var column in map.Unused.Where(column => table.Glimpse(column).Count > 0))
        {
            var (header, values) = (table.Header.Cells[column], table.Glimpse(column));
            var (name, quoted, isNumeric) = (
                ColumnName.Plain(header.Split('(', '[')[0]),
                UserText.Quote(header),
                values.All(value => NumberText.LooksLikeOne(value))
            );
            if (
                name.Contains("unit", StringComparison.Ordinal)
                && values.Count > 1
                && values.All(value => ColumnName.IsTimeUnit(value) || value is ['°', ..] or "K")
                && values.DistinctBy(value => char.ToLowerInvariant(value.TrimStart('°').FirstOrDefault())).Count() > 1
            )
            {
                throw new InvalidInputException(
                    $"{table.Source}: the column {quoted} gives more than one unit ({string.Join(", ", values.Select(value => UserText.Quote(value)))}). Convert every row to the same one."
                );
            }

            var isTally = isNumeric && ColumnName.Has(Tallies, name);
            if (isTally && !hasStatus && !map.IsNamed(Role.Status) && !map.Has(Role.Lower) && !map.IsNamed(Role.Count))
            {
                throw new InvalidInputException(
                    $"{table.Source}: the column {quoted} seems to count units. Name the number that failed with the option --count and the number still running with --removed, or give each a row with a status."
                );
            }

            if (
                !map.Has(Role.Count)
                && !map.IsNamed(Role.Count)
                && (isTally || (isNumeric && ColumnName.Has(Counts, name)))
            )
            {
                warnings.Add(
                    $"Each row was taken as one unit. If {quoted} is the number of units, name it with the option --count."
                );
            }

            if (
                ColumnName.Has(Entries, name)
                && isNumeric
                && values.Any(value => NumberText.Parse(value) is not (0, _))
            )
            {
                warnings.Add(
                    $"The column {quoted} was not used: every unit was taken to be watched from age 0. If it begins an inspection interval, name it with the option --lower."
                );
            }
        }

        return warnings;
    }

    // N also heads row numbers, and R a fatigue test's stress ratio.
    private static void CheckGuessed(TableReader table)
    {
        var rows = Enumerable.Range(0, table.Rows.Count);
        if (Guessed(Role.Count) is { } counts && table.Rows.Count > 3 && rows.All(i => counts[i] == i + 1))
        {
            throw counts.Error(
                table.Rows[0],
                "the values run 1, 2, 3 and so on, like row numbers. Give --count none if they are, or name the column with --count if they are numbers of units."
            );
        }

        if (
            Guessed(Role.Removed) is { } removals
            && rows.FirstOrDefault(i => !double.IsInteger(removals[i]), -1) is >= 0 and var index
        )
        {
            throw removals.Error(
                table.Rows[index],
                "this is not a whole number of units withdrawn. Give --removed none if the column holds something else, or name it with --removed."
            );
        }

        NumberColumn? Guessed(Role role) => table.Map.IsNamed(role) ? null : table.Numbers(role);
    }
}
