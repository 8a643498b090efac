namespace Overstress.Cli.Fitting;

/// <summary>Lays out tables and paragraphs for a terminal.</summary>
internal static class PlainText
{
    private const int LineWidth = 100;
    private const string Indent = "  ";
    private const string ColumnGap = "   ";

    /// <summary>A line for each row, with every column as wide as its widest cell.</summary>
    public static IEnumerable<string> Table(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows[0].Length];
        for (var column = 0; column < widths.Length; column++)
        {
            widths[column] = rows.Max(row => row[column].Length);
        }

        foreach (var row in rows)
        {
            var cells = row.Select((cell, column) => cell.PadRight(widths[column]));
            var line = Indent + string.Join(ColumnGap, cells);
            yield return line.TrimEnd();
        }
    }

    /// <summary>
    /// The lines of a paragraph, broken at spaces. From a word longer than a line, the rest stays whole.
    /// </summary>
    public static IEnumerable<string> Wrap(string paragraph)
    {
        var rest = paragraph;
        while (rest.Length > LineWidth)
        {
            var lastSpace = rest.LastIndexOf(' ', LineWidth);
            if (lastSpace <= 0)
            {
                break;
            }

            yield return rest[..lastSpace];
            rest = rest[(lastSpace + 1)..];
        }

        yield return rest;
    }
}
