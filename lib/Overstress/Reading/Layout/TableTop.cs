namespace Overstress;

/// <summary>The first rows of a table that are not empty or ruled, as trimmed text. The header is among them.</summary>
internal sealed class TableTop
{
    /// <summary>So long a run of rows with numbers in them means that the header has been passed.</summary>
    private const int RunOfData = 40;

    private readonly List<Row> rows = [];

    private TableTop(ITable table) => Table = table;

    public ITable Table { get; }

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>Whether the table ends with these rows.</summary>
    public bool IsWholeTable { get; private set; }

    public static TableTop Read(ITable table)
    {
        var top = new TableTop(table);
        using var cursor = table.Open();
        var rowsLikeData = 0;
        while (cursor.Number <= TableLimits.MostRows && cursor.MoveNext())
        {
            var cells = cursor.TrimmedCells();
            if (Array.TrueForAll(cells, cell => cell.Length == 0) || LineKinds.IsRule(cells))
            {
                continue;
            }

            var row = new Row(cursor.Number, cells);
            top.rows.Add(row);
            rowsLikeData = row.LooksLikeData ? rowsLikeData + 1 : 0;
            if (rowsLikeData == RunOfData || top.rows.Count == TableLimits.MostRowsToHeader)
            {
                return top;
            }
        }

        top.IsWholeTable = true;
        return top;
    }

    /// <summary>The text in a column of one of <see cref="Rows"/>; empty beyond their ends.</summary>
    public string Cell(int index, int column)
    {
        var exists = index < rows.Count && column < rows[index].Cells.Length;
        return exists ? rows[index].Cells[column] : "";
    }

    public sealed record Row(int Number, string[] Cells)
    {
        public bool IsComment => LineKinds.StartsLikeComment(Cells[0]);

        public bool LooksLikeData => !IsComment && Array.Exists(Cells, cell => LineKinds.StartsLikeNumber(cell));
    }
}
