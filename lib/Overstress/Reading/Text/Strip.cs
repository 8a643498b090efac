namespace Overstress;

/// <summary>A band of positions in aligned text, with a gutter on each side that is blank in every line.</summary>
/// <param name="Start">Its first position.</param>
/// <param name="End">The position after its last.</param>
internal sealed record Strip(int Start, int End)
{
    private static readonly WordList Remarks = new("note|notes|comment|comments|remark|remarks");

    /// <summary>Whether the header has a word in it.</summary>
    public bool HasName { get; private init; }

    /// <summary>Whether any row has a word in it.</summary>
    public bool HasValues { get; private init; }

    /// <summary>Whether its name and its values all start where it does.</summary>
    private bool IsFlushLeft { get; init; }

    /// <summary>Whether it is named as a column of remarks, which may well be empty.</summary>
    public bool IsForRemarks { get; private init; }

    /// <summary>Whether its name is a known one as it stands.</summary>
    private bool IsKnown { get; init; }

    private bool IsWhole => HasName && (HasValues || IsForRemarks);

    /// <summary>The strips, joined where a gutter is only the space between two words of one cell.</summary>
    public static List<Strip> Columns(List<Word> header, List<List<Word>> rows)
    {
        var strips = Bands(header, rows).ConvertAll(band => band.Describe(header, rows));
        var hasRowNames = !strips[0].HasName && rows.TrueForAll(row => strips[0].Overlaps(row[0]));
        var columns = new List<Strip>();
        foreach (var (index, strip) in strips.Index())
        {
            var followsRowNames = hasRowNames && index == 1;
            var mayJoin = index > 0 && columns[^1].Abuts(strip) && !followsRowNames;
            if (mayJoin && JoinsLeft(columns[^1], strips[index..], isKnownFlushRight: hasRowNames))
            {
                columns[^1] = columns[^1].Join(strip);
            }
            else
            {
                columns.Add(strip);
            }
        }

        return columns;
    }

    public bool Abuts(Strip next) => next.Start - End == 1;

    public bool Overlaps(Word word) => word.Start < End && word.End > Start;

    private static List<Strip> Bands(List<Word> header, List<List<Word>> rows)
    {
        var bands = new List<Strip>();
        foreach (var word in rows.SelectMany(row => row).Concat(header).OrderBy(word => word.Start))
        {
            if (bands.Count > 0 && word.Start <= bands[^1].End)
            {
                bands[^1] = bands[^1] with { End = Math.Max(bands[^1].End, word.End) };
            }
            else
            {
                bands.Add(new Strip(word.Start, word.End));
            }
        }

        return bands;
    }

    /// <summary>Whether the first of the remaining strips is the rest of the column that it abuts.</summary>
    private static bool JoinsLeft(Strip left, List<Strip> remaining, bool isKnownFlushRight)
    {
        var strip = remaining[0];
        if (!left.IsWhole)
        {
            return true;
        }

        if (strip.IsWhole)
        {
            return false;
        }

        // A long name or value sticks out of its column on the side to which the table is not flush.
        var abutting = remaining.Zip(remaining.Skip(1)).TakeWhile(pair => pair.First.Abuts(pair.Second));
        var right = abutting.Select(pair => pair.Second).FirstOrDefault(each => each.IsWhole);
        if (right is null || isKnownFlushRight || !left.IsFlushLeft)
        {
            return right is null;
        }

        return right.IsFlushLeft || (strip.HasName && right.IsKnown && !left.IsKnown);
    }

    private Strip Describe(List<Word> header, List<List<Word>> rows)
    {
        var names = header.FindAll(Overlaps);
        var firstWords = rows.SelectMany(row => row.Where(Overlaps).Take(1)).ToList();
        return this with
        {
            HasName = names.Count > 0,
            HasValues = firstWords.Count > 0,
            IsKnown = names.Count == 1 && HeaderWords.Recognise(names[0].Text).Strength > NameStrength.Guess,
            IsForRemarks = names.Count == 1 && Remarks.Contains(Phrase.Plain(names[0].Text)),
            IsFlushLeft = firstWords.Concat(names.Take(1)).All(word => word.Start == Start),
        };
    }

    private Strip Join(Strip next) =>
        this with
        {
            End = next.End,
            HasName = HasName || next.HasName,
            HasValues = HasValues || next.HasValues,
            IsFlushLeft = HasName && HasValues && IsFlushLeft,
        };
}
