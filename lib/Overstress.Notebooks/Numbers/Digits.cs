using System.Globalization;
using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>Rounds numbers for people to read, the same way in every culture.</summary>
internal static class Digits
{
    private const int DefaultSignificant = 4;

    /// <summary>A standard error is itself uncertain, so a third digit would say nothing.</summary>
    private const int ErrorSignificant = 2;
    private const string ErrorFormat = "S2";

    /// <summary>From here up, an error's second digit is left of the units, where no fixed format rounds.</summary>
    private const double LargeError = 100;

    /// <summary>The most digits of a value beside a large error.</summary>
    private const int MostSignificant = 9;

    // Beyond these, a value and its error would need a long row of zeros in a fixed format.
    private const double SmallestFixedError = 1e-6;
    private const double LargestFixedValue = 1e6;

    // Numbers from 0.0001 to 999 999 are written out, and others as a power of ten.
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    /// <summary>Digits are grouped from 10 000 up.</summary>
    private const int LeastGroupedExponent = 4;

    private const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // Digits are grouped by a narrow space, since commas separate the limits of an interval.
    private static readonly NumberFormatInfo Style = new()
    {
        NegativeSign = "−",
        NumberGroupSeparator = "\u202f",
        PercentGroupSeparator = "\u202f",
        PercentPositivePattern = 1,
        PercentNegativePattern = 1,
    };

    /// <summary>A .NET numeric format, or <c>S</c> and a count of significant digits.</summary>
    public static string Format(double value, string? format = null)
    {
        if (double.IsNaN(value))
        {
            return "–";
        }

        if (double.IsInfinity(value))
        {
            return value > 0 ? "∞" : "−∞";
        }

        if (format is null)
        {
            // 1.500 says that the number was rounded, and 1.5 that it is exact.
            var isRounded = Round(value, DefaultSignificant) != value;
            return Significant(value, DefaultSignificant, keepZeros: isRounded);
        }

        if (AsksForSignificantDigits(format))
        {
            var digits = format[1] - '0';
            return Significant(value, digits, keepZeros: true);
        }

        return WithoutNegativeZero(value.ToString(format, Style));
    }

    /// <summary>The error to two significant digits, and the value to the same decimal place.</summary>
    public static (string Value, string Error) WithError(double value, double error, string? format)
    {
        if (format is not null)
        {
            return (Format(value, format), Format(error, format));
        }

        var roundedError = Round(error, ErrorSignificant);
        if (double.IsFinite(value + error) && value != 0 && roundedError >= LargeError)
        {
            var digitsToSamePlace = Exponent(Math.Abs(value)) - Exponent(roundedError) + ErrorSignificant;
            var digits = Math.Clamp(digitsToSamePlace, ErrorSignificant, MostSignificant);
            return (Significant(value, digits, keepZeros: true), Format(error, ErrorFormat));
        }

        if (Math.Abs(value) < LargestFixedValue && error >= SmallestFixedError && error < LargeError)
        {
            var decimals = Math.Max(0, ErrorSignificant - 1 - Exponent(roundedError));
            var fixedFormat = Invariant($"F{decimals}");
            return (Format(value, fixedFormat), Format(error, fixedFormat));
        }

        return (Format(value), Format(error, ErrorFormat));
    }

    /// <summary>Eight digits, for the attributes that stored outputs are compared by.</summary>
    public static string Stored(double value) => UnsignedZero(value).ToString("G8", CultureInfo.InvariantCulture);

    /// <summary>Turns −0 into 0, and leaves every other number as it is.</summary>
    public static double UnsignedZero(double value) => value + 0.0;

    public static double Round(double value, int significant)
    {
        if (!double.IsFinite(value))
        {
            return value;
        }

        return double.Parse(Scientific(value, significant), CultureInfo.InvariantCulture);
    }

    public static string Superscript(int exponent)
    {
        var plain = exponent.ToString(CultureInfo.InvariantCulture);
        return string.Concat(plain.Select(symbol => symbol == '-' ? '⁻' : SuperscriptDigits[symbol - '0']));
    }

    /// <summary>Whether the format is one of <c>S1</c> to <c>S9</c>.</summary>
    private static bool AsksForSignificantDigits(string format) =>
        format.Length == 2 && format[0] == 'S' && IsNonzeroDigit(format[1]);

    private static string Significant(double value, int digits, bool keepZeros)
    {
        if (value == 0)
        {
            return "0";
        }

        var parts = Scientific(value, digits).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (exponent < LeastPlainExponent || exponent > GreatestPlainExponent)
        {
            var mantissa = keepZeros ? parts[0] : WithoutTrailingZeros(parts[0]);
            return $"{mantissa.Replace('-', '−')}×10{Superscript(exponent)}";
        }

        var formatLetter = exponent >= LeastGroupedExponent ? 'N' : 'F';
        var decimals = Math.Max(0, digits - 1 - exponent);
        var number = Round(value, digits).ToString($"{formatLetter}{decimals}", Style);
        return keepZeros ? number : WithoutTrailingZeros(number);
    }

    /// <summary>Such as 1.23E+004.</summary>
    private static string Scientific(double value, int significant) =>
        value.ToString($"E{significant - 1}", CultureInfo.InvariantCulture);

    private static int Exponent(double value) => (int)Math.Floor(Math.Log10(value));

    private static string WithoutTrailingZeros(string number) =>
        number.Contains('.') ? number.TrimEnd('0').TrimEnd('.') : number;

    private static string WithoutNegativeZero(string number) =>
        number.Any(IsNonzeroDigit) ? number : number.TrimStart('−');

    private static bool IsNonzeroDigit(char symbol) => char.IsBetween(symbol, '1', '9');
}
