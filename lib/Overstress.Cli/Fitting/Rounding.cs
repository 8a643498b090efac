using System.Globalization;

namespace Overstress.Cli.Fitting;

/// <summary>Writes numbers to a few significant digits, for a person to read.</summary>
internal static class Rounding
{
    private const int DigitsOfAnAnswer = 3;

    /// <summary>A probability above this is judged by its distance from 1.</summary>
    private const double HighProbability = 0.9;

    /// <summary>Beyond this, nobody would count the nines.</summary>
    private const double HighestProbabilityShown = 0.999999;

    // From 0.0001 to 999999 a number is written in full, and beyond that with an exponent.
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    /// <summary>An estimate or a limit of a quantity.</summary>
    public static string Answer(double value, Quantity quantity)
    {
        var isHighProbability = quantity.Range == QuantityRange.Probability && value > HighProbability;
        if (!isHighProbability)
        {
            return Significant(value, DigitsOfAnAnswer);
        }

        if (value > HighestProbabilityShown)
        {
            return FormattableString.Invariant($">{HighestProbabilityShown}");
        }

        // A reliability needs two digits of its distance from 1.
        var digits = 1 - Exponent(1 - value);
        return Significant(value, Math.Max(digits, DigitsOfAnAnswer));
    }

    public static string Significant(double value, int digits) =>
        value switch
        {
            double.NaN => "none",
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            0 => "0",
            _ => SignificantOfFinite(value, digits),
        };

    private static string SignificantOfFinite(double value, int digits)
    {
        var culture = CultureInfo.InvariantCulture;

        // The format E rounds to significant digits, also left of the point, which F cannot.
        var rounded = double.Parse(value.ToString($"E{digits - 1}", culture), culture);
        var exponent = Exponent(double.IsFinite(rounded) ? rounded : value);
        if (exponent is < LeastPlainExponent or > GreatestPlainExponent)
        {
            var decimalPlaces = new string('0', digits - 1);
            return value.ToString($"0.{decimalPlaces}e0", culture);
        }

        var decimals = Math.Max(digits - 1 - exponent, 0);
        return rounded.ToString($"F{decimals}", culture);
    }

    /// <summary>The power of ten of the leading digit.</summary>
    private static int Exponent(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));
}
