namespace Overstress.Notebooks;

/// <summary>
/// Splits a table that would not fit the page's column on a laptop. Each part repeats the columns that name the rows,
/// and a group of columns stays together if it can. Widths are in pixels, for a wide font such as DejaVu Sans.
/// </summary>
internal static class TableWidth
{
    /// <summary>A column with a text of more characters than this may wrap.</summary>
    public const int LongText = 40;

    private const double PageColumn = 905;
    private const double Padding = 19;
    private const double WrappedText = 202;
    private const double Letter = 9.1;
    private const double NarrowLetter = 4.8;
    private const string NarrowLetters = " \u202f.,:;()[]-fijlrtI⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    // Headers are bold, and errors are in small print.
    private const double Bold = 1.1;
    private const double Small = 0.85;

    /// <summary>Whether it is a column of long text, which takes several lines.</summary>
    public static bool Wraps(ShownColumn column) =>
        !column.HasNumbers && column.Cells.Any(cell => cell.Text.Length > LongText);

    /// <summary>The columns of each part. A table that fits has one part.</summary>
    public static List<ShownColumn[]> Parts(ShownColumn[] columns)
    {
        if (Width(columns) - SavedByWrappingNames(columns) <= PageColumn)
        {
            return [columns];
        }

        var labels = RowLabels(columns);
        var room = PageColumn - Width(labels);
        List<List<ShownColumn>> parts =
        [
            [],
        ];
        foreach (var group in GroupsThatFit(columns[labels.Length..], level: 0, room))
        {
            if (parts[^1].Count > 0 && Width(parts[^1]) + Width(group) > room)
            {
                parts.Add([]);
            }

            parts[^1].AddRange(group);
        }

        return parts.ConvertAll(part => labels.Concat(part).ToArray());
    }

    /// <summary>In a table of intervals, the style sheet lets the first column wrap to about half its width.</summary>
    private static double SavedByWrappingNames(ShownColumn[] columns)
    {
        var hasIntervals = columns.Any(column => column.Cells.Any(cell => cell.Limits is not null));
        if (!hasIntervals || columns[0].Cells.Any(cell => cell.Value is not null || cell.Text.Length > LongText))
        {
            return 0;
        }

        var longestWord = columns[0].Cells.SelectMany(cell => cell.Text.Split(' ')).Max(Width);
        var whole = Width(columns[0]);
        return Math.Min(whole / 2, whole - Padding - longestWord);
    }

    /// <summary>The text and counts that start the rows, up to half the page; at least the first column.</summary>
    private static ShownColumn[] RowLabels(ShownColumn[] columns)
    {
        var count = 1;
        while (count < columns.Length && columns[count].CanNameRows && Width(columns[..(count + 1)]) < PageColumn / 2)
        {
            count++;
        }

        return columns[..count];
    }

    /// <summary>Runs of columns under one header at this level. A run that is too wide is split at the next.</summary>
    private static IEnumerable<ShownColumn[]> GroupsThatFit(ShownColumn[] columns, int level, double room)
    {
        var first = 0;
        while (first < columns.Length)
        {
            var name = columns[first].Header[level];
            bool IsUnderName(ShownColumn column) => column.Header.Length > level + 1 && column.Header[level] == name;

            var count = Math.Max(1, columns.Skip(first).TakeWhile(IsUnderName).Count());
            var group = columns[first..(first + count)];
            var staysWhole = count == 1 || Width(group) <= room;
            foreach (var part in staysWhole ? [group] : GroupsThatFit(group, level + 1, room))
            {
                yield return part;
            }

            first += count;
        }
    }

    private static double Width(IEnumerable<ShownColumn> columns) => columns.Sum(Width);

    /// <summary>The least width: a header wraps between its words.</summary>
    private static double Width(ShownColumn column)
    {
        var header = Bold * column.Header[^1].Split(' ').Max(Width);
        var cells = column.Cells.Select((cell, row) => Width(cell, column.Disagrees[row]));
        return Padding + cells.Append(header).Max();
    }

    private static double Width(Shown cell, bool isMarked)
    {
        if (cell.Value is null && cell.Text.Length > LongText)
        {
            return WrappedText;
        }

        var mark = isMarked ? Width(TableLayout.DisagreementMark) : 0;
        var error = cell.Limits is null ? cell.Text.IndexOf('±') : -1;
        if (error < 0)
        {
            return mark + Width(cell.Text);
        }

        return mark + Width(cell.Text[..error]) + (Small * Width(cell.Text[error..]));
    }

    private static double Width(string text) =>
        text.Sum(symbol => NarrowLetters.Contains(symbol) ? NarrowLetter : Letter);
}
