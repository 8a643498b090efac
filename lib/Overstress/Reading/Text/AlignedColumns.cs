namespace Overstress;

/// <summary>
/// Columns that are padded with spaces so that each value stands under its name. A cell may then be empty, or have
/// several words.
/// </summary>
internal sealed class AlignedColumns
{
    private readonly List<Strip> columns;

    private AlignedColumns(List<Word> header, List<List<Word>> rows)
    {
        columns = Strip.Columns(header, rows);
        Names = Split(header) ?? [];
    }

    /// <summary>The cells of the header; none if it does not keep to the columns.</summary>
    public string[] Names { get; }

    public int Count => columns.Count;

    /// <summary>Whether the alignment is more than could come about by chance.</summary>
    public bool IsBeyondDoubt =>
        HasRowNames || columns.Zip(columns.Skip(1)).All(pair => !pair.First.Abuts(pair.Second));

    /// <summary>R and pandas print a first column that has no name.</summary>
    private bool HasRowNames => !columns[0].HasName;

    /// <summary>The columns that blank gutters part all the way down; null if the lines are not aligned.</summary>
    public static AlignedColumns? Find(List<Word> header, List<List<Word>> rows)
    {
        if (!rows.Exists(IsPadded))
        {
            return null;
        }

        // "Event time" is more likely one name than two, but the values under it decide.
        List<Word>[] readings = [NameGroups.Known(header), NameGroups.Plain(header)];
        return readings.Select(names => new AlignedColumns(names, rows)).FirstOrDefault(aligned => aligned.Fits(rows));
    }

    /// <summary>The cells of a line; null if its words do not keep to the columns.</summary>
    public string[]? Split(List<Word> line)
    {
        var groups = Group(line);
        if (groups is null || !Array.TrueForAll(groups, CouldBeOneCell))
        {
            return null;
        }

        return Array.ConvertAll(groups, words => string.Join(' ', words.Select(word => word.Text)));
    }

    /// <summary>
    /// Whether the first word of a row stands under the first name, the second under the second, and so on.
    /// </summary>
    public bool Pairs(List<Word> names, List<Word> values) =>
        names.Zip(values).All(pair => ColumnAt(pair.First) == ColumnAt(pair.Second));

    private static bool IsPadded(List<Word> row) => row[0].Start > 0 || WordGroups.HasWideGap(row);

    private static bool CouldBeOneCell(List<Word> words)
    {
        if (words.Count < 2)
        {
            return true;
        }

        var isSeveralNumbers = words.TrueForAll(word => word.IsNumber) && !WordGroups.Together(words).IsNumber;
        return !WordGroups.HasWideGap(words) && !isSeveralNumbers;
    }

    /// <summary>"stress status" over "80 F" is two columns that no gutter parts.</summary>
    private static bool IsSeveralColumns(string name, IEnumerable<string> cells)
    {
        var words = Word.Split(name);
        var names = NameGroups.Known(words);
        if (names.Count < 2 || names.TrueForAll(each => HeaderWords.Recognise(each.Text).Role is null))
        {
            return false;
        }

        return cells
            .Select(Word.Split)
            .Any(values => values.Count == names.Count && WordGroups.AreSeveralValues(values));
    }

    private bool Fits(List<List<Word>> rows)
    {
        if (Count < 2 || !columns.Skip(1).All(column => column.HasName))
        {
            return false;
        }

        var cells = rows.Select(Split).OfType<string[]>().ToList();
        if (Names.Length == 0 || cells.Count < rows.Count)
        {
            return false;
        }

        if (HasRowNames && !AreRowNames(cells.ConvertAll(row => row[0])))
        {
            return false;
        }

        return !Names.Index().Any(name => IsSeveralColumns(name.Item, cells.Select(row => row[name.Index])));
    }

    /// <summary>
    /// With a column left empty, the nameless one is more likely to be its values, set off to the left.
    /// </summary>
    private bool AreRowNames(List<string> cells) =>
        columns.TrueForAll(column => column.HasValues || column.IsForRemarks)
        && !cells.Contains("")
        && cells.Distinct().Count() == cells.Count;

    private List<Word>[]? Group(List<Word> line)
    {
        var groups = columns.Select(_ => new List<Word>()).ToArray();
        var previous = -1;
        foreach (var word in line)
        {
            var isInGutter = !columns.Exists(column => column.Overlaps(word));
            var runsOn = isInGutter && previous >= 0 && groups[previous][^1].IsNextTo(word);
            var column = runsOn ? previous : ColumnAt(word);
            if (column < 0)
            {
                return null;
            }

            groups[column].Add(word);
            previous = column;
        }

        return groups;
    }

    /// <summary>The one column in which a word stands; -1 if it is in none, or in several.</summary>
    private int ColumnAt(Word word)
    {
        var first = columns.FindIndex(column => column.Overlaps(word));
        return first == columns.FindLastIndex(column => column.Overlaps(word)) ? first : -1;
    }
}
