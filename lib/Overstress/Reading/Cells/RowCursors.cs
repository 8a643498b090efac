namespace Overstress;

/// <summary>Copies a row out of a cursor.</summary>
internal static class RowCursors
{
    public static string[] UntrimmedCells(this IRowCursor cursor)
    {
        var cells = new string[cursor.Width];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = cursor.Text(column).ToString();
        }

        return cells;
    }

    public static string[] TrimmedCells(this IRowCursor cursor) =>
        Array.ConvertAll(cursor.UntrimmedCells(), cell => CellText.Trim(cell).ToString());
}
