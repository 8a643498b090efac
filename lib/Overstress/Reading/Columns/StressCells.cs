namespace Overstress;

/// <summary>Reads a column of stress, which may be written in every row or once for each block of rows.</summary>
internal sealed class StressCells(ColumnMap map, Role role, NumberColumn numbers, Link? link)
{
    private readonly StressUnitCells cells = new(map, role, numbers, link);
    private readonly int column = numbers.Column;

    private int writtenRows;
    private int filledRows;
    private int? firstFilledRow;
    private int emptyRowsAtLastValue;
    private bool wasLastWritten;

    /// <summary>Whether two rows in a run have one stress written out, which shows that empty cells are gaps.</summary>
    private bool isWrittenInEachRow;

    /// <summary>A stress that stood in a row of its own, above its block.</summary>
    private Heading? heading;

    public Role Role => role;

    public NumberColumn Numbers => numbers;

    public string? Unit => cells.Unit;

    /// <summary>Whether a cell of this column was refused.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Adds the stress of the current row.</summary>
    /// <exception cref="InvalidInputException">The cell gives none.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(DataRows rows)
    {
        // It stays set if anything below throws.
        HasFailed = true;
        rows.RequireValue(column);
        var text = rows.Text(column);
        if (text.IsEmpty)
        {
            AddFromAbove(rows);
        }
        else if (!char.IsAsciiDigit(text[0]) && numbers.Count > 0 && TimeWords.IsDitto(text))
        {
            numbers.RepeatLast();
        }
        else
        {
            AddWritten(text, rows);
        }

        emptyRowsAtLastValue = rows.EmptyRows;
        HasFailed = false;
    }

    /// <summary>Keeps the stress of the current row, which holds nothing else, for the rows under it.</summary>
    public void TakeHeading(DataRows rows)
    {
        rows.RequireValue(column);
        if (!rows.Text(column).IsEmpty)
        {
            RefuseUnusedHeading();
            heading = new Heading(
                rows.Text(column).ToString(),
                rows.StoredNumber(column),
                rows.Kind(column),
                rows.Number
            );
        }
    }

    /// <summary>Refuses empty cells that are more likely gaps than parts of a block.</summary>
    public void RefuseGaps()
    {
        RefuseUnusedHeading();
        if (firstFilledRow is int row && (isWrittenInEachRow || filledRows < writtenRows))
        {
            HasFailed = true;
            throw Missing(row);
        }
    }

    public void Finish(Remarks remarks)
    {
        cells.Finish(remarks);
        if (firstFilledRow is not null)
        {
            remarks.Note($"{map.Quote(column)} is written once for each block, so an empty cell has the value above.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWritten(ReadOnlySpan<char> text, DataRows rows)
    {
        RefuseUnusedHeading();
        var previous = numbers.Last;
        cells.Add(text, rows.StoredNumber(column), rows.Kind(column), rows.Number);

        // A merged cell is written once, however many rows it covers.
        var isWritten = !rows.IsMergedDown(column);
        isWrittenInEachRow |= wasLastWritten && isWritten && numbers.Last == previous;
        writtenRows += isWritten ? 1 : 0;
        wasLastWritten = isWritten;
    }

    private void AddFromAbove(DataRows rows)
    {
        wasLastWritten = false;
        firstFilledRow ??= rows.Number;
        filledRows++;
        if (heading is not null)
        {
            cells.Add(heading.Text, heading.StoredNumber, heading.Kind, heading.Row);
            heading = null;
            return;
        }

        // An empty row ends a block.
        if (numbers.Count == 0 || rows.EmptyRows > emptyRowsAtLastValue)
        {
            throw Missing(rows.Number);
        }

        numbers.RepeatLast();
    }

    /// <summary>A stress with no block under it is a unit whose time was left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefuseUnusedHeading()
    {
        if (heading is not null)
        {
            const string Problem = $"the value is missing. {LifeCells.HowToWriteTime}";
            throw map.Header.CellError(heading.Row, map.TimeColumns[0], Problem);
        }
    }

    private InvalidInputException Missing(int row) =>
        map.Header.CellError(
            row,
            column,
            "the value is missing. Write the stress in every row, or only in the first row of each block."
        );

    private sealed record Heading(string Text, double? StoredNumber, CellKind Kind, int Row);
}
