namespace Overstress;

/// <summary>
/// Tells a note of several lines from a stray quotation mark, which takes in the rows that follow as if they were one.
/// </summary>
/// <param name="cursor">The table, at the row with the note.</param>
/// <param name="separator">The character between its cells.</param>
/// <param name="numberColumns">The columns in which a row of data has numbers.</param>
internal sealed class SwallowedRows(IRowCursor cursor, char separator, int[] numberColumns)
{
    /// <summary>NA, inf and the like stand for an open end.</summary>
    private const int LongestOpenEnd = 3;

    /// <summary>Whether the cell, without its quotation marks, would make more rows of data.</summary>
    public bool AreIn(int column)
    {
        var cells = cursor.TrimmedCells();
        var lines = Array.ConvertAll(cells[column].Split('\n'), line => line.Split(separator));
        if (lines.Length < 2)
        {
            return false;
        }

        string[] firstRow = [.. cells[..column], .. lines[0]];
        string[] lastRow = [.. lines[^1], .. cells[(column + 1)..]];
        var endsInItsColumn = lines[^1].Length > column;
        var isTwoRows = endsInItsColumn && IsData(firstRow, like: cells) && IsData(lastRow, like: cells);
        return isTwoRows || lines[1..^1].Any(line => IsData(line, like: cells));
    }

    private bool IsData(string[] line, string[] like)
    {
        if (line.Length < 2 || line.Length <= numberColumns.Max())
        {
            return false;
        }

        var numbers = 0;
        foreach (var column in numberColumns)
        {
            // Where the rows have units or dates, a value need only start as a number.
            var value = CellText.Trim(line[column]);
            var isPlainColumn = column < like.Length && NumberText.LooksLikeOne(like[column]);
            if (isPlainColumn ? NumberText.LooksLikeOne(value) : LineKinds.StartsLikeNumber(value))
            {
                numbers++;
            }
            else if (value.Length > LongestOpenEnd)
            {
                return false;
            }
        }

        return numbers > 0;
    }
}
