namespace Overstress;

/// <summary>Tells the user how a table was understood, and what in it was passed over.</summary>
internal static class ReadingAccount
{
    public static IReadOnlyList<ColumnReading> Columns(LifeColumns columns)
    {
        var readings = new List<ColumnReading>();
        foreach (var role in columns.Map.UsedRoles)
        {
            readings.Add(new ColumnReading(role.Word(), columns.Map.HeaderOf(role), Meaning(columns, role)));
            if (role == Role.Time && columns.UsesSurvivorTimes)
            {
                var header = UserText.Printable(columns.Header.Cells[columns.Map.SurvivorTimes!.Column]);
                readings.Add(new ColumnReading(role.Word(), header, "units still running"));
            }
        }

        return readings.AsReadOnly();
    }

    public static IReadOnlyList<string> Notes(LifeColumns columns, int rowsWithoutEffect)
    {
        List<string> notes = [HowItWasRead(columns), .. columns.Remarks.Notes];
        if (columns.Causes is not null && CauseCounts.Describe(columns) is string causes)
        {
            notes.Add($"Units by cause, {causes}.");
        }

        var passedOver = PassedOver(columns);
        if (passedOver.Count > 0)
        {
            notes.Add($"Not used: {string.Join(", ", passedOver)}.");
        }

        if (rowsWithoutEffect > 0)
        {
            notes.Add($"{Counted(rowsWithoutEffect, "row")} with a count or a time of 0 cannot affect the fit.");
        }

        return notes.AsReadOnly();
    }

    private static string? Meaning(LifeColumns columns, Role role)
    {
        if (role is Role.Status or Role.Censored)
        {
            return columns.Statuses.First(status => status.Role == role).Describe();
        }

        return role is Role.Time or Role.Lower or Role.Upper ? MeaningOfTimes(columns, columns.Map[role]) : null;
    }

    private static string? MeaningOfTimes(LifeColumns columns, int column)
    {
        var parts = new List<string>();
        if (columns.Map.StartDates is int start)
        {
            parts.Add($"days since {columns.Map.Quote(start)}");
        }

        if (column == columns.Map.TimeColumns[0])
        {
            parts.AddRange(columns.SignsOnTimes.Select(MeaningOfSign));
        }

        return parts.Count > 0 ? string.Join(", ", parts) : null;
    }

    private static string MeaningOfSign(char sign) =>
        sign switch
        {
            '<' => "a < marks a unit that had failed by then",
            LifeCells.SignOfRemark => "a remark in brackets marks a unit still running",
            _ => $"a {sign} marks a unit still running",
        };

    private static string HowItWasRead(LifeColumns columns)
    {
        var format = UserText.Printable(columns.Header.Table.Description);
        if (columns.NumberColumns.Any(numbers => numbers.Mark == DecimalMark.Comma))
        {
            format += ", with decimal commas";
        }

        return $"Read as {format}: {Counted(columns.RowsOfFile, "row")} of data.";
    }

    private static List<string> PassedOver(LifeColumns columns)
    {
        var header = columns.Header;
        var parts = new List<string>();
        if (header.LinesAbove > 0)
        {
            parts.Add($"{Counted(header.LinesAbove, "line")} above the header");
        }

        if (header.UnitsRow is not null)
        {
            parts.Add($"the units in row {header.UnitsRow}");
        }

        if (columns.EmptyRows > 0)
        {
            parts.Add(Counted(columns.EmptyRows, "empty row"));
        }

        if (columns.Comments > 0)
        {
            parts.Add(Counted(columns.Comments, "comment line"));
        }

        if (columns.RuledLines > 0)
        {
            parts.Add(Counted(columns.RuledLines, "ruled line"));
        }

        var notBlank = columns.Unused.Where(column => column.Header.Length > 0 || column.Values.Count > 0);
        parts.AddRange(notBlank.Take(ColumnMap.MostListed).Select(Mention));
        return parts;
    }

    private static string Mention(UnusedColumn column) =>
        column.Header.Length > 0
            ? $"the column {column.QuotedHeader}"
            : $"column {column.Column + 1}, which has no header";

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
