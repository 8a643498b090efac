namespace Overstress;

/// <summary>The row that names the columns of a table, found among whatever title lines stand above it.</summary>
internal sealed record Header(ITable Table, int Row, string[] Cells, int LinesAbove, int? UnitsRow, int Score)
{
    public const int MostRowsAbove = 200;

    /// <summary>The row that names most of the known columns. Between sheets there must be no doubt.</summary>
    public static Header Find(string source, IEnumerable<ITable> tables, ReadOptions options)
    {
        var (found, firstRow) = (new List<Header>(), (string[]?)null);
        foreach (var table in tables)
        {
            var rows = Start(table);
            firstRow = rows.Count > 0 && rows[0].Cells.Length > (firstRow?.Length ?? 0) ? rows[0].Cells : firstRow;
            if (
                Enumerable
                    .Range(0, rows.Count)
                    .Select(index => At(table, rows, index, options))
                    .MaxBy(header => header?.Score ?? 0) is
                { } best
            )
            {
                found.Add(best);
            }
        }

        if (found.Count(header => header.Table.Sheet is not null) > 1)
        {
            throw new InvalidInputException(
                $"{source} has a table of times on several sheets: {string.Join(", ", found.Select(header => header.Table.Sheet))}. Choose one with the option --sheet."
            );
        }

        return found.MaxBy(header => header.Score)
            ?? throw new InvalidInputException(
                firstRow is null
                    ? $"{source} is empty. Give a header row, such as time,status,stress, and then a row for each unit."
                    : $"{source} has no column {(options.Time is null ? "of times" : $"'{options.Time}'")}. Its first row is: {UserText.Quote(string.Join(" | ", firstRow), 120)}. "
                        + "Add a header row with a column named time or hours, or name the column with the option --time. Separate cells by commas, semicolons or tabs."
            );
    }

    /// <summary>Whether an option names this header, with or without its unit.</summary>
    public static bool Matches(string header, string option) =>
        header.Equals(option.Trim(), StringComparison.OrdinalIgnoreCase)
        || (
            ColumnName.Plain(option) is { Length: > 0 } plain
            && (ColumnName.Plain(header) == plain || ColumnName.Plain(header.Split('(', '[')[0]) == plain)
        );

    private static List<(int Number, string[] Cells)> Start(ITable table)
    {
        using var rows = table.Open();
        var (start, dataRows) = (new List<(int, string[])>(), 0);

        // A run of rows with numbers in them means that the header has been passed.
        while (start.Count < MostRowsAbove && dataRows < 40 && rows.Number <= LifeFile.MostRows && rows.Next())
        {
            var cells = new string[rows.Width];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = Cell.Trim(rows.Text(i)).ToString();
            }

            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                start.Add((rows.Number, cells));
                dataRows = Array.TrueForAll(cells, cell => cell.Length == 0 || char.IsLetter(cell[0]))
                    ? 0
                    : dataRows + 1;
            }
        }

        return start;
    }

    private static bool GivesDegrees(string header, string below) =>
        ColumnName.Of($"{header} ({below})").Degrees is not null && ColumnName.Of(header).Degrees is null;

    private static Header? At(ITable table, List<(int Number, string[] Cells)> rows, int index, ReadOptions options)
    {
        string[] cells = [.. rows[index].Cells.Select(cell => cell.TrimStart('#', ' '))];
        var roles = Array.ConvertAll(cells, cell => cell.Length == 0 || NumberText.LooksLikeOne(cell) ? null
            : ColumnMap.Named(options).FirstOrDefault(named => Matches(cell, named.Header)) is ({ } role, not null)
                ? role
            : ColumnName.Of(cell).Role is var known && (known != Role.Time || options.Time is null) ? known
            : null);
        var time =
            Array.IndexOf(roles, Role.Time) is >= 0 and var own ? own
            : roles.Contains(Role.Lower) ? Array.IndexOf(roles, Role.Upper)
            : -1;
        if (time < 0)
        {
            return null;
        }

        string Below(int down, int column) =>
            index + down < rows.Count && column < rows[index + down].Cells.Length
                ? rows[index + down].Cells[column]
                : "";
        var used = Enumerable.Range(0, cells.Length).Where(column => roles[column] is not null).ToArray();
        var hasUnits =
            used.All(column => !NumberText.LooksLikeOne(Below(1, column)))
            && (
                ColumnName.IsTimeUnit(Below(1, time))
                || used.All(column => Below(1, column) is "-")
                || used.Any(column => GivesDegrees(cells[column], Below(1, column)))
            );
        var numbersFollow = used.Any(column => NumberText.LooksLikeOne(Below(hasUnits ? 2 : 1, column)));
        var score = 4 * used.Length + (numbersFollow ? 2 : 0) + (cells.Length > 1 ? 1 : 0);
        string[] named =
        [
            .. cells.Select(
                (cell, column) =>
                    hasUnits && Below(1, column).Trim('(', ')', '[', ']', '-', ' ') is { Length: > 0 } unit
                        ? $"{cell} ({unit})"
                        : cell
            ),
        ];
        return new(table, rows[index].Number, named, index, hasUnits ? rows[index + 1].Number : null, score);
    }
}
