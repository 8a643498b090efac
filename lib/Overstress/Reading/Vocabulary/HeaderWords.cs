using static Overstress.NameStrength;

namespace Overstress;

/// <summary>The names that people give their columns.</summary>
internal static class HeaderWords
{
    private static readonly WordList Temperatures = new(
        "temperature|temp|test temperature|test temp|oven temperature|chamber temperature",
        "celsius|kelvin|fahrenheit|temperatur|température"
    );

    /// <summary>Under these names, 1 is a failure for some people and a survivor for others.</summary>
    private static readonly WordList AmbiguousStatuses = new(
        "censor|cens|censoring|censor code|censoring indicator",
        "state|outcome|result|f s|f or s|state f or s|type"
    );

    private static readonly WordList CommonTimes = new(
        "times|hours|hour|hrs|minutes|seconds|days|weeks|months|years|cycles|miles|life|lifetime|life time",
        "ttf|time to failure|hours to failure|cycles to failure|days to failure|failure time|failure times",
        "test time|test hours|time on test|survival time|run time|runtime|running time|operating time",
        "operating hours|elapsed time|event time|state end time|time to f or s|zeit"
    );

    private static readonly WordList CommonStatuses = new(
        "event|failed|failure|fail|is failure|is failed|has failed",
        "failure status|failure indicator|event observed"
    );

    private static readonly WordList CommonCensored = new(
        "is censored|right censored|suspended|suspension|survived|runout|run out|still running"
    );

    private static readonly WordList CommonCounts = new(
        "counts|qty|quantity|freq|frequency|number of units|num units|no of units|n units|unit count",
        "number in state|anzahl|number of items|number of specimens|number of samples"
    );

    private static readonly WordList CommonStresses = new(
        "stress level|voltage|volts|volt|kv|load|pressure|humidity|relative humidity|rh|current|field"
    );

    private static readonly Entry[] Entries =
    [
        new(Role.Time, Own, new WordList("time")),
        new(Role.Time, Common, CommonTimes),
        new(Role.Time, Weak, new WordList("t|h|age|duration|km|elapsed")),
        new(Role.Status, Own, new WordList("status")),
        new(Role.Status, Common, CommonStatuses),
        new(Role.Status, Weak, new WordList("delta|observed|died|dead")),
        new(Role.Status, Weak, AmbiguousStatuses),
        new(Role.Censored, Own, new WordList("censored")),
        new(Role.Censored, Common, CommonCensored),
        new(Role.Count, Own, new WordList("count")),
        new(Role.Count, Common, CommonCounts),
        new(Role.Count, Weak, new WordList("n|units")),
        new(Role.Stress, Own, new WordList("stress|stress1|stress 1")),
        new(Role.Stress, Common, Temperatures),
        new(Role.Stress, Common, CommonStresses),
        new(Role.Stress, Weak, new WordList("level|v|group")),
        new(Role.Stress2, Own, new WordList("stress2|stress 2")),
        new(Role.Removed, Own, new WordList("removed")),
        new(Role.Removed, Common, new WordList("removals|withdrawn|withdrawals|units removed|number removed")),
        new(Role.Removed, Weak, new WordList("r")),
        new(Role.Mode, Own, new WordList("cause")),
        new(Role.Mode, Common, new WordList("mode|failure mode|failure cause|cause of failure")),
        new(Role.Lower, Own, new WordList("lower")),
        new(Role.Lower, Common, new WordList("lower time|time lower|lower bound|interval start")),
        new(Role.Lower, Common, new WordList("last inspected|last inspection")),
        new(Role.Lower, Weak, new WordList("left")),
        new(Role.Upper, Own, new WordList("upper")),
        new(Role.Upper, Common, new WordList("upper time|time upper|upper bound|interval end")),
        new(Role.Upper, Weak, new WordList("right")),
    ];

    /// <summary>What a header suggests. "Time (h)", "temp_C" and "TimeInHours" are a name and then a unit.</summary>
    public static ColumnName Recognise(string header)
    {
        var words = Phrase.Words(header);
        if (words.Count == 0)
        {
            return ColumnName.Unknown;
        }

        var hint = TimeNames.Hint(header);
        var name = FromList(header, words);

        // "Failure hours" and "Runout (cycles)" are times, not a status with a unit.
        var isStatus = name.Role is Role.Status or Role.Censored;
        if (isStatus && hint is TimeHint.Failure or TimeHint.Survivor or TimeHint.Limit)
        {
            var asTime = hint == TimeHint.Survivor ? ColumnName.Unknown : new ColumnName(Role.Time, Guess);
            name = asTime with { AsStatus = name };
        }
        else if (name.Role is null)
        {
            name = TimeNames.IsLife(header) ? new ColumnName(Role.Time, Guess) : StressNames.Recognise(words);
        }

        return name with
        {
            Hint = hint,
        };
    }

    /// <summary>Whether an option names this header, with or without its unit.</summary>
    public static bool Matches(string header, string option)
    {
        if (header.Equals(option.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var wanted = Phrase.Plain(option);
        if (wanted.Length == 0)
        {
            return false;
        }

        return Phrase.Plain(header) == wanted || Phrase.Plain(Phrase.BeforeBracket(header)) == wanted;
    }

    private static ColumnName FromList(string header, List<string> words)
    {
        // "Frequency (Hz)" is a frequency of loading, not of units.
        if (UnitWords.IsOfFrequency(words[^1]))
        {
            return ColumnName.Unknown;
        }

        var degrees = UnitWords.Degrees(words[^1]);
        foreach (var name in PossibleNames(header, words))
        {
            // "T" alone is a time, but "T (°C)" is a temperature.
            if (name == "t" && degrees is not null)
            {
                return Temperature(Role.Stress, Common, degrees);
            }

            var known = LookUp(name, degrees);
            if (known is not null)
            {
                return known;
            }
        }

        var hasDegreeSign = header.Contains('°', StringComparison.Ordinal);
        return hasDegreeSign && degrees is not null ? Temperature(Role.Stress, Weak, degrees) : ColumnName.Unknown;
    }

    /// <summary>
    /// The words before any bracket, and then ever fewer of them while the last could belong to a unit:
    /// "time in hours", "time in", "time".
    /// </summary>
    private static List<string> PossibleNames(string header, List<string> words)
    {
        var bracket = header.AsSpan().IndexOfAny('(', '[');
        var longest = bracket > 0 ? Phrase.Words(header[..bracket]).Count : words.Count;
        var names = new List<string>();
        for (var length = longest; length > 0; length--)
        {
            names.Add(string.Join(' ', words.Take(length)));
            var last = words[length - 1];
            if (last != "in" && !UnitWords.IsOfTimeOrStress(last))
            {
                break;
            }
        }

        return names;
    }

    private static ColumnName? LookUp(string name, string? degrees)
    {
        var entry = Array.Find(Entries, entry => entry.Names.Contains(name));
        if (entry is null)
        {
            return null;
        }

        if (Temperatures.Contains(name) || (entry.Role.IsStress() && degrees is not null))
        {
            return Temperature(entry.Role, entry.Strength, degrees);
        }

        return new ColumnName(entry.Role, entry.Strength) { NeedsWords = AmbiguousStatuses.Contains(name) };
    }

    private static ColumnName Temperature(Role role, NameStrength strength, string? degrees) =>
        new(role, strength) { IsTemperature = true, Degrees = degrees };

    private sealed record Entry(Role Role, NameStrength Strength, WordList Names);
}
