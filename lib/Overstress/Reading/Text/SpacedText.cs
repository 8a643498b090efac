using System.Text;

namespace Overstress;

/// <summary>Sees a text file as columns with spaces between them.</summary>
internal static class SpacedText
{
    /// <summary>The file as such a table; null if its first lines do not bear that out.</summary>
    public static ITable? Table(Stream stream, string path, Encoding encoding, string[] firstLines)
    {
        if (SpacedHeaderSearch.Find(firstLines) is not var (headerRow, columns))
        {
            return null;
        }

        var how = columns.IsAligned ? "aligned with spaces" : "separated by spaces";
        var cells = Rows(TextLines.Read(stream, path, encoding), path, headerRow, columns);
        return new ArrangedTable($"{encoding.WebName} text, {how}", separator: null, cells);
    }

    private static IEnumerable<string[]> Rows(
        IEnumerable<string> lines,
        string path,
        int headerRow,
        SpacedColumns columns
    )
    {
        var number = 0;
        foreach (var line in lines)
        {
            number++;
            var text = line.Trim();
            var words = Word.Split(line);
            if (number == headerRow)
            {
                yield return columns.Names;
            }
            else if (words.Count == 0 || LineKinds.IsRule(text) || LineKinds.StartsLikeComment(text))
            {
                yield return [text];
            }
            else if (number < headerRow)
            {
                // A title stays whole. A line of numbers is split, so that data above the header is noticed.
                var cells = words.Exists(word => word.IsNumber) ? columns.Split(words) : null;
                yield return cells ?? [text];
            }
            else
            {
                yield return columns.Split(words) ?? throw Unclear(path, number, words, columns);
            }
        }
    }

    private static InvalidInputException Unclear(string path, int row, List<Word> words, SpacedColumns columns) =>
        new(
            $"{path}, row {row}: the header has {columns.Names.Length} columns and this row has {words.Count}, "
                + "so it is not clear which value belongs where. Write \"\" for an empty cell, and put a value "
                + "of several words in quotation marks. If the line is a remark, start it with '# '."
        );
}
