namespace Overstress;

/// <summary>Finds the line of a text file whose words are the names of the spaced columns under it.</summary>
internal static class SpacedHeaderSearch
{
    /// <summary>The rows that settle where the columns are. Later ones must keep to them.</summary>
    private const int RowsToInspect = 1000;

    /// <summary>The header's row and its columns; null if spaces do not part the file's cells.</summary>
    public static (int Row, SpacedColumns Columns)? Find(string[] firstLines)
    {
        if (!HasSpacedValues(firstLines))
        {
            return null;
        }

        var lines = ContentOf(firstLines);
        var candidates = Candidates(lines);
        foreach (var header in candidates)
        {
            var rows = RowsUnder(header, lines).ToList();
            if (IsOneColumn(header, rows) || HasTabsBetweenCells(header, rows))
            {
                return null;
            }

            var columns = SpacedColumns.Find(header.Words, rows.ConvertAll(row => row.Words));
            if (columns is not null)
            {
                return (header.Number, columns);
            }
        }

        // Under what is plainly a header, it helps most to be told of the first row that does not fit.
        var plain = candidates.Find(header => Merit(header) > 1 && HasSeveralValues(RowsUnder(header, lines)));
        return plain is null ? null : (plain.Number, SpacedColumns.OneForEachName(plain.Words));
    }

    /// <summary>The lines that data follow. If any of them name a time, only those count, the best first.</summary>
    private static List<Line> Candidates(List<Line> lines)
    {
        var candidates = new List<Line>();
        foreach (var (index, line) in lines.Take(TableLimits.MostRowsToHeader).Index())
        {
            var isAmidData = index > 0 && line.HasNumber && lines[index - 1].HasNumber;
            var isOneValue = line.HasNumber && WordGroups.Values(line.Words, count: 1) is not null;
            if (!isAmidData && !isOneValue && StartsWithData([.. RowsUnder(line, lines).Take(2)]))
            {
                candidates.Add(line);
            }
        }

        var namingTime = candidates.Where(line => Merit(line) > 0).OrderByDescending(Merit).ToList();
        return namingTime.Count > 0 ? namingTime : candidates;
    }

    private static IEnumerable<Line> RowsUnder(Line header, List<Line> lines) =>
        lines.Where(line => line.Number > header.Number && !line.IsComment).Take(RowsToInspect);

    private static bool HasSeveralValues(IEnumerable<Line> rows) => rows.All(row => !WordGroups.IsOneValue(row.Text));

    /// <summary>
    /// Whether some lines with numbers have spaces, and most have no comma or the like between cells.
    /// </summary>
    private static bool HasSpacedValues(string[] lines)
    {
        var withDigits = 0;
        var withSeparator = 0;
        var hasSpaces = false;
        foreach (var line in lines.AsSpan(0, Math.Min(lines.Length, RowsToInspect)))
        {
            var text = line.Trim();
            if (!LineKinds.StartsLikeComment(text) && text.AsSpan().ContainsAnyInRange('0', '9'))
            {
                var words = Word.Split(text);
                withDigits++;
                withSeparator += words.Exists(HasSeparator) ? 1 : 0;
                hasSpaces |= words.Count > 1;
            }
        }

        return hasSpaces && 2 * withSeparator < withDigits;
    }

    private static bool HasSeparator(Word word) =>
        !word.IsQuoted && word.Text.AsSpan().ContainsAny(',', ';', '|') && (!word.IsNumber || word.Text[^1] == ',');

    private static List<Line> ContentOf(string[] lines) =>
        lines
            .Select((text, index) => new Line(index + 1, text.Trim(), Word.Split(text)))
            .Where(line => line.Words.Count > 0 && !LineKinds.IsRule(line.Text))
            .ToList();

    private static int Merit(Line line) =>
        line.HasNumber ? 0 : NameGroups.Merit(NameGroups.Known(line.Words).Select(name => name.Text));

    /// <summary>Whether there are numbers in the first row, or in the second under a row of units.</summary>
    private static bool StartsWithData(List<Line> rows)
    {
        var hasUnitsRow = rows.Count > 1 && NameGroups.Plain(rows[0].Words).TrueForAll(CouldBeUnit);
        return rows.Count > 0 && rows[hasUnitsRow ? 1 : 0].Words.Exists(word => word.StartsLikeNumber);
    }

    private static bool CouldBeUnit(Word word) =>
        word.Text.Length == 0
        || !char.IsLetterOrDigit(word.Text[0]) && !word.StartsLikeNumber
        || UnitWords.IsOfTimeOrStress(word.Text.ToLowerInvariant());

    /// <summary>"Failure time" over "1 200" or "910 h" is one column.</summary>
    private static bool IsOneColumn(Line header, List<Line> rows) =>
        Merit(header) > 0 && NameGroups.IsOne(header.Words) && rows.TrueForAll(row => WordGroups.IsOneValue(row.Text));

    /// <summary>
    /// Where tabs alone part the cells, a space belongs to a cell and two tabs may enclose an empty one.
    /// </summary>
    private static bool HasTabsBetweenCells(Line header, List<Line> rows)
    {
        var names = header.Text.Split('\t', StringSplitOptions.TrimEntries);
        var hasSpacesToo = Array.Exists(names, name =>
            name.Contains("  ", StringComparison.Ordinal) && IsSeveral(name)
        );
        var hasSpacesForTabs =
            rows.TrueForAll(row => row.Words.Count == names.Length) && rows.Exists(HasSpaceAfterNumber);
        return names.Length > 1 && !hasSpacesToo && !hasSpacesForTabs;
    }

    /// <summary>Whether a number and another value, such as "940 Failed", have no tab between them.</summary>
    private static bool HasSpaceAfterNumber(Line row) =>
        row.Text.Split('\t').Select(Word.Split).Any(words => WordGroups.AreSeveralValues(words) && words[0].IsNumber);

    private static bool IsSeveral(string name) => NameGroups.Known(Word.Split(name)).Count > 1;

    private sealed record Line(int Number, string Text, List<Word> Words)
    {
        public bool IsComment => LineKinds.StartsLikeComment(Text);

        /// <summary>Whether it has a number other than in the brackets of a legend.</summary>
        public bool HasNumber => NameGroups.Plain(Words).Exists(name => name.IsNumber);
    }
}
