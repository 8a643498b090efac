namespace Overstress;

/// <summary>The ways people write a unit of measurement. A word is in lower case, as Phrase.Words gives it.</summary>
internal static class UnitWords
{
    // A thermal link writes its unit in the same way.
    public const string Celsius = "°C";
    public const string Kelvin = "K";
    public const string Fahrenheit = "°F";

    private static readonly WordList OfTime = new(
        "h|hr|hrs|hour|hours|min|mins|minute|minutes|s|sec|secs|second|seconds|ms",
        "d|day|days|week|weeks|month|months|year|years",
        "cycle|cycles|kcycles|km|miles|revolutions"
    );

    private static readonly WordList OfStress = new(
        "c|k|f|deg|degc|degrees|celsius|kelvin|fahrenheit",
        "v|kv|volts|mpa|psi|kn|a|ma|mm|pct|percent"
    );

    public static bool IsOfTimeOrStress(string word) => OfTime.Contains(word) || OfStress.Contains(word);

    public static bool IsOfFrequency(string word) => word is "hz" or "khz" or "mhz" or "rpm";

    /// <summary>The scale of temperature that a word names; null if it names none.</summary>
    public static string? Degrees(string word) =>
        word switch
        {
            "c" or "degc" or "celsius" => Celsius,
            "k" or "degk" or "kelvin" => Kelvin,
            "f" or "degf" or "fahrenheit" => Fahrenheit,
            _ => null,
        };

    /// <summary>Whether a cell could be the unit of a time: "hours", or anything in brackets, but not "5 h".</summary>
    public static bool LooksLikeTimeUnit(string cell)
    {
        if (cell.StartsWith('(') || cell.StartsWith('['))
        {
            return true;
        }

        var words = Phrase.Words(cell);
        return words.Count > 0 && !char.IsDigit(cell[0]) && (OfTime.Contains(words[^1]) || IsLongTimeUnit(cell));
    }

    public static bool LooksLikeTemperatureUnit(string cell) => cell.StartsWith('°') || cell == Kelvin;

    /// <summary>"Kilocycles" or "h:mm", but not "Y", which may be a yes.</summary>
    private static bool IsLongTimeUnit(string cell) =>
        cell.Length > 1
        && (
            TimeUnits.Parse(cell) is not null
            || (cell.Contains(':', StringComparison.Ordinal) && TimeUnits.OfHeader(cell) is not null)
        );
}
