namespace Overstress;

/// <summary>What people write in a column of times besides a plain number.</summary>
internal static class TimeWords
{
    private static readonly WordList Infinities = new("inf|+inf|infinity|+infinity|infinite|∞|+∞|open|never");

    private static readonly WordList Blanks = new("na|n/a|n.a.|nan|null|none|*|.|-|--|---|–|—");

    private static readonly WordList MinusInfinities = new("-inf|-infinity|-∞|−∞");

    private static readonly WordList Dittos = new("\"|''|〃|″|”|ditto|same");

    /// <summary>"500+" and "&gt;500" were still running at 500, and "&lt;500" had failed by then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fate CensoringMark(ReadOnlySpan<char> time)
    {
        // A sign alone marks no time.
        if (time.Length < 2)
        {
            return Fate.Unstated;
        }

        if (time[0] == '<')
        {
            return Fate.FoundFailed;
        }

        return time[0] == '>' || time[^1] == '+' ? Fate.Running : Fate.Unstated;
    }

    /// <summary>The number in a time that has a mark of censoring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> WithoutMark(ReadOnlySpan<char> markedTime)
    {
        var isMarkInFront = markedTime[0] is '<' or '>';
        var number = isMarkInFront ? markedTime[1..] : markedTime[..^1];
        return number.Trim();
    }

    /// <summary>
    /// The time in a rarer way to mark a survivor: "500+ h", "≥500" or "500 (no failure)". Null for any other text.
    /// </summary>
    public static string? TimeOfSurvivor(string text)
    {
        if (text.StartsWith('≥') || text.StartsWith(">=", StringComparison.Ordinal))
        {
            return text.TrimStart('≥', '>', '=', ' ');
        }

        if (text.Split('+') is [var number, var unit] && TimeUnits.Parse(unit.Trim()) is not null)
        {
            return $"{number.Trim()} {unit.Trim()}";
        }

        // Without brackets, "3 still running" counts units, and so it may with a second number.
        var isRemark =
            text.Split('(') is [_, [.., ')'] remark]
            && !remark.Any(char.IsDigit)
            && SurvivorWords.SayRunningPlainly(Phrase.Words(remark));
        return isRemark ? Phrase.BeforeBracket(text).Trim() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(ReadOnlySpan<char> text) => text.IsEmpty || Blanks.Contains(text);

    public static bool IsInfinity(ReadOnlySpan<char> text) => Infinities.Contains(text);

    public static bool IsMinusInfinity(ReadOnlySpan<char> text) => MinusInfinities.Contains(text);

    /// <summary>Whether a cell stands for the one above it.</summary>
    public static bool IsDitto(ReadOnlySpan<char> text) => Dittos.Contains(text);

    /// <summary>Whether a cell could give a time in any way: as a number, with a unit, as h:mm or as a date.</summary>
    public static bool LooksLikeTime(ReadOnlySpan<char> cell)
    {
        var text = CensoringMark(cell) == Fate.Unstated ? cell : WithoutMark(cell);
        return NumberText.Parse(text).IsNumber
            || ElapsedText.IsClock(text)
            || NumberWithUnit.TrySplit(text, out _, out _)
            || DateText.Parse(text).IsDate;
    }
}
