namespace Overstress;

/// <summary>
/// Walks down a sheet, and shows a merged cell in each row that it covers. An empty row has no cells.
/// </summary>
internal sealed class SheetCursor(ISheet sheet, SheetSurvey survey) : IRowCursor
{
    private static readonly SheetCell CoveredAcross = new(CellKind.MergedAcross, Words: null, Number: null);

    private readonly IEnumerator<SheetRow> storedRows = sheet.Rows().GetEnumerator();
    private readonly SheetCell[] cells = new SheetCell[survey.Width];
    private readonly bool[] isMergedDown = new bool[survey.Width];

    /// <summary>The merged cells that reach this row, each with the value that it shows.</summary>
    private readonly List<(MergedRange Range, SheetCell Value)> openMerges = [];

    /// <summary>The first stored row that is not above this one.</summary>
    private SheetRow? nextStored;

    public int Number { get; private set; }

    public int Width { get; private set; }

    public bool MoveNext()
    {
        Array.Clear(cells, 0, Width);
        Array.Clear(isMergedDown, 0, Width);
        Number++;
        openMerges.RemoveAll(merge => merge.Range.Bottom < Number);
        var isStored = PlaceStoredCells();
        PlaceMergedCells();
        Width = isStored || openMerges.Count > 0 ? survey.Width : 0;
        return Number <= survey.LastRow || openMerges.Count > 0;
    }

    public ReadOnlySpan<char> Text(int column) => Cell(column).Text;

    public double? StoredNumber(int column) => Cell(column).Number;

    public CellKind Kind(int column) => Cell(column).Kind;

    public bool IsMergedDown(int column) => column < Width && isMergedDown[column];

    public void Dispose() => storedRows.Dispose();

    private SheetCell Cell(int column) => column < Width ? cells[column] : default;

    private bool PlaceStoredCells()
    {
        if (nextStored is null && storedRows.MoveNext())
        {
            nextStored = storedRows.Current;
        }

        if (nextStored?.Number != Number)
        {
            return false;
        }

        foreach (var (column, cell) in nextStored.Cells)
        {
            cells[column] = cell;
        }

        nextStored = null;
        return true;
    }

    private void PlaceMergedCells()
    {
        foreach (var range in survey.Merges[Number])
        {
            if (range.Left < cells.Length && !cells[range.Left].IsEmpty)
            {
                openMerges.Add((range, cells[range.Left]));
            }
        }

        foreach (var (range, value) in openMerges)
        {
            cells[range.Left] = value;
            isMergedDown[range.Left] = Number > range.Top;
            for (var column = range.Left + 1; column <= Math.Min(range.Right, cells.Length - 1); column++)
            {
                cells[column] = CoveredAcross;
            }
        }
    }
}
