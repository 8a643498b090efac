namespace Overstress;

/// <summary>Gathers the cells of the rows that are units into columns of numbers and of words.</summary>
internal sealed class UnitCells
{
    private readonly ColumnMap map;
    private readonly ReadOptions options;
    private readonly List<int> rowNumbers = [];
    private readonly LifeCells lives;
    private readonly CountCells[] counts;
    private readonly StressCells[] stresses;
    private readonly WordColumn[] wordColumns;
    private readonly List<UnusedColumn> unused;
    private readonly int timeColumn;

    public UnitCells(ColumnMap map, ReadOptions options)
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
    }

    public int RowCount => rowNumbers.Count;

    /// <inheritdoc cref="LifeCells.Main"/>
    public NumberColumn Times => lives.Main;

    public StressCells[] Stresses => stresses;

    public List<UnusedColumn> Unused => unused;

    public NumberColumn[] NumberColumns() =>
        [.. lives.Columns, .. counts.Select(cells => cells.Numbers), .. stresses.Select(cells => cells.Numbers)];

    /// <summary>Adds the current row, which may hold both a failure and a survivor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(DataRows rows)
    {
        if (map.SurvivorTimes is { } survivorTimes)
        {
            AddFailureAndSurvivor(rows, survivorTimes);
        }
        else
        {
            lives.Add(rows);
            AddRestOfRow(rows);
        }
    }

    public LifeColumns Finish(Remarks remarks, SkippedLines skipped)
    {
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
            EmptyRows = skipped.EmptyRows,
            Comments = skipped.Comments,
            RuledLines = skipped.RuledLines,
            SignsOnTimes = lives.Signs,
            Remarks = remarks,
            Units = new MeasurementUnits(timeUnit?.Name, UnitOf(Role.Stress), UnitOf(Role.Stress2)),
            UsesSurvivorTimes = usesSurvivorTimes,
        };
    }

    private NumberColumn Numbers(Role role) => new(map.Header, map[role], options.DecimalMark);

    private Link? LinkOf(Role role) => options.Acceleration?.Links.ElementAtOrDefault(role == Role.Stress ? 0 : 1);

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

    private string? UnitOf(Role role) => Array.Find(stresses, stress => stress.Role == role)?.Unit;
}
