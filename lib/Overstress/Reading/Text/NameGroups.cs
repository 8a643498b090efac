namespace Overstress;

/// <summary>Which words of a header belong in one name, going by what they say and not by where they stand.</summary>
internal static class NameGroups
{
    /// <summary>No known name has more words.</summary>
    private const int LongestName = 5;

    /// <summary>A header's words, with a unit or a legend in brackets joined to the name before it.</summary>
    public static List<Word> Plain(List<Word> header) =>
        Word.JoinWhere(header, (name, next) => next.OpensBracket || HasOpenBracket(name) || next.Text[0] == '°');

    /// <summary>The plain names, joined where together they are a well-known one, such as "Time to failure".</summary>
    public static List<Word> Known(List<Word> header) => Group(Plain(header), IsListed);

    /// <summary>The same, also joined where they count units, such as "Number failed".</summary>
    public static List<Word> WithTallies(List<Word> header) =>
        Group(Plain(header), words => IsListed(words) || IsTally(words));

    /// <summary>The known names, also joined where they could be a name, such as "Thousands of cycles".</summary>
    public static List<Word> Likely(List<Word> header) =>
        Group(Plain(header), words => IsListed(words) || IsKnownByParts(words));

    /// <summary>Whether all the words are one name. "Failed Hours" could be, but is more likely two.</summary>
    public static bool IsOne(List<Word> header)
    {
        var areAllNames = Plain(header).TrueForAll(name => HeaderWords.Recognise(name.Text).Role is not null);
        return Known(header).Count == 1 || (!areAllNames && Likely(header).Count == 1);
    }

    /// <summary>How many of the names mean something, if one of them is a time; otherwise 0.</summary>
    public static int Merit(IEnumerable<string> names)
    {
        var meanings = new List<ColumnName>();
        foreach (var name in names)
        {
            if (NumberText.LooksLikeOne(name))
            {
                return 0;
            }

            meanings.Add(HeaderWords.Recognise(name));
        }

        var namesTime = meanings.Exists(name => name.Role is Role.Time or Role.Upper || name.Hint != TimeHint.None);
        return namesTime ? meanings.Count(IsKnown) : 0;
    }

    private static bool IsKnown(ColumnName name) => name.Role is not null || name.Hint != TimeHint.None;

    /// <summary>
    /// The grouping that leaves the fewest words unknown, and of those the one with the longest names.
    /// </summary>
    private static List<Word> Group(List<Word> names, Func<List<Word>, bool> isOneName)
    {
        // For the names from each one on: the length of the first group, and how many words stay unknown.
        var best = new (int Length, int Unknown)[names.Count + 1];
        for (var first = names.Count - 1; first >= 0; first--)
        {
            var text = names[first].Text;
            var isKnown = IsKnown(HeaderWords.Recognise(text)) || Phrase.Plain(text) is "unit" or "id";
            best[first] = (1, best[first + 1].Unknown + (isKnown ? 0 : 1));
            for (var length = 2; length <= Math.Min(LongestName, names.Count - first); length++)
            {
                var words = names.GetRange(first, length);
                var unknownAfter = best[first + length].Unknown;
                if (unknownAfter <= best[first].Unknown && MayBeJoined(words) && isOneName(words))
                {
                    best[first] = (length, unknownAfter);
                }
            }
        }

        var groups = new List<Word>();
        for (var first = 0; first < names.Count; first += best[first].Length)
        {
            groups.Add(WordGroups.Together(names.GetRange(first, best[first].Length)));
        }

        return groups;
    }

    private static bool HasOpenBracket(Word name) =>
        name.Text.AsSpan().LastIndexOfAny('(', '[') > name.Text.AsSpan().LastIndexOfAny(')', ']');

    private static bool MayBeJoined(List<Word> words) =>
        !words[..^1].Exists(word => word.Text.AsSpan().ContainsAny('(', '['))
        && !words.Exists(word => word.IsQuoted)
        && words.DistinctBy(word => word.Text).Count() == words.Count
        && !WordGroups.HasWideGap(words);

    private static bool IsListed(List<Word> words)
    {
        if (words.Count == 2 && words[0].IsNumber)
        {
            // The header of a wide table: "85 C".
            return IsStressUnit(words[1].Text);
        }

        if (words.Count == 2 && IsLabel(Phrase.Plain(words[0].Text), Phrase.Plain(words[1].Text)))
        {
            return true;
        }

        var name = HeaderWords.Recognise(WordGroups.Together(words).Text);
        return name.Strength > NameStrength.Guess && !IsColumnOfItsOwn(words[^1].Text, name.Role);
    }

    /// <summary>
    /// Nearly any run of a header's words could pass for a name, so none may be the name of another column.
    /// </summary>
    private static bool IsKnownByParts(List<Word> words)
    {
        var name = HeaderWords.Recognise(WordGroups.Together(words).Text);
        if (name.Role == Role.Stress)
        {
            return words.Count == 2 && !IsKnown(HeaderWords.Recognise(words[0].Text));
        }

        var isTime = name.Role == Role.Time || name.Hint != TimeHint.None;
        return isTime && !words.Exists(NamesOtherThanTime) && !IsColumnOfItsOwn(words[^1].Text, Role.Time);
    }

    private static bool NamesOtherThanTime(Word word) =>
        Phrase.Plain(word.Text) is "status" or "event" or "unit"
        || HeaderWords.Recognise(word.Text).Role is Role.Stress or Role.Count or Role.Mode;

    /// <summary>In "Hours Celsius" and "Status Cycles" the last word is no unit of the first.</summary>
    private static bool IsColumnOfItsOwn(string lastWord, Role? roleOfPhrase)
    {
        var name = Phrase.BeforeBracket(lastWord).Trim();
        if (roleOfPhrase != Role.Time)
        {
            return UnitWords.LooksLikeTimeUnit(name) && roleOfPhrase is not (Role.Lower or Role.Upper);
        }

        return IsStressUnit(name) || HeaderWords.Recognise(name).Role is Role.Stress or Role.Count;
    }

    private static bool IsStressUnit(string word) =>
        UnitWords.IsOfTimeOrStress(word.ToLowerInvariant()) && !UnitWords.LooksLikeTimeUnit(word);

    /// <summary>"Serial no", "Unit ID".</summary>
    private static bool IsLabel(string first, string second) =>
        DoubtfulNames.WordsOfLabels.Contains(first) && second is "no" or "nr" or "number" or "id";

    private static bool IsTally(List<Word> words) =>
        TallyWords.Recognise(WordGroups.Together(words).Text) is not (null or Tally.Quantity);
}
