using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>A number as a paper prints it. It remembers its digits: 0.0060 is known to ± 0.00005.</summary>
public sealed partial class Printed
{
    private Printed(string text, double value, double rounding)
    {
        Text = text;
        Value = value;
        Rounding = rounding;
    }

    /// <summary>The characters printed.</summary>
    public string Text { get; }

    /// <summary>The number, or NaN where the paper prints none.</summary>
    public double Value { get; }

    /// <summary>Half a unit in the last printed place.</summary>
    public double Rounding { get; }

    /// <summary>Whether the paper's cell is empty.</summary>
    public bool IsMissing => Text.Length == 0;

    /// <summary>The number.</summary>
    public static implicit operator double(Printed printed) => printed.Value;

    /// <summary>Reads a number such as <c>0.0060</c> or <c>1.2e-5</c>. Empty text is a missing value.</summary>
    /// <exception cref="FormatException">The text is not a finite number.</exception>
    public static Printed Parse(string text)
    {
        text = text.Trim().Replace('−', '-');
        if (text.Length == 0)
        {
            return new Printed(text, value: double.NaN, rounding: double.NaN);
        }

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || !double.IsFinite(value))
        {
            throw new FormatException($"\"{text}\" is not a number. Write it as printed, with a decimal point.");
        }

        return new Printed(text, value, HalfOfLastPlace(text));
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>½ × 10^(exponent − decimals): 1.25e3 has two decimals and the exponent 3, and gives 5.</summary>
    private static double HalfOfLastPlace(string number)
    {
        var mantissaAndExponent = number.Split('e', 'E');
        var wholeAndFraction = mantissaAndExponent[0].Split('.');
        var decimals = wholeAndFraction.Length == 2 ? wholeAndFraction[1].Length : 0;
        var hasExponent = mantissaAndExponent.Length == 2;
        var exponent = hasExponent ? double.Parse(mantissaAndExponent[1], CultureInfo.InvariantCulture) : 0;
        return 0.5 * Math.Pow(10, exponent - decimals);
    }
}
