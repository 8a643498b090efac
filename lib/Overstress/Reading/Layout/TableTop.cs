namespace Overstress;

/// <summary>The first rows of a table that are not empty, as trimmed text. The header is among them.</summary>
internal sealed class TableTop
{
    /// <summary>So long a run of rows with numbers in them means that the header has been passed.</summary>
    private const int RunOfData = 40;

    private readonly List<Row> rows = [];

    private TableTop(ITable table) => Table = table;

    public ITable Table { get; }

    public IReadOnlyList<Row> Rows => rows;

    public static TableTop Read(ITable table)
    {
        var top = new TableTop(table);
        using var cursor = table.Open();
        var rowsLikeData = 0;
        while (cursor.Number <= TableLimits.MostRows && cursor.MoveNext())
        {
            var cells = TrimmedCells(cursor);
            if (Array.TrueForAll(cells, cell => cell.Length == 0))
            {
                continue;
            }

            top.rows.Add(new Row(cursor.Number, cells));
            var isAllWords = Array.TrueForAll(cells, cell => cell.Length == 0 || char.IsLetter(cell[0]));
            rowsLikeData = isAllWords ? 0 : rowsLikeData + 1;
            if (rowsLikeData == RunOfData || top.rows.Count == TableLimits.MostRowsToHeader)
            {
                break;
            }
        }

        return top;
    }

    /// <summary>The text in a column of one of <see cref="Rows"/>; empty beyond their ends.</summary>
    public string Cell(int index, int column)
    {
        var exists = index < rows.Count && column < rows[index].Cells.Length;
        return exists ? rows[index].Cells[column] : "";
    }

    private static string[] TrimmedCells(IRowCursor cursor)
    {
        var cells = new string[cursor.Width];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = CellText.Trim(cursor.Text(column)).ToString();
        }

        return cells;
    }

    public sealed record Row(int Number, string[] Cells);
}
