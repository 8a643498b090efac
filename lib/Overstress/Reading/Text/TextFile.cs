using System.Text;

namespace Overstress;

/// <summary>Finds the ways in which a text file could be split into cells.</summary>
internal static class TextFile
{
    private const string UsualSeparators = ",;\t|";

    /// <summary>Excel's way to name the separator in the first line, as in <c>sep=;</c>.</summary>
    private const string SeparatorPrefix = "sep=";

    /// <summary>The parser cannot split at these.</summary>
    private const string NeverSeparators = "\n\"\\\0";

    /// <summary>How far into the text to look for separators.</summary>
    private const int CharactersToInspect = 1 << 16;

    private const int ChunkBytes = 1 << 20;

    /// <summary>
    /// The file under each separator that it could have, starting with none. Which has the best header is decided
    /// later.
    /// </summary>
    public static List<ITable> Tables(Stream stream, string path, Encoding encoding)
    {
        RefuseTooManyLines(stream, path);
        var start = FirstCharacters(stream, encoding);
        if (DeclaredSeparator(start) is char declared)
        {
            return [new TextTable(stream, path, encoding, declared)];
        }

        List<ITable> tables = [new TextTable(stream, path, encoding, TextTable.NoSeparator)];
        var lines = WholeLines(start);
        var mayBePadded = start.AsSpan().ContainsAny(Word.UsualBlanks) && !IsEvenlyTabbed(lines);
        var spaced = mayBePadded ? SpacedText.Table(stream, path, encoding, lines) : null;
        if (spaced is not null)
        {
            tables.Add(spaced);
        }

        foreach (var separator in UsualSeparators.Where(start.Contains))
        {
            var table = new TextTable(stream, path, encoding, separator);
            tables.Add(separator == '\t' && mayBePadded ? TabbedText.Table(table, path) : table);
        }

        return tables;
    }

    /// <summary>Whether one tab parts the first names and every line has as many, as in a plain TSV file.</summary>
    private static bool IsEvenlyTabbed(string[] lines)
    {
        var names = lines.Length == 0 ? [] : lines[0].Split('\t', StringSplitOptions.TrimEntries);
        if (names.Length < 2 || Array.IndexOf(names, "") >= 0 || lines[0].Contains("  ", StringComparison.Ordinal))
        {
            return false;
        }

        return Array.TrueForAll(lines, line => line.Length == 0 || line.AsSpan().Count('\t') == names.Length - 1);
    }

    private static string[] WholeLines(string start)
    {
        var lines = start.Split('\n');
        var isLastCutOff = start.Length == CharactersToInspect;
        return isLastCutOff ? lines[..^1] : lines;
    }

    private static string FirstCharacters(Stream stream, Encoding encoding)
    {
        using var text = new LineFeedReader(stream, encoding);
        var buffer = new char[CharactersToInspect];
        var length = text.ReadBlock(buffer);
        return new string(buffer, 0, length);
    }

    private static char? DeclaredSeparator(string start)
    {
        var text = start.TrimStart('\uFEFF', '"');
        var hasPrefix = text.StartsWith(SeparatorPrefix, StringComparison.OrdinalIgnoreCase);
        if (!hasPrefix || text.Length == SeparatorPrefix.Length)
        {
            return null;
        }

        var declared = text[SeparatorPrefix.Length];
        var canSeparate =
            char.IsAscii(declared)
            && !char.IsLetterOrDigit(declared)
            && !NeverSeparators.Contains(declared, StringComparison.Ordinal);
        return canSeparate ? declared : null;
    }

    /// <summary>Counting line ends is quick, and spares reading ten million rows only to refuse them.</summary>
    private static void RefuseTooManyLines(Stream stream, string path)
    {
        // A line takes at least one byte.
        if (stream.Length <= TableLimits.MostRows)
        {
            return;
        }

        stream.Position = 0;
        var lineFeeds = 0L;
        var carriageReturns = 0L;
        var chunk = new byte[ChunkBytes];
        var length = stream.Read(chunk);
        while (length > 0)
        {
            lineFeeds += chunk.AsSpan(0, length).Count((byte)'\n');
            carriageReturns += chunk.AsSpan(0, length).Count((byte)'\r');
            var lines = Math.Max(lineFeeds, carriageReturns);
            if (lines > TableLimits.MostRows + TableLimits.MostRowsToHeader)
            {
                throw TableLimits.TooManyRows(path);
            }

            length = stream.Read(chunk);
        }
    }
}
