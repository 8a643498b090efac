using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Overstress.Cli.Snapshots;

/// <summary>A number as text shows it, such as 12,345.6, 1.25E-05 or 2.243×10⁶.</summary>
/// <param name="Value">Its value.</param>
/// <param name="RoundedTo">One unit in its last digit; 0 for a whole number, which may be a count.</param>
internal readonly partial record struct WrittenNumber(double Value, double RoundedTo)
{
    // Each character that a number may show stands above its plain form.
    private const string ShownForms = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−0123456789-";
    private const string PlainForms = "0123456789--0123456789-";

    public static IEnumerable<WrittenNumber> AllIn(string text) => Pattern().Matches(text).Select(Read);

    /// <summary>The text with one and the same mark in place of each number.</summary>
    public static string BlankedIn(string text) => Pattern().Replace(text, "\0");

    private static WrittenNumber Read(Match number)
    {
        var whole = SignAndDigits(number.Groups["whole"].Value);
        var fraction = number.Groups["fraction"].Value;
        var power = number.Groups["power"];
        var exponent = power.Success ? SignAndDigits(power.Value) : "0";
        var value = Parse($"{whole}.{fraction}e{exponent}");

        var isWhole = fraction.Length == 0 && !power.Success;
        var lastDigit = Parse($"1e{exponent}") * Math.Pow(10, -fraction.Length);
        return new WrittenNumber(value, RoundedTo: isWhole ? 0 : lastDigit);
    }

    private static double Parse(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>Plain digits and minus signs, without a plus sign or the marks between thousands.</summary>
    private static string SignAndDigits(string text)
    {
        var plain = new StringBuilder();
        foreach (var character in text)
        {
            var index = ShownForms.IndexOf(character, StringComparison.Ordinal);
            if (index >= 0)
            {
                plain.Append(PlainForms[index]);
            }
        }

        return plain.ToString();
    }

    // Digits that end a name (B10) or follow "Table" are a label, and so belong to the words.
    [GeneratedRegex(
        """
            (?<![\p{L}0-9_.]|(?:Table|Figure|Section|[Ee]quation|Eq\.)\ \(?)
            (?<whole>[-−]?[0-9]+(?:[,\u2009\u202f][0-9]{3}(?![0-9]))*)(?:\.(?<fraction>[0-9]+))?
            (?:[eE](?<power>[-−+]?[0-9]+) | \s?×\s?10(?:\^(?<power>[-−]?[0-9]+)|(?<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();
}
