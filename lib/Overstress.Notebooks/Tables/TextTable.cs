namespace Overstress.Notebooks;

/// <summary>Writes the first rows of a table as plain text, in aligned columns.</summary>
internal static class TextTable
{
    private const int MostRows = 500;

    public static string Write(TableLayout table)
    {
        var rows = Math.Min(table.RowCount, MostRows);
        var columns = Array.ConvertAll(table.Columns, column => PaddedTexts(column, rows));
        var lines = new List<string> { table.Caption };

        // Line 0 holds the headers.
        for (var line = 0; line <= rows; line++)
        {
            lines.Add(string.Join("  ", columns.Select(column => column[line])));
        }

        if (rows < table.RowCount)
        {
            lines.Add($"… and {table.RowCount - rows} more rows");
        }

        if (table.Note is not null)
        {
            lines.Add(table.Note.ToString());
        }

        return string.Join('\n', lines.Where(line => line.Length > 0).Select(line => line.TrimEnd()));
    }

    /// <summary>The header and the first cells, all as wide as the widest.</summary>
    private static List<string> PaddedTexts(ShownColumn column, int rows)
    {
        var texts = new List<string> { string.Join(' ', column.Header) };
        for (var row = 0; row < rows; row++)
        {
            var mark = column.Disagrees[row] ? TableLayout.DisagreementMark : "";
            texts.Add(mark + column.Cells[row].Text);
        }

        var width = texts.Max(text => text.Length);
        return texts.ConvertAll(text => text.PadRight(width));
    }
}
