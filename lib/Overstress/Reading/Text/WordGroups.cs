namespace Overstress;

/// <summary>Which words of a line belong in one cell, going by what they say and not by where they stand.</summary>
internal static class WordGroups
{
    /// <summary>No known name has more words.</summary>
    private const int LongestName = 5;

    /// <summary>A header's words, with a unit or a legend in brackets joined to the name before it.</summary>
    public static List<Word> Names(List<Word> header) =>
        Word.JoinWhere(header, (name, next) => next.OpensBracket || HasOpenBracket(name) || next.Text[0] == '°');

    /// <summary>A header's names, joined where together they are a known one, such as "Time to failure".</summary>
    public static List<Word> KnownPhrases(List<Word> header)
    {
        var names = Names(header);

        // For the names from each one on, the grouping that leaves the fewest unknown, and how many those are.
        var best = new (int Length, int Unknown)[names.Count + 1];
        for (var first = names.Count - 1; first >= 0; first--)
        {
            var isKnown = HeaderWords.Recognise(names[first].Text).Role is not null;
            best[first] = (1, best[first + 1].Unknown + (isKnown ? 0 : 1));
            for (var length = 2; length <= Math.Min(LongestName, names.Count - first); length++)
            {
                var unknownAfter = best[first + length].Unknown;
                if (unknownAfter <= best[first].Unknown && IsKnownPhrase(names.GetRange(first, length)))
                {
                    best[first] = (length, unknownAfter);
                }
            }
        }

        var phrases = new List<Word>();
        for (var first = 0; first < names.Count; first += best[first].Length)
        {
            phrases.Add(Together(names.GetRange(first, best[first].Length)));
        }

        return phrases;
    }

    /// <summary>A row's words as so many values; null if there is no sure way to get that many.</summary>
    public static List<Word>? Values(List<Word> row, int count)
    {
        if (row.Count <= count)
        {
            return row.Count == count ? row : null;
        }

        var withUnits = Word.JoinWhere(row, IsOneValue);
        if (withUnits.Count == count)
        {
            return withUnits;
        }

        // Between two numbers, "still running" can only be one value.
        var withPhrases = Word.JoinWhere(withUnits, (word, next) => IsProse(word) && IsProse(next));
        return withPhrases.Count == count ? withPhrases : null;
    }

    /// <summary>Whether there is a number among the words, and something more than its unit.</summary>
    public static bool AreSeveralValues(List<Word> words) =>
        words.Exists(word => word.IsNumber) && Values(words, count: 1) is null;

    /// <summary>Whether text is one number, perhaps with its unit, or one elapsed time such as 66:30.</summary>
    public static bool IsOneValue(string text)
    {
        if (NumberText.LooksLikeOne(text))
        {
            return true;
        }

        var unitStart = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        var number = text[..unitStart];
        var unit = text[unitStart..].Trim(' ', '+');
        if (unit.Length == 0)
        {
            return number.Split(':').All(part => NumberText.LooksLikeOne(part));
        }

        return NumberText.LooksLikeOne(number) && IsUnit(unit) && UnitWords.LooksLikeTimeUnit(unit);
    }

    /// <summary>How many of the names are known, if one of them is a time; otherwise 0.</summary>
    public static int Merit(IEnumerable<string> names)
    {
        var roles = new List<Role?>();
        foreach (var name in names)
        {
            if (NumberText.LooksLikeOne(name))
            {
                return 0;
            }

            roles.Add(HeaderWords.Recognise(name).Role);
        }

        var namesTime = roles.Exists(role => role is Role.Time or Role.Upper);
        return namesTime ? roles.Count(role => role is not null) : 0;
    }

    public static Word Together(List<Word> words) => words.Aggregate((all, next) => all.Join(next));

    public static bool HasWideGap(List<Word> words) =>
        words.Zip(words.Skip(1)).Any(pair => !pair.First.IsNextTo(pair.Second));

    private static bool HasOpenBracket(Word name) =>
        name.Text.AsSpan().LastIndexOfAny('(', '[') > name.Text.AsSpan().LastIndexOfAny(')', ']');

    private static bool IsKnownPhrase(List<Word> words)
    {
        var hasBracketInside = words[..^1].Exists(word => word.Text.AsSpan().ContainsAny('(', '['));
        if (hasBracketInside || words.Exists(word => word.IsQuoted) || HasWideGap(words))
        {
            return false;
        }

        var role = HeaderWords.Recognise(Together(words).Text).Role;
        return role is not null && !IsColumnOfItsOwn(words[^1].Text, roleOfPhrase: role.Value);
    }

    /// <summary>In "Hours Celsius" and "Status Cycles" the last word is no unit of the first.</summary>
    private static bool IsColumnOfItsOwn(string lastWord, Role roleOfPhrase)
    {
        var name = Phrase.BeforeBracket(lastWord).Trim();
        var isTimeUnit = UnitWords.LooksLikeTimeUnit(name);
        if (roleOfPhrase != Role.Time)
        {
            return isTimeUnit && roleOfPhrase is not (Role.Lower or Role.Upper);
        }

        var isStressUnit = !isTimeUnit && UnitWords.IsOfTimeOrStress(name.ToLowerInvariant());
        return isStressUnit || HeaderWords.Recognise(name).Role is Role.Stress or Role.Count;
    }

    /// <summary>"910 h", "105 °C", "2000 +", "&gt; 2000", and a date with its time of day.</summary>
    private static bool IsOneValue(Word word, Word next)
    {
        if (word.Text is "<" or ">")
        {
            return next.IsNumber;
        }

        var isDate = word.StartsLikeNumber && word.Text.Count(character => character is '-' or '/' or '.') == 2;
        if (isDate && next.StartsLikeNumber)
        {
            return next.Text.Contains(':', StringComparison.Ordinal);
        }

        return word.IsNumber && (next.Text is "+" or "%" || next.Text[0] == '°' || IsUnit(next.Text));
    }

    /// <summary>F, S and C are units too, but after a time they are a status.</summary>
    private static bool IsUnit(string text) =>
        text is not ("F" or "f" or "S" or "s" or "C" or "c") && UnitWords.IsOfTimeOrStress(text.ToLowerInvariant());

    private static bool IsProse(Word word) => char.IsLetter(word.Text[0]) && word.Text != "NA";
}
