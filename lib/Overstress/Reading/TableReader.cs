namespace Overstress;

/// <summary>Gathers the cells under a header into columns. Every row is either kept, counted as empty or a comment, or refused.</summary>
internal sealed class TableReader
{
    private static readonly Role[] NumberRoles =
    [
        Role.Time,
        Role.Count,
        Role.Stress,
        Role.Stress2,
        Role.Removed,
        Role.Lower,
        Role.Upper,
    ];

    private readonly NumberColumn?[] numbers = new NumberColumn?[Enum.GetValues<Role>().Length];
    private readonly WordColumn?[] words = new WordColumn?[Enum.GetValues<Role>().Length];
    private readonly int[] freeText;

    /// <summary>The first few different values of each unused column, to notice a status or a stress that was not recognised.</summary>
    private readonly List<string>?[] glimpses;

    private TableReader(string source, Header header, ReadOptions options)
    {
        (Source, Header, Options, Map) = (source, header, options, new(source, header.Cells, options));
        foreach (var role in Enum.GetValues<Role>().Where(Map.Has))
        {
            (numbers[(int)role], words[(int)role]) = NumberRoles.Contains(role)
                ? (new NumberColumn(source, HeaderOf(role), Map[role], options.DecimalMark), null)
                : ((NumberColumn?)null, new WordColumn());
        }

        freeText = [.. Map.Unused.Concat(Map.Has(Role.Mode) ? [Map[Role.Mode]] : [])];
        glimpses =
        [
            .. Enumerable
                .Range(0, header.Cells.Length)
                .Select(column => Map.Unused.Contains(column) ? new List<string>() : null),
        ];
    }

    public string Source { get; }

    public Header Header { get; }

    public ReadOptions Options { get; }

    public ColumnMap Map { get; }

    /// <summary>The number of each row of data.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>What a + or a &lt; on each row's time says.</summary>
    public List<Fate> Marks { get; } = [];

    public int EmptyRows { get; private set; }

    public int Comments { get; private set; }

    public static LifeFile Read(string source, IEnumerable<ITable> tables, ReadOptions options)
    {
        var table = new TableReader(source, Header.Find(source, tables, options), options);
        table.Gather();
        return new ObservationReader(table).Read();
    }

    public static InvalidInputException Error(string source, int row, string header, string problem) =>
        new($"{source}, row {row}, column {UserText.Quote(header)}: {char.ToLowerInvariant(problem[0])}{problem[1..]}");

    public static InvalidInputException TooManyRows(string source) =>
        new($"{source} has more than the limit of 10 million rows. Give rows that are alike one row with a count.");

    public NumberColumn? Numbers(Role role) => numbers[(int)role];

    public WordColumn? Words(Role role) => words[(int)role];

    public string HeaderOf(Role role) => UserText.Printable(Header.Cells[Map[role]]);

    public IReadOnlyList<string> Glimpse(int column) => glimpses[column] ?? [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather()
    {
        using var rows = Header.Table.Open();
        for (var pendingEmpty = 0; rows.Next(); )
        {
            if (Rows.Count == LifeFile.MostRows && !IsEmpty(rows, 0) || rows.Number > 2 * LifeFile.MostRows)
            {
                throw TooManyRows(Source);
            }

            if (rows.Number <= (Header.UnitsRow ?? Header.Row))
            {
                RefuseDataAboveHeader(rows);
            }
            else if (IsEmpty(rows, 0))
            {
                pendingEmpty++;
            }
            else if (IsComment(rows))
            {
                Comments++;
            }
            else
            {
                (EmptyRows, pendingEmpty) = (EmptyRows + pendingEmpty, 0);
                Add(rows);
            }
        }

        if (Rows.Count == 0)
        {
            throw new InvalidInputException(
                $"{Source} has a header in row {Header.Row}, but no rows of data under it. Add a row for each unit."
            );
        }

        var marks = numbers.Select(column => column?.Mark).Where(mark => mark is not null).Distinct().ToArray();
        foreach (var column in numbers)
        {
            column?.Settle(
                marks is [var agreed] ? agreed : null,
                pointIsStandard: Header.Table.Separator is ',' or null
            );
        }
    }

    private static bool IsEmpty(IRows rows, int from)
    {
        var column = from;
        while (column < rows.Width && Cell.Trim(rows.Text(column)).IsEmpty)
        {
            column++;
        }

        return column >= rows.Width;
    }

    // A spreadsheet's #N/A and a unit called #12 also start with that sign, and are data.
    private bool IsComment(IRows rows) =>
        Cell.Trim(rows.Text(0)) is ['#'] or ['#', ' ' or '#', ..]
        && !NumberText.LooksLikeOne(Cell.Trim(rows.Text(Math.Max(Map[Role.Time], Map[Role.Upper]))).ToString());

    private void RefuseDataAboveHeader(IRows rows)
    {
        if (
            rows.Number < Header.Row
            && numbers.Count(column => column is not null) > 1
            && numbers.All(column =>
                column is null || NumberText.LooksLikeOne(Cell.Trim(rows.Text(column.Column)).ToString())
            )
        )
        {
            throw new InvalidInputException(
                $"{Source}, row {rows.Number}: this looks like data, but it stands above the header in row {Header.Row}. Move it below the header, or delete it."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(IRows rows)
    {
        var width = Header.Cells.Length;
        if (rows.Width > width && !IsEmpty(rows, width))
        {
            throw new InvalidInputException(
                $"{Source}, row {rows.Number}: there are {rows.Width} cells, but the header has {width}. Put any value that holds the separator, such as a decimal comma, in quotation marks, or add the missing header."
            );
        }

        Rows.Add(rows.Number);
        Marks.Add(Fate.Unstated);
        for (var role = 0; role < numbers.Length; role++)
        {
            words[role]?.Add(Cell.Trim(rows.Text(Map[(Role)role])), rows.Number);
            if (numbers[role] is { } column)
            {
                AddNumber((Role)role, column, rows);
            }
        }

        foreach (var column in freeText)
        {
            Watch(column, rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNumber(Role role, NumberColumn column, IRows rows)
    {
        var written = Cell.Trim(rows.Text(column.Column));
        var text = written;
        if (role == Role.Time && text is [_, .., '+'] or ['>' or '<', _, ..])
        {
            Marks[^1] = text[0] == '<' ? Fate.FoundFailed : Fate.Running;
            text = (text[0] is '<' or '>' ? text[1..] : text[..^1]).Trim();
        }

        if (column.TryAdd(text, rows.Value(column.Column), rows.Number))
        {
            return;
        }

        var isAbsent =
            text.IsEmpty
            || text is "NA"
            || (role == Role.Upper && ColumnName.Has("|inf|+inf|infinity|∞|", text.ToString().ToLowerInvariant()));
        if (isAbsent && (role is Role.Lower or Role.Upper || (role == Role.Time && Map.Has(Role.Lower))))
        {
            column.AddEmpty();
        }
        else if (
            role is Role.Stress
            && !Map.IsNamed(role)
            && Options.Acceleration is { Parameters: [] } or { Steps: not null }
        )
        {
            // The model has no use for this column, so it may hold anything.
            numbers[(int)role] = null;
            Map.Drop(role);
        }
        else
        {
            throw column.Error(
                rows.Number,
                (written.IsEmpty ? "the value is missing." : $"{UserText.Quote(written)} is not a finite number.")
                    + $" Write a plain number{(role == Role.Removed ? ", 0 if none" : ", with no unit")}, or delete the row if it is not a unit of the test."
            );
        }
    }

    private void Watch(int column, IRows rows)
    {
        var text = Cell.Trim(rows.Text(column));
        if (
            Header.Table.Separator is { } separator
            && text.LastIndexOf('\n') is >= 0 and var end
            && text[end..].Count(separator) >= Math.Max(column, 1)
            && text[end..].ContainsAnyInRange('0', '9')
        )
        {
            throw Error(
                Source,
                rows.Number,
                Header.Cells[column],
                "a quotation mark opens here and takes in the rows that follow. Close it, or remove it."
            );
        }

        if (
            glimpses[column] is { Count: < 4 } seen
            && !text.IsEmpty
            && !seen.Contains(text.ToString(), StringComparer.OrdinalIgnoreCase)
        )
        {
            seen.Add(text.ToString());
        }
    }
}
