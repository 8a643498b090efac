using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>Finds the unit of a life in a header or after a number.</summary>
internal static partial class TimeUnits
{
    private static readonly WordList Counted = new(
        "cycles|miles|revolutions|operations|actuations|starts|reversals|shots|rounds|flights|landings|pulses"
    );

    private static readonly WordList Factors = new("hundred|hundreds|thousand|thousands|million|millions|kilo|mega|k");

    /// <summary>Words by which the numbers are not in the unit that the header names.</summary>
    private static readonly WordList Transforms = new("log|ln|sqrt|per|k|m|x|tens|billions|scaled|normalized");

    /// <summary>The unit that a word in lower case names; null if it names none.</summary>
    public static TimeUnit? OfWord(string word) =>
        word switch
        {
            "ms" or "msec" or "milliseconds" => TimeUnit.OfClock("ms", 0.001),
            "s" or "sec" or "secs" or "second" or "seconds" or "sekunden" => TimeUnit.Seconds,
            "min" or "mins" or "minute" or "minutes" or "minuten" => TimeUnit.Minutes,
            "h" or "hr" or "hrs" or "hour" or "hours" or "stunden" or "heures" or "horas" => TimeUnit.Hours,
            "kh" or "khr" or "khrs" or "khours" or "kilohours" => Scaled(TimeUnit.Hours, 1e3),
            "d" or "day" or "days" or "tage" or "jours" => TimeUnit.Days,
            "wk" or "wks" or "week" or "weeks" => TimeUnit.OfClock("weeks", 7 * 86_400),
            "mo" or "mos" or "month" or "months" => new TimeUnit("months", "months", 1),
            "y" or "yr" or "yrs" or "year" or "years" => new TimeUnit("years", "months", 12),
            "cyc" or "cycle" or "zyklen" or "lastwechsel" => TimeUnit.Counted("cycles"),
            "kcyc" or "kcycles" or "kilocycle" or "kilocycles" => new TimeUnit("kilocycles", "cycles", 1e3),
            "mcycles" or "megacycle" or "megacycles" => new TimeUnit("megacycles", "cycles", 1e6),
            "km" or "kms" or "kilometers" or "kilometres" or "kilometer" => TimeUnit.Counted("km"),
            "mi" or "mile" => TimeUnit.Counted("miles"),
            "kmiles" or "kilomiles" => Scaled(TimeUnit.Counted("miles"), 1e3),
            "revs" => TimeUnit.Counted("revolutions"),
            "ops" => TimeUnit.Counted("operations"),
            _ => Counted.Contains(word) ? TimeUnit.Counted(word) : null,
        };

    /// <summary>The unit that a text names, with nothing else in it: "hrs", "million cycles".</summary>
    public static TimeUnit? Parse(string text)
    {
        var (factor, words) = WithoutFactor(text);
        words.Remove("of");
        return words.Count == 1 && OfWord(words[0]) is { } unit ? Scaled(unit, factor) : null;
    }

    /// <summary>The unit of "Time (h)", "Days to failure" or "Cycles (x1000)"; null if it is not certain.</summary>
    public static TimeUnit? OfHeader(string header)
    {
        if (header.Contains(':', StringComparison.Ordinal) && ClockFormat().Match(header) is { Success: true } format)
        {
            return format.Groups["hours"].Success ? TimeUnit.Hours : TimeUnit.Minutes;
        }

        var (factor, words) = WithoutFactor(WithoutCondition(header));
        if (Transforms.ContainsAny(words) || words.Exists(word => word.Any(char.IsDigit)))
        {
            return null;
        }

        // A column called "y" or "d" is a variable, and "Time (F/S)" is not in seconds.
        var hasOneLetter = words.Count(word => word.Length == 1) == 1;
        var named = words.Where(word => word.Length > 1 || word == "h" || (words.Count > 1 && hasOneLetter));
        var units = named.Select(OfWord).OfType<TimeUnit>().Distinct().ToList();

        // In "Cycles (kcycles)" and "Cycle time (s)", the bracket has the last word.
        var inBracket = units.Count > 1 ? Parse(header[Phrase.BeforeBracket(header).Length..]) : null;
        return units.Count == 1 ? Scaled(units[0], factor) : inBracket;
    }

    /// <summary>The words of a name, without a factor such as "thousands" or a condition such as "at 85 °C".</summary>
    public static List<string> BareWords(string name) => WithoutFactor(WithoutCondition(name)).Words;

    private static bool HasDigit(string text) => text.AsSpan().ContainsAnyInRange('0', '9');

    private static string WithoutCondition(string name)
    {
        var saysAt = name.Contains('@', StringComparison.Ordinal) || Phrase.Words(name).Contains("at");
        return saysAt ? Condition().Replace(name, "") : name;
    }

    /// <summary>The factor that a text states, or else 1, and its other words.</summary>
    private static (double Factor, List<string> Words) WithoutFactor(string text)
    {
        // Most headers have no factor, and preparing the pattern takes longer than reading a small file.
        var words = Phrase.Words(text);
        var mayHaveDigitsAsFactor = HasDigit(text) && words.Exists(word => OfWord(word) is not null);
        if (!mayHaveDigitsAsFactor && !Factors.ContainsAny(words))
        {
            return (1, words);
        }

        var match = Factor().Match(text.Replace('_', ' '));
        if (!match.Success)
        {
            return (1, words);
        }

        var rest = Phrase.Words(text.Remove(match.Index, match.Length).Insert(match.Index, " "));
        if (match.Groups["hundred"].Success)
        {
            return (1e2, rest);
        }

        return (match.Groups["thousand"].Success ? 1e3 : 1e6, rest);
    }

    private static TimeUnit Scaled(TimeUnit unit, double factor)
    {
        if (factor == 1)
        {
            return unit;
        }

        var many = factor switch
        {
            1e2 => "hundreds",
            1e3 => "thousands",
            _ => "millions",
        };
        var plural = unit == TimeUnit.Hours ? "hours" : unit.Name;
        return new TimeUnit($"{many} of {plural}", unit.Measure, unit.Size * factor);
    }

    [GeneratedRegex(
        @"(?<![\p{L}\d^.,])(?:[x×*]\s*)?(?:(?<hundred>hundreds?|100s?)"
            + @"|(?<thousand>thousands?|kilo|1,?000'?s?|10\^3|10³|1e3|k(?=[ -]?(?:cycles|miles|hours)))"
            + @"|millions?|mega|1,?000,?000|10\^6|10⁶|1e6)(?![\p{L}\d^]|[.,]\d)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Factor();

    [GeneratedRegex(@"(?:\bat|@)\s*-?\d[^(\[]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Condition();

    [GeneratedRegex(
        @"\b(?:(?<hours>h+|hrs?|hours)\]?:m|(?:m+|min)\]?:s)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ClockFormat();
}
