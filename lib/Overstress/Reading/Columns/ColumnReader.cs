namespace Overstress;

/// <summary>Reads the rows of data, and gathers their cells into columns of numbers and of words.</summary>
internal sealed class ColumnReader
{
    private readonly ColumnMap map;
    private readonly ReadOptions options;
    private readonly List<int> rowNumbers = [];
    private readonly LifeCells lives;
    private readonly CountCells[] counts;
    private readonly StressCells[] stresses;
    private readonly WordColumn[] wordColumns;
    private readonly List<UnusedColumn> unused;
    private readonly LabelledRows labelled;
    private readonly int timeColumn;

    private int emptyRows;
    private int comments;
    private int ruledLines;

    private ColumnReader(ColumnMap map, ReadOptions options, List<LabelledRow> labelledUnits)
    {
        this.map = map;
        this.options = options;
        timeColumn = map.TimeColumns[0];
        lives = new LifeCells(map, options.DecimalMark);
        var roles = map.UsedRoles.ToList();
        counts =
        [
            .. roles
                .Where(role => role is Role.Count or Role.Removed)
                .Select(role => new CountCells(map, role, Numbers(role))),
        ];
        stresses =
        [
            .. roles.Where(Roles.IsStress).Select(role => new StressCells(map, role, Numbers(role), LinkOf(role))),
        ];
        wordColumns = [.. roles.Where(Roles.HoldsWords).Select(role => new WordColumn(role, map[role]))];
        unused = [.. map.Unused.Select(column => new UnusedColumn(map, column))];
        labelled = new LabelledRows(map, unused, [.. labelledUnits.Select(row => row.Row)]);
    }

    /// <summary>Reads the columns. A stress that holds words and is not needed loses its role in the map.</summary>
    public static LifeColumns Read(ColumnMap map, ReadOptions options)
    {
        var reader = ReadRows(map, options, labelledUnits: []);

        // Only all the other rows show whether a label such as "Max" marks a summary. If not, its row is needed too.
        List<LabelledRow> labelledUnits = [];
        if (reader.labelled.Rows.Count > 0)
        {
            labelledUnits = new SummaryJudge(reader.labelled.Rows, map, reader.unused, reader.lives.Main).FindUnits();
        }

        if (labelledUnits.Count > 0)
        {
            reader = ReadRows(map, options, labelledUnits);
        }

        return reader.Finish(labelledUnits);
    }

    private static ColumnReader ReadRows(ColumnMap map, ReadOptions options, List<LabelledRow> labelledUnits)
    {
        var reader = new ColumnReader(map, options, labelledUnits);
        if (reader.TryAddRows())
        {
            return reader;
        }

        map.Drop(Role.Stress);
        return ReadRows(map, options, labelledUnits);
    }

    private NumberColumn Numbers(Role role) => new(map.Header, map[role], options.DecimalMark);

    private Link? LinkOf(Role role) => options.Acceleration?.Links.ElementAtOrDefault(role == Role.Stress ? 0 : 1);

    private NumberColumn[] NumberColumns() =>
        [.. lives.Columns, .. counts.Select(cells => cells.Numbers), .. stresses.Select(cells => cells.Numbers)];

    /// <summary>Reads every row, or gives up at a stress that is no number and that nothing needs.</summary>
    private bool TryAddRows()
    {
        var numberColumns = Array.ConvertAll(NumberColumns(), numbers => numbers.Column);
        using var rows = new DataRows(map.Header, Math.Max(map[Role.Time], map[Role.Upper]), numberColumns);
        try
        {
            AddRows(rows);
            Array.ForEach(stresses, stress => stress.RefuseGaps());
        }
        catch (InvalidInputException)
            when (Array.Exists(stresses, stress => stress.HasFailed && MayHoldAnything(stress.Role)))
        {
            return false;
        }

        emptyRows = rows.EmptyRows;
        comments = rows.Comments;
        ruledLines = rows.RuledLines;
        return true;
    }

    /// <summary>Whether this is a stress that the user did not name and that the model has no use for.</summary>
    private bool MayHoldAnything(Role role) =>
        role == Role.Stress
        && !map.IsNamed(role)
        && options.Acceleration is { } model
        && !StressChoice.NeedsStressColumn(model);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(DataRows rows)
    {
        var survivorTimes = map.SurvivorTimes;
        while (rows.MoveNext())
        {
            var time = rows.Text(timeColumn);
            if (labelled.Take(rows, time, rowNumbers.Count) || TakesRowWithoutTime(rows, time))
            {
                continue;
            }

            if (survivorTimes is null)
            {
                lives.Add(rows);
                AddRestOfRow(rows);
            }
            else
            {
                AddFailureAndSurvivor(rows, survivorTimes);
            }
        }
    }

    /// <summary>Passes over the end of a short column, and takes a stress that stands alone above its block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakesRowWithoutTime(DataRows rows, ReadOnlySpan<char> time)
    {
        if (map.SkipsEmptyTimes)
        {
            return TimeWords.IsBlank(time);
        }

        return time.IsEmpty && stresses.Length > 0 && TakesHeading(rows);
    }

    private bool TakesHeading(DataRows rows)
    {
        for (var column = 0; column < map.Header.Cells.Length; column++)
        {
            if (!rows.Text(column).IsEmpty && column != map[Role.Stress] && column != map[Role.Stress2])
            {
                return false;
            }
        }

        Array.ForEach(stresses, stress => stress.TakeHeading(rows));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFailureAndSurvivor(DataRows rows, SurvivorTimes survivors)
    {
        var lacksFailure = survivors.LacksFailure(rows, timeColumn);
        var hasSurvivor = (lacksFailure || survivors.IsList) && survivors.HasTime(rows);
        if (!lacksFailure || !hasSurvivor)
        {
            lives.Add(rows);
            AddRestOfRow(rows);
        }

        if (!hasSurvivor)
        {
            return;
        }

        if (!lacksFailure && counts.Length > 0)
        {
            throw map.Header.CellError(
                rows.Number,
                counts[0].Numbers.Column,
                "the row has both a failure and a survivor, and this could count either. Give each a row of its own."
            );
        }

        rows.RequireValue(timeColumn);
        lives.AddSurvivor(rows, survivors.Column);
        AddRestOfRow(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRestOfRow(DataRows rows)
    {
        var isSameRow = rowNumbers.Count > 0 && rowNumbers[^1] == rows.Number;
        rowNumbers.Add(rows.Number);
        foreach (var count in counts)
        {
            count.Add(rows);
        }

        foreach (var stress in stresses)
        {
            if (isSameRow)
            {
                stress.Numbers.RepeatLast();
            }
            else
            {
                stress.Add(rows);
            }
        }

        foreach (var column in unused)
        {
            column.Add(rows.FreeText(column.Column));
        }

        foreach (var words in wordColumns)
        {
            rows.RequireValue(words.Column);
            var text = words.Role == Role.Mode ? rows.FreeText(words.Column) : rows.Text(words.Column);
            words.Add(isSameRow ? "" : text, rows.Number);
        }
    }

    private LifeColumns Finish(List<LabelledRow> labelledUnits)
    {
        var remarks = new Remarks();
        labelled.Finish(remarks, labelledUnits, rowNumbers.Count);
        lives.Finish(remarks);
        Array.ForEach(stresses, stress => stress.Finish(remarks));
        NumberColumn.SettleTogether(NumberColumns(), map.Header.Table);

        var usesSurvivorTimes = lives.SurvivorTimesUsed > 0;
        var passedOver = unused.FindAll(column => !usesSurvivorTimes || column.Column != map.SurvivorTimes!.Column);
        var timeUnit = lives.Unit ?? UnitColumn.TimeUnitIn(passedOver);
        return new LifeColumns
        {
            Map = map,
            RowNumbers = rowNumbers,
            CensoringMarks = lives.Marks,
            NumberColumns = NumberColumns(),
            Causes = Array.Find(wordColumns, words => words.Role == Role.Mode),
            Statuses = StatusColumn.AllOf(map, wordColumns, options.Failed),
            Unused = [.. passedOver],
            EmptyRows = emptyRows,
            Comments = comments,
            RuledLines = ruledLines,
            SignsOnTimes = lives.Signs,
            Remarks = remarks,
            Units = new MeasurementUnits(timeUnit?.Name, UnitOf(Role.Stress), UnitOf(Role.Stress2)),
            UsesSurvivorTimes = usesSurvivorTimes,
        };
    }

    private string? UnitOf(Role role) => Array.Find(stresses, stress => stress.Role == role)?.Unit;
}
