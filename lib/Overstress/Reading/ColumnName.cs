using System.Text;

namespace Overstress;

/// <summary>What a column is used for. Each is also an option of <see cref="ReadOptions"/>.</summary>
internal enum Role
{
    Time,
    Status,
    Censored,
    Count,
    Stress,
    Stress2,
    Removed,
    Mode,
    Lower,
    Upper,
}

/// <summary>What a header suggests of its column.</summary>
/// <param name="Role">The role, if any.</param>
/// <param name="Rank">3 for the role's own name, 2 for a common one, 1 for one that counts only if nothing better is there.</param>
/// <param name="IsTemperature">Whether a stress is a temperature.</param>
/// <param name="Degrees">"°C", "K" or "°F", where the header says.</param>
/// <param name="NeedsWords">Whether people disagree on what 1 means in a status column of this name.</param>
internal sealed record ColumnName(
    Role? Role,
    int Rank,
    bool IsTemperature = false,
    string? Degrees = null,
    bool NeedsWords = false
)
{
    private const string TimeUnits =
        "|h|hr|hrs|hour|hours|min|mins|minute|minutes|s|sec|secs|second|seconds|ms|d|day|days|week|weeks|month|months|year|years|"
        + "cycle|cycles|kcycles|km|miles|revolutions|";

    private const string Temperatures =
        "|temperature|temp|test temperature|test temp|oven temperature|chamber temperature|celsius|kelvin|fahrenheit|temperatur|température|";
    private const string StressUnits =
        "|c|k|f|deg|degc|degrees|celsius|kelvin|fahrenheit|v|kv|volts|mpa|psi|kn|a|ma|mm|pct|percent|";
    private const string StatusInWords =
        "|censor|cens|censoring|censor code|censoring indicator|state|outcome|result|f s|f or s|state f or s|type|";

    private static readonly (Role Role, string Own, string Common, string Weak)[] Names =
    [
        (
            Overstress.Role.Time,
            "|time|",
            "|times|hours|hour|hrs|minutes|seconds|days|weeks|months|years|cycles|miles|life|lifetime|life time|ttf|time to failure|hours to failure|"
                + "cycles to failure|days to failure|failure time|failure times|test time|test hours|time on test|survival time|run time|runtime|running time|operating time|"
                + "operating hours|elapsed time|event time|state end time|zeit|",
            "|t|h|age|duration|km|elapsed|"
        ),
        (
            Overstress.Role.Status,
            "|status|",
            "|event|failed|failure|fail|is failure|is failed|has failed|failure status|failure indicator|event observed|",
            "|delta|observed|died|dead" + StatusInWords
        ),
        (
            Overstress.Role.Censored,
            "|censored|",
            "|is censored|right censored|suspended|suspension|survived|runout|run out|still running|",
            ""
        ),
        (
            Overstress.Role.Count,
            "|count|",
            "|counts|qty|quantity|freq|frequency|number of units|num units|no of units|n units|unit count|number in state|anzahl|number of items|number of specimens|number of samples|",
            "|n|units|"
        ),
        (
            Overstress.Role.Stress,
            "|stress|stress1|stress 1|",
            Temperatures
                + "stress level|voltage|volts|volt|kv|load|pressure|humidity|relative humidity|rh|current|field|",
            "|level|v|group|"
        ),
        (Overstress.Role.Stress2, "|stress2|stress 2|", "", ""),
        (Overstress.Role.Removed, "|removed|", "|removals|withdrawn|withdrawals|units removed|number removed|", "|r|"),
        (Overstress.Role.Mode, "|cause|", "|mode|failure mode|failure cause|cause of failure|", ""),
        (
            Overstress.Role.Lower,
            "|lower|",
            "|lower time|time lower|lower bound|interval start|last inspected|last inspection|",
            "|left|"
        ),
        (Overstress.Role.Upper, "|upper|", "|upper time|time upper|upper bound|interval end|", "|right|"),
    ];

    public static ColumnName Of(string header)
    {
        // "Time (h)", "temp_C" and "TimeInHours" are a name and then a unit.
        var words = Words(header);
        if (words is [.., "hz" or "khz" or "mhz" or "rpm"])
        {
            // A frequency of loading, not of units.
            return new(null, 0);
        }

        var cut = header.AsSpan().IndexOfAny("([") is > 0 and var bracket
            ? Words(header[..bracket]).Count
            : words.Count;
        var degrees =
            words.Count == 0
                ? null
                : words[^1] switch
                {
                    "c" or "degc" or "celsius" => "°C",
                    "k" or "kelvin" => "K",
                    "f" or "degf" or "fahrenheit" => "°F",
                    _ => null,
                };
        for (var length = cut; length > 0; length--)
        {
            var name = string.Join(' ', words.Take(length));
            if (degrees is not null && words.Count > 1 && name == "t")
            {
                return new(Overstress.Role.Stress, 2, true, degrees);
            }

            foreach (var (role, own, common, weak) in Names)
            {
                if (
                    (
                        Has(own, name) ? 3
                        : Has(common, name) ? 2
                        : Has(weak, name) ? 1
                        : 0
                    )
                    is > 0
                        and var rank
                )
                {
                    var isTemperature =
                        Has(Temperatures, name)
                        || (degrees is not null && role is Overstress.Role.Stress or Overstress.Role.Stress2);
                    return new(role, rank, isTemperature, isTemperature ? degrees : null, Has(StatusInWords, name));
                }
            }

            if (
                words[length - 1] is not "in"
                && !Has(TimeUnits, words[length - 1])
                && !Has(StressUnits, words[length - 1])
            )
            {
                break;
            }
        }

        return header.Contains('°', StringComparison.Ordinal) && degrees is not null
            ? new(Overstress.Role.Stress, 1, true, degrees)
            : new(null, 0);
    }

    public static bool IsTimeUnit(string text) =>
        text is ['(' or '[', ..] || (Words(text) is [.., var last] && Has(TimeUnits, last) && !char.IsDigit(text[0]));

    /// <summary>The header in lower case, with single spaces for whatever stands between its words.</summary>
    public static string Plain(string header) => string.Join(' ', Words(header));

    public static bool Has(string list, string item) => list.Contains($"|{item}|", StringComparison.Ordinal);

    private static List<string> Words(string text)
    {
        var (words, word) = (new List<string>(), new StringBuilder());
        for (var i = 0; i <= text.Length && i < 200; i++)
        {
            var character =
                i == text.Length ? ' '
                : text[i] == '℃' ? 'C'
                : text[i];
            var isLetter = char.IsLetterOrDigit(character) && character != 'º';
            if (
                word.Length > 0
                && (!isLetter || (word.Length > 1 && char.IsUpper(character) && char.IsLower(text[i - 1])))
            )
            {
                words.Add(word.ToString());
                word.Clear();
            }

            word.Append(isLetter ? [char.ToLowerInvariant(character)] : ReadOnlySpan<char>.Empty);
        }

        return words;
    }
}
