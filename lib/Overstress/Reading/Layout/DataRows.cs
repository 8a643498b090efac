namespace Overstress;

/// <summary>
/// Walks down the rows of data under a header. Every row is either shown, counted as empty, ruled or a comment, or
/// refused.
/// </summary>
/// <param name="header">The header.</param>
/// <param name="timeColumn">The column in which a number tells a row of data from a comment.</param>
/// <param name="numberColumns">The columns in which numbers tell a row of data from a title.</param>
internal sealed class DataRows(Header header, int timeColumn, int[] numberColumns) : IDisposable
{
    /// <summary>Empty rows are not data, but there must be an end to them too.</summary>
    private const int MostRowsOfAnyKind = 2 * TableLimits.MostRows;

    private readonly IRowCursor cursor = header.Table.Open();
    private readonly char? separator = header.Table.Separator;
    private readonly bool isSheet = header.Table.Sheet is not null;
    private readonly int lastHeaderRow = header.UnitsRow ?? header.Row;
    private int dataRows;

    /// <summary>The row's number as a spreadsheet would show it.</summary>
    public int Number => cursor.Number;

    /// <summary>The empty rows before the last row of data. Those after it are not worth a note.</summary>
    public int EmptyRows { get; private set; }

    public int Comments { get; private set; }

    /// <summary>The lines of dashes and the like, wherever they stand.</summary>
    public int RuledLines { get; private set; }

    /// <summary>The trimmed text of a cell in this row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(int column) => CellText.Trim(cursor.Text(column));

    /// <inheritdoc cref="IRowCursor.StoredNumber"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? StoredNumber(int column) => cursor.StoredNumber(column);

    /// <inheritdoc cref="IRowCursor.Kind"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind Kind(int column) => isSheet ? cursor.Kind(column) : CellKind.Plain;

    /// <inheritdoc cref="IRowCursor.IsMergedDown"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMergedDown(int column) => isSheet && cursor.IsMergedDown(column);

    /// <summary>Refuses a cell of a workbook whose value is lost. Call it for each cell that is used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireValue(int column)
    {
        if (Kind(column) is CellKind.Error or CellKind.UnsavedFormula or CellKind.MergedAcross)
        {
            throw header.CellError(Number, column, LostValue.Explain(Kind(column), Text(column)));
        }
    }

    /// <summary>Moves to the next row of data, and says whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        var emptyRowsPassed = 0;
        while (cursor.MoveNext())
        {
            RefuseTooManyRows();
            if (IsRuled())
            {
                RuledLines++;
            }
            else if (cursor.Number <= lastHeaderRow)
            {
                RefuseDataAboveHeader();
            }
            else if (isSheet ? IsSpare() : IsEmptyFrom(firstColumn: 0))
            {
                emptyRowsPassed++;
            }
            else if (IsComment())
            {
                Comments++;
            }
            else
            {
                RefuseCellsBeyondHeader();
                EmptyRows += emptyRowsPassed;
                dataRows++;
                return true;
            }
        }

        RefuseNoData();
        return false;
    }

    /// <summary>
    /// The trimmed text of a cell that may hold anything, such as a note. A quotation mark left open there would
    /// swallow the rows that follow, and nothing else would show it.
    /// </summary>
    public ReadOnlySpan<char> FreeText(int column)
    {
        var text = Text(column);
        if (separator is not null && text.Contains('\n') && HasSwallowedRows(column))
        {
            throw header.CellError(
                Number,
                column,
                "a quotation mark opens here and takes in the rows that follow. Close it, or remove it. "
                    + "If those lines are a note, put it on one line."
            );
        }

        return text;
    }

    public void Dispose() => cursor.Dispose();

    private bool HasSwallowedRows(int column) =>
        new SwallowedRows(cursor, separator!.Value, [timeColumn, .. numberColumns]).AreIn(column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRuled() => LineKinds.CouldBeInRule(Text(timeColumn)) && LineKinds.IsRule(cursor.TrimmedCells());

    private bool IsSpare() => new SpareRows(cursor, header, timeColumn, numberColumns).IsSpare();

    private bool IsEmptyFrom(int firstColumn)
    {
        for (var column = firstColumn; column < cursor.Width; column++)
        {
            if (!Text(column).IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsComment() =>
        LineKinds.StartsLikeComment(Text(column: 0)) && !NumberText.LooksLikeOne(Text(timeColumn));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefuseTooManyRows()
    {
        var isOneTooMany = dataRows == TableLimits.MostRows && !IsEmptyFrom(firstColumn: 0);
        if (isOneTooMany || cursor.Number > MostRowsOfAnyKind)
        {
            throw TableLimits.TooManyRows(header.Source);
        }
    }

    private void RefuseDataAboveHeader()
    {
        // One number alone may well belong to a title.
        var looksLikeData =
            Number < header.Row
            && numberColumns.Length > 1
            && !LineKinds.StartsLikeComment(Text(column: 0))
            && numberColumns.All(column => NumberText.LooksLikeOne(Text(column)));
        if (looksLikeData)
        {
            throw new InvalidInputException(
                $"{header.Source}, row {Number}: this looks like data, but it stands above the header "
                    + $"in row {header.Row}. Move it below the header if it is a unit; if not, start it with '# '."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefuseCellsBeyondHeader()
    {
        var width = header.Cells.Length;
        if (!IsEmptyFrom(width))
        {
            throw new InvalidInputException(
                $"{header.Source}, row {Number}: there are {cursor.Width} cells, but the header has {width}. "
                    + "Put any value that holds the separator, such as a decimal comma, in quotation marks, "
                    + "or give each column its name in the header."
            );
        }
    }

    private void RefuseNoData()
    {
        if (dataRows == 0)
        {
            throw new InvalidInputException(
                $"{header.Source} has a header in row {header.Row}, but no rows of data under it. "
                    + "Add a row for each unit."
            );
        }
    }
}
