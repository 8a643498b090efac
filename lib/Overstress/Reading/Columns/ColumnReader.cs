namespace Overstress;

/// <summary>Walks down the rows of data, and decides which of them are units.</summary>
internal sealed class ColumnReader
{
    private readonly ColumnMap map;
    private readonly ReadOptions options;
    private readonly UnitCells cells;
    private readonly LabelledRows labelled;
    private readonly int timeColumn;

    private SkippedLines skipped;

    private ColumnReader(ColumnMap map, ReadOptions options, List<LabelledRow> labelledUnits)
    {
        this.map = map;
        this.options = options;
        timeColumn = map.TimeColumns[0];
        cells = new UnitCells(map, options);
        labelled = new LabelledRows(map, cells.Unused, [.. labelledUnits.Select(row => row.Row)]);
    }

    /// <summary>Reads the columns. A stress that holds words and is not needed loses its role in the map.</summary>
    public static LifeColumns Read(ColumnMap map, ReadOptions options)
    {
        var reader = ReadRows(map, options, labelledUnits: []);

        // Only all the other rows show whether a label such as "Max" marks a summary. If not, its row is needed too.
        List<LabelledRow> labelledUnits = [];
        if (reader.labelled.Rows.Count > 0)
        {
            labelledUnits = new SummaryJudge(
                reader.labelled.Rows,
                map,
                reader.cells.Unused,
                reader.cells.Times
            ).FindUnits();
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

    /// <summary>Reads every row, or gives up at a stress that is no number and that nothing needs.</summary>
    private bool TryAddRows()
    {
        var numberColumns = Array.ConvertAll(cells.NumberColumns(), numbers => numbers.Column);
        using var rows = new DataRows(map.Header, Math.Max(map[Role.Time], map[Role.Upper]), numberColumns);
        try
        {
            AddRows(rows);
            Array.ForEach(cells.Stresses, stress => stress.RefuseGaps());
        }
        catch (InvalidInputException)
            when (Array.Exists(cells.Stresses, stress => stress.HasFailed && MayHoldAnything(stress.Role)))
        {
            return false;
        }

        skipped = new SkippedLines(rows.EmptyRows, rows.Comments, rows.RuledLines);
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
        while (rows.MoveNext())
        {
            var time = rows.Text(timeColumn);
            if (!labelled.Take(rows, time, cells.RowCount) && !TakesRowWithoutTime(rows, time))
            {
                cells.Add(rows);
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

        return time.IsEmpty && cells.Stresses.Length > 0 && TakesHeading(rows);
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

        Array.ForEach(cells.Stresses, stress => stress.TakeHeading(rows));
        return true;
    }

    private LifeColumns Finish(List<LabelledRow> labelledUnits)
    {
        var remarks = new Remarks();
        labelled.Finish(remarks, labelledUnits, cells.RowCount);
        var columns = cells.Finish(remarks, skipped);
        LetterCauses.Settle(columns);
        return columns;
    }
}
