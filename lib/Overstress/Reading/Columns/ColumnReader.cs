namespace Overstress;

/// <summary>Reads the rows of data once, and gathers their cells into columns of numbers and of words.</summary>
internal sealed class ColumnReader
{
    private readonly ColumnMap map;
    private readonly Acceleration? acceleration;
    private readonly List<int> rowNumbers = [];
    private readonly List<Fate> censoringMarks = [];

    /// <summary>By role, with null for a role that has no column of numbers.</summary>
    private readonly NumberColumn?[] numbersOfRole = new NumberColumn?[Roles.All.Length];

    private readonly WordColumn[] wordColumns;
    private readonly List<UnusedColumn> unused;

    private ColumnReader(ColumnMap map, ReadOptions options)
    {
        this.map = map;
        acceleration = options.Acceleration;
        foreach (var role in map.UsedRoles.Where(role => !role.HoldsWords()))
        {
            numbersOfRole[(int)role] = new NumberColumn(map.Header, map[role], options.DecimalMark);
        }

        wordColumns = map.UsedRoles.Where(Roles.HoldsWords).Select(role => new WordColumn(role, map[role])).ToArray();
        unused = map.Unused.Select(column => new UnusedColumn(map, column)).ToList();
    }

    /// <summary>Reads the columns. A stress that holds words and is not needed loses its role in the map.</summary>
    public static LifeColumns Read(ColumnMap map, ReadOptions options)
    {
        var reader = new ColumnReader(map, options);
        using var rows = reader.OpenRows();
        reader.AddRows(rows);
        reader.SettleDecimalMarks();
        return new LifeColumns
        {
            Map = map,
            RowNumbers = reader.rowNumbers,
            CensoringMarks = reader.censoringMarks,
            NumberColumns = reader.NumberColumns(),
            Causes = reader.Causes(),
            Statuses = reader.Statuses(options.Failed),
            Unused = map.Unused.Select(reader.UnusedAt).ToArray(),
            EmptyRows = rows.EmptyRows,
            Comments = rows.Comments,
        };
    }

    private NumberColumn[] NumberColumns() => numbersOfRole.OfType<NumberColumn>().ToArray();

    private WordColumn? Causes() => Array.Find(wordColumns, words => words.Role == Role.Mode);

    /// <summary>
    /// The columns of status and of censoring. With neither, the cause says whether there was a failure.
    /// </summary>
    private StatusColumn[] Statuses(IReadOnlyList<string> failureCodes)
    {
        var statuses = Array.FindAll(wordColumns, words => words.Role != Role.Mode);
        var causes = Causes();
        if (statuses.Length == 0 && causes is not null)
        {
            return [StatusColumn.FromCauses(causes)];
        }

        return Array.ConvertAll(statuses, words => StatusColumn.Decode(map, words, failureCodes));
    }

    /// <summary>No values were kept of a column that lost its role on the way.</summary>
    private UnusedColumn UnusedAt(int column) =>
        unused.Find(each => each.Column == column) ?? new UnusedColumn(map, column);

    private DataRows OpenRows()
    {
        // The time or the upper end, whichever is there; of both, the one further right.
        var timeColumn = Math.Max(map[Role.Time], map[Role.Upper]);
        var numberColumns = Array.ConvertAll(NumberColumns(), numbers => numbers.Column);
        return new DataRows(map.Header, timeColumn, numberColumns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(DataRows rows)
    {
        while (rows.MoveNext())
        {
            if (map.SkipsEmptyTimes && TimeWords.IsBlank(rows.Text(map[Role.Time])))
            {
                continue;
            }

            rowNumbers.Add(rows.Number);
            censoringMarks.Add(Fate.Unstated);
            foreach (var role in Roles.All)
            {
                var numbers = numbersOfRole[(int)role];
                if (numbers is not null)
                {
                    AddNumber(role, numbers, rows);
                }
            }

            foreach (var column in unused)
            {
                column.Add(rows.FreeText(column.Column));
            }

            foreach (var words in wordColumns)
            {
                var isCause = words.Role == Role.Mode;
                var text = isCause ? rows.FreeText(words.Column) : rows.Text(words.Column);
                words.Add(text, rows.Number);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNumber(Role role, NumberColumn numbers, DataRows rows)
    {
        var written = rows.Text(numbers.Column);
        var text = role == Role.Time ? TakeCensoringMark(written) : written;
        if (numbers.TryAdd(text, rows.StoredNumber(numbers.Column), rows.Number))
        {
            return;
        }

        if (IsLeftOpen(role, text))
        {
            numbers.AddEmpty();
        }
        else if (MayHoldAnything(role))
        {
            numbersOfRole[(int)role] = null;
            map.Drop(role);
        }
        else
        {
            throw NotANumber(role, written, rows.Number);
        }
    }

    /// <summary>Records any mark on the time of the current row, and returns the time without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> TakeCensoringMark(ReadOnlySpan<char> time)
    {
        var mark = TimeWords.CensoringMark(time);
        if (mark == Fate.Unstated)
        {
            return time;
        }

        censoringMarks[^1] = mark;
        return TimeWords.WithoutMark(time);
    }

    /// <summary>An interval may lack either end, and a table of intervals may lack the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLeftOpen(Role role, ReadOnlySpan<char> text) =>
        role switch
        {
            Role.Lower => TimeWords.IsBlank(text),
            Role.Upper => TimeWords.IsBlank(text) || TimeWords.IsInfinity(text),
            Role.Time => TimeWords.IsBlank(text) && map.Has(Role.Lower),
            _ => false,
        };

    /// <summary>Whether this is a stress that the user did not name and that the model has no use for.</summary>
    private bool MayHoldAnything(Role role)
    {
        if (role != Role.Stress || map.IsNamed(role) || acceleration is null)
        {
            return false;
        }

        return !StressChoice.NeedsStressColumn(acceleration);
    }

    private InvalidInputException NotANumber(Role role, ReadOnlySpan<char> written, int row)
    {
        var problem = written.IsEmpty ? "the value is missing." : $"{UserText.Quote(written)} is not a finite number.";
        var hint = role == Role.Removed ? "0 if none" : "with no unit";
        return map.Header.CellError(
            row,
            map[role],
            $"{problem} Write a plain number, {hint}, or delete the row if it is not a unit of the test."
        );
    }

    private void SettleDecimalMarks()
    {
        var columns = NumberColumns();
        var marksShown = columns.Select(numbers => numbers.Mark).Where(mark => mark is not null).Distinct().ToList();
        var agreed = marksShown.Count == 1 ? marksShown[0] : null;

        // Where the comma is the decimal mark, cells are separated by something else.
        var pointIsStandard = map.Header.Table.Separator is ',' or null;
        foreach (var numbers in columns)
        {
            numbers.Settle(agreed, pointIsStandard);
        }
    }
}
