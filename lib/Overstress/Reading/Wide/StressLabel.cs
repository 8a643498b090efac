using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>A header that gives stresses: "150 C", "T=150°C", "Hours at 85C/85%RH" or just "150".</summary>
/// <param name="Levels">The stresses, in the order written.</param>
/// <param name="Rest">The header without them, such as "Hours at".</param>
internal sealed partial record StressLabel(StressLabel.Level[] Levels, string Rest)
{
    private const int LongestLabel = 100;
    private const int MostLevels = 2;

    private static readonly WordList StressSigns = new("t|v|u|s|e|x|at|and|deg|bias|amplitude");

    public bool HasUnits => Array.Exists(Levels, level => level.Unit is not null);

    /// <summary>Labels of one table have the same form: the same units, or without units the same words.</summary>
    public string Form => HasUnits ? string.Join(" and ", Levels.Select(level => level.Unit)) : Phrase.Plain(Rest);

    /// <summary>
    /// Whether the numbers can only be stresses: they have units or names, and every word is accounted for.
    /// </summary>
    public bool IsCertain
    {
        get
        {
            var words = Phrase.Words(Rest);
            var isNamed = Rest.AsSpan().ContainsAny('=', '°') || words.Exists(IsStressName);
            var others = string.Join(' ', words.Where(word => !StressSigns.Contains(word) && !IsStressName(word)));
            var isAllKnown = others.Length == 0 || HeaderWords.Recognise(others).Role == Role.Time;

            // In "Lot 1A" the letter is no unit.
            var hasClearUnit = Array.Exists(Levels, level => level.Unit is { Length: > 1 } or "V" or "%");
            return isAllKnown ? HasUnits || isNamed : hasClearUnit && Rest.Contains('(', StringComparison.Ordinal);
        }
    }

    /// <returns>Null if the header gives no stress.</returns>
    public static StressLabel? Parse(string header)
    {
        if (header.Length > LongestLabel || !header.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        var text = SampleSize().Replace(header, "");
        var matches = NumberAndWord().Matches(text).ToList();

        // In "Group 1 (85C)" the stress is the number with a unit, or after an equals sign.
        var marked = matches.FindAll(match => UnitOf(match) is not null || FollowsEqualsSign(text, match));
        var chosen = marked.Count > 0 ? marked : matches;
        var mostLevels = marked.Count > 0 ? MostLevels : 1;
        if (chosen.Count == 0 || chosen.Count > mostLevels || chosen.Exists(IsTime))
        {
            return null;
        }

        return new StressLabel([.. chosen.Select(match => LevelOf(text, match))], Without(text, chosen));
    }

    private static bool FollowsEqualsSign(string text, Match match) =>
        text.AsSpan(0, match.Index).TrimEnd().EndsWith('=');

    private static bool IsStressName(string word) =>
        word is not ("group" or "level") && HeaderWords.Recognise(word).Role == Role.Stress;

    private static bool IsTime(Match match) => TimeUnits.Parse(match.Groups["word"].Value) is not null;

    private static string? UnitOf(Match match) =>
        match.Groups["word"].Success ? StressUnits.Parse(match.Groups["word"].Value) : null;

    private static Level LevelOf(string text, Match match)
    {
        var unit = UnitOf(match);
        var name = Phrase.Words(text[..match.Index]).LastOrDefault() ?? "";
        var isNamedTemperature = name == "t" || HeaderWords.Recognise(name).IsTemperature;
        var isTemperature = unit is null ? isNamedTemperature : StressUnits.IsDegrees(unit);
        return new Level(match.Groups["number"].Value, unit, isTemperature);
    }

    private static string Without(string text, List<Match> matches)
    {
        foreach (var match in Enumerable.Reverse(matches))
        {
            var length = UnitOf(match) is null ? match.Groups["number"].Length : match.Length;
            text = text.Remove(match.Index, length).Insert(match.Index, " ");
        }

        return text.Trim();
    }

    /// <summary>A hyphen after a letter or digit joins words, and is no minus sign. "C/10V" is two stresses.</summary>
    [GeneratedRegex(
        @"(?<number>(?:(?<![\p{L}\d%])[-−])?\d+(?:[.,]\d+)*)"
            + @"(?:[ _]?[(\[]?(?<word>(?:[°º] ?|deg(?:rees)?[ ._]?)?[\p{L}℃℉]+"
            + @"(?:/\p{L}+[2²]?(?![\p{L}\d=]))?|%(?: ?RH)?)[)\]]?)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumberAndWord();

    [GeneratedRegex(@"[(\[]?\b[nN] ?= ?\d+[)\]]?")]
    private static partial Regex SampleSize();

    /// <summary>
    /// One stress, with its number as written, since the decimal mark may depend on the rest of the file.
    /// </summary>
    public sealed record Level(string Number, string? Unit, bool IsTemperature);
}
