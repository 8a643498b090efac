using System.Globalization;
using System.Text.RegularExpressions;

namespace Overstress.Cli.Snapshots;

/// <summary>How far a number may move between processors and still be the same result.</summary>
internal sealed partial record Tolerances(double Relative, double Absolute)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    public bool Agree(double stored, double computed) =>
        stored.Equals(computed)
        || (
            double.IsFinite(stored - computed)
            && Math.Abs(stored - computed) <= Absolute + (Relative * Math.Max(Math.Abs(stored), Math.Abs(computed)))
        );

    /// <summary>
    /// The words must be equal. A rounded number may also differ by one in its last digit, since the least change
    /// can cross a rounding boundary. A whole number has no such allowance: it may be a count.
    /// </summary>
    public bool Agree(string stored, string computed) =>
        stored == computed
        || (
            SameWords(stored, computed)
            && Number()
                .Matches(stored)
                .Zip(Number().Matches(computed))
                .All(pair => Agree(Read(pair.First), Read(pair.Second)))
        );

    /// <summary>Whether the words are equal, whatever the numbers among them.</summary>
    public static bool SameWords(string stored, string computed) =>
        Number().Replace(stored, "\0") == Number().Replace(computed, "\0");

    private bool Agree((double Value, double Unit) stored, (double Value, double Unit) computed) =>
        Agree(stored.Value, computed.Value)
        || Math.Abs(stored.Value - computed.Value) <= 1.001 * Math.Min(stored.Unit, computed.Unit);

    private static (double Value, double Unit) Read(Match number)
    {
        var (fraction, power) = (number.Groups["fraction"].Value, number.Groups["power"]);
        var exponent = power.Success ? Plain(power.Value) : "0";
        var value = Parse($"{Plain(number.Groups["whole"].Value)}.{fraction}e{exponent}");
        return (
            value,
            fraction.Length > 0 || power.Success ? Parse($"1e{exponent}") * Math.Pow(10, -fraction.Length) : 0
        );
    }

    private static double Parse(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static string Plain(string digits) =>
        string.Concat(
            from character in digits
            let raised = Superscripts.IndexOf(character, StringComparison.Ordinal)
            let plain = raised >= 0 ? "0123456789-"[raised]
            : character == '−' ? '-'
            : character
            where plain == '-' || char.IsAsciiDigit(plain)
            select plain
        );

    // Digits that end a name (B10) or follow "Table" are a label, and so belong to the words.
    [GeneratedRegex(
        """
            (?<![\p{L}0-9_.]|(?:Table|Figure|Section|[Ee]quation|Eq\.)\ \(?)
            (?<whole>[-−]?[0-9]+(?:[,\u2009\u202f][0-9]{3}(?![0-9]))*)(?:\.(?<fraction>[0-9]+))?
            (?:[eE](?<power>[-−+]?[0-9]+) | \s?×\s?10(?:\^(?<power>[-−]?[0-9]+)|(?<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Number();
}
