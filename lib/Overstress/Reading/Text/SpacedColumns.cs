namespace Overstress;

/// <summary>How the lines under one header are cut into cells: by where the words stand, or by counting them.</summary>
internal sealed class SpacedColumns
{
    private readonly AlignedColumns? aligned;

    /// <summary>Whether it takes two spaces to part cells.</summary>
    private readonly bool hasWideGaps;

    private SpacedColumns(string[] names, AlignedColumns? aligned = null, bool hasWideGaps = false)
    {
        Names = names;
        this.aligned = aligned;
        this.hasWideGaps = hasWideGaps;
    }

    public string[] Names { get; }

    public bool IsAligned => aligned is not null;

    /// <summary>The columns that a line would have as the header of some rows; null if it does not fit them.</summary>
    public static SpacedColumns? Find(List<Word> header, List<List<Word>> rows)
    {
        var names = NamesByCount(header, rows);
        var aligned = AlignedColumns.Find(header, rows);
        if (aligned is not null && (names is null || IsAlignmentSurer(aligned, names, rows)))
        {
            return new SpacedColumns(aligned.Names, aligned);
        }

        if (HasWideGaps(header, rows))
        {
            return new SpacedColumns(Texts(BetweenWideGaps(header)), hasWideGaps: true);
        }

        return names is null ? null : new SpacedColumns(Texts(names));
    }

    public static SpacedColumns OneForEachName(List<Word> header) => new(Texts(NameGroups.Known(header)));

    /// <summary>The cells of a line; null if it is not clear which word belongs in which column.</summary>
    public string[]? Split(List<Word> line)
    {
        var cells = aligned?.Split(line);
        if (cells is not null)
        {
            return cells;
        }

        var values = WordGroups.Values(hasWideGaps ? BetweenWideGaps(line) : line, Names.Length);
        return values is null ? null : Texts(values);
    }

    private static string[] Texts(List<Word> words) => [.. words.Select(word => word.Text)];

    private static List<Word> BetweenWideGaps(List<Word> line) =>
        Word.JoinWhere(line, (word, next) => word.IsNextTo(next));

    /// <summary>
    /// Whether two spaces or more part every line alike, and no number shares its cell with other values.
    /// </summary>
    private static bool HasWideGaps(List<Word> header, List<List<Word>> rows)
    {
        var count = BetweenWideGaps(header).Count;
        return count > 1 && rows.TrueForAll(row => Fits(BetweenWideGaps(row)));

        bool Fits(List<Word> cells) =>
            cells.Count == count && !cells.Exists(cell => WordGroups.AreSeveralValues(Word.Split(cell.Text)));
    }

    private static bool IsAlignmentSurer(AlignedColumns aligned, List<Word> names, List<List<Word>> rows)
    {
        var values = rows.ConvertAll(row => WordGroups.Values(row, names.Count));
        if (values.Contains(null) || aligned.Count >= names.Count)
        {
            return true;
        }

        // Counting finds more columns. It is right if they only divide the aligned ones further.
        var divides = values.TrueForAll(row => aligned.Pairs(names, row!));
        return !divides && aligned.IsBeyondDoubt;
    }

    /// <summary>The header as one name for each value of most rows; null if it cannot be read so.</summary>
    private static List<Word>? NamesByCount(List<Word> header, List<List<Word>> rows)
    {
        foreach (var names in PossibleNames(header, rows).Where(names => names.Count > 1))
        {
            var fitting = rows.Count(row => WordGroups.Values(row, names.Count) is not null);
            if (2 * fitting >= rows.Count)
            {
                return names;
            }
        }

        return null;
    }

    private static IEnumerable<List<Word>> PossibleNames(List<Word> header, List<List<Word>> rows)
    {
        var plain = NameGroups.Plain(header);

        // The sign starts a comment, or stands for "number of".
        var withSigns = Word.JoinWhere(plain, (word, _) => word.Text == "#");
        List<Word>[] readings =
        [
            plain,
            withSigns,
            NameGroups.Known(withSigns),
            NameGroups.WithTallies(withSigns),
            NameGroups.Likely(withSigns),
        ];
        var nameless = new Word("", Start: 0, End: 0);
        var withRowNames = readings.Select(names => names.Prepend(nameless).ToList());

        // Row numbers that stand out to the left of the header belong to none of its names.
        var isIndented = rows.TrueForAll(row => row[0].End < header[0].Start);
        if (isIndented && RowNames.AreRowNumbers(rows.ConvertAll(row => row[0].Text)))
        {
            return withRowNames;
        }

        return HasRowNames(rows, plain.Count) ? withRowNames : readings;
    }

    /// <summary>R's write.table starts each row with its name, and gives that column no header.</summary>
    private static bool HasRowNames(List<List<Word>> rows, int names)
    {
        if (!rows.TrueForAll(row => row.Count == names + 1))
        {
            return false;
        }

        var first = rows.ConvertAll(row => row[0].Text);
        var areQuotedNames = rows.TrueForAll(row => row[0].IsQuoted) && first.Distinct().Count() == first.Count;
        return areQuotedNames || RowNames.AreRowNumbers(first);
    }
}
