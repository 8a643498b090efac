using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>
/// A file that is nothing but times: one on each line, or all along one. Several columns are never guessed.
/// </summary>
internal static partial class BareList
{
    private const string ColumnName = "time";

    /// <summary>A header made up for the list; null if the table is no such list.</summary>
    /// <param name="source">What messages call the file.</param>
    /// <param name="top">The first rows of a sheet, or of a text file that was not split into cells.</param>
    /// <param name="options">The user's options.</param>
    public static Header? Find(string source, TableTop top, ReadOptions options)
    {
        var rows = top.Rows.Select(row => row.Cells).Where(cells => !LineKinds.StartsLikeComment(cells[0])).ToList();
        var values = rows.SelectMany(cells => cells).Where(cell => cell.Length > 0).ToList();
        var isText = top.Table.Sheet is null;
        if (isText && top.IsWholeTable && values.Count > 0 && values.TrueForAll(PositionInVector().IsMatch))
        {
            var lines = values.Select(line => PositionInVector().Replace(line, ""));
            return AlongOneLine(source, top.Table, SplitLine(string.Join(' ', lines)));
        }

        if (rows.Count == 1 && top.IsWholeTable)
        {
            return AlongOneLine(source, top.Table, isText ? SplitLine(values[0]) : values);
        }

        if (values.Count == 0 || values.Count != rows.Count || !values.TrueForAll(IsOneTime))
        {
            return null;
        }

        if (isText)
        {
            RefuseIfTwoColumns(source, values, options);
        }

        var column = Array.FindIndex(rows[0], cell => cell.Length > 0);
        return MakeHeader(source, top.Table, column, width: rows[0].Length);
    }

    private static Header? AlongOneLine(string source, ITable table, List<string> values)
    {
        if (!values.TrueForAll(IsOneTime))
        {
            return null;
        }

        var description = table.Description.Replace(" of one column", "", StringComparison.Ordinal);

        // A sheet's own numbers come with a decimal point, as those of a comma-separated file do.
        var list = new ArrangedTable($"{description}, along one line", separator: null, values.Select(AsRow));
        return MakeHeader(source, list, column: 0, width: 1);
    }

    /// <summary>A mark on a time is for the reader of times to understand, or to ask about.</summary>
    private static bool IsOneTime(string text) =>
        WordGroups.IsOneValue(text) || WordGroups.IsOneValue(TimeWords.TimeOfSurvivor(text) ?? text.TrimEnd('*'));

    private static string[] AsRow(string value) => [value];

    /// <summary>
    /// Splits at the strongest separator there is, so that "1,5; 2,7" and "1,5 2,7" keep their decimal commas.
    /// </summary>
    private static List<string> SplitLine(string line)
    {
        var text = line.Trim('[', ']').TrimEnd(',', ';');
        if (text.Count(',') == 1 && NumberText.LooksLikeOne(text) && !text.Contains(' ', StringComparison.Ordinal))
        {
            return [text];
        }

        string[] separators = [";", "\t", ", ", " ", ","];
        var separator = Array.Find(separators, each => text.Contains(each, StringComparison.Ordinal)) ?? ",";
        return [.. text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>"910,1" could be a time and a status, and "910 105" a time and a stress.</summary>
    private static void RefuseIfTwoColumns(string source, List<string> lines, ReadOptions options)
    {
        var spaced = lines.Find(line => Word.Split(line).Count(word => word.IsNumber) > 1);
        if (spaced is not null)
        {
            throw CouldBeTwo(source, spaced, "add the first line time");
        }

        if (options.DecimalMark is null && lines.TrueForAll(line => line.Contains(',', StringComparison.Ordinal)))
        {
            throw CouldBeTwo(source, lines[0], "give the option --decimal-mark comma, or point if it marks thousands");
        }
    }

    private static InvalidInputException CouldBeTwo(string source, string line, string remedyForOne) =>
        new(
            $"{source} has no header, and {UserText.Quote(line)} could be one number or several. "
                + "If it is several, add a first line that names the columns, such as time and status, "
                + $"or put each time of a list on its own line. If it is one, {remedyForOne}."
        );

    private static Header MakeHeader(string source, ITable table, int column, int width)
    {
        var cells = Enumerable.Repeat("", width).ToArray();
        cells[column] = ColumnName;
        return new Header
        {
            Source = source,
            Table = new ListOfTimes(table),
            Cells = cells,
            Row = 0,
            UnitsRow = null,
            LinesAbove = 0,
        };
    }

    /// <summary>R begins each line of a printed vector with the position of its first value.</summary>
    [GeneratedRegex(@"^\[\d+\] +")]
    private static partial Regex PositionInVector();

    /// <summary>The same table, with a note on how it was taken.</summary>
    private sealed class ListOfTimes(ITable table) : ITable
    {
        public string Description => table.Description;

        public string? Sheet => table.Sheet;

        public IReadOnlyList<string> Notes =>
            [.. table.Notes, "There is no header, so each number was taken as a time."];

        public IReadOnlyList<string> Warnings => table.Warnings;

        public IRowCursor Open() => table.Open();
    }
}
