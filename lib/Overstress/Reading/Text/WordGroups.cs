namespace Overstress;

/// <summary>Which words of a row belong in one cell, going by what they say and not by where they stand.</summary>
internal static class WordGroups
{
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

    public static Word Together(List<Word> words) => words.Aggregate((all, next) => all.Join(next));

    public static bool HasWideGap(List<Word> words) =>
        words.Zip(words.Skip(1)).Any(pair => !pair.First.IsNextTo(pair.Second));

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
    private static bool IsUnit(string text)
    {
        var word = text.ToLowerInvariant();
        var isLongTimeUnit = word.Length > 1 && TimeUnits.OfWord(word) is not null;
        return word is not ("f" or "s" or "c") && (isLongTimeUnit || UnitWords.IsOfTimeOrStress(word));
    }

    private static bool IsProse(Word word) => char.IsLetter(word.Text[0]) && word.Text != "NA";
}
