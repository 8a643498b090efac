using System.Globalization;
using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>Rounds numbers for people to read, the same way in every culture.</summary>
internal static class Digits
{
    public const int DefaultSignificant = 4;

    // Numbers from 0.0001 to 999 999 are written out, and others as a power of ten.
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    // To match their neighbours, so are numbers from 0.000001 to 999 999 999.
    private const int LeastLongExponent = -6;
    private const int GreatestLongExponent = 8;

    /// <summary>Numbers from 0.01 to 999 never become a power of ten to match their neighbours.</summary>
    private const int EverydayExponent = 2;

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
    public static string Format(double value, string? format = null, Notation notation = Notation.Own)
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
            return Significant(value, DefaultSignificant, notation, keepZeros: isRounded);
        }

        if (AsksForSignificantDigits(format))
        {
            var digits = format[1] - '0';
            return Significant(value, digits, notation, keepZeros: true);
        }

        return WithoutNegativeZero(value.ToString(format, Style));
    }

    /// <summary>The notation that suits a number by itself.</summary>
    public static Notation NotationOf(double value)
    {
        var isPlain = value == 0 || Exponent(value) is >= LeastPlainExponent and <= GreatestPlainExponent;
        return isPlain ? Notation.WrittenOut : Notation.PowerOfTen;
    }

    /// <summary>
    /// One notation for numbers that are read together. They are written out unless one is too long. Everyday numbers
    /// beside such a one, as a shape of 1.6 is beside a rate of 10⁻²⁰, are other quantities, and each keeps its own.
    /// </summary>
    public static Notation NotationOf(IEnumerable<double> values)
    {
        var sized = values.Where(value => double.IsFinite(value) && value != 0).ToArray();
        var someArePlain = sized.Length == 0 || sized.Any(value => NotationOf(value) == Notation.WrittenOut);
        var allFit = sized.All(value => Exponent(value) is >= LeastLongExponent and <= GreatestLongExponent);
        if (someArePlain && allFit)
        {
            return Notation.WrittenOut;
        }

        var someAreEveryday = sized.Any(value => Math.Abs(Exponent(value)) <= EverydayExponent);
        return someAreEveryday ? Notation.Own : Notation.PowerOfTen;
    }

    /// <summary>The power of ten of the first digit of a finite number other than 0.</summary>
    public static int Exponent(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));

    public static bool IsNonzeroDigit(char symbol) => char.IsBetween(symbol, '1', '9');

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

    private static string Significant(double value, int digits, Notation notation, bool keepZeros)
    {
        if (value == 0)
        {
            return "0";
        }

        var parts = Scientific(value, digits).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        var isPlain = exponent is >= LeastPlainExponent and <= GreatestPlainExponent;
        var isEveryday = Math.Abs(exponent) <= EverydayExponent;
        if ((notation == Notation.PowerOfTen && !isEveryday) || (notation == Notation.Own && !isPlain))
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

    private static string WithoutTrailingZeros(string number) =>
        number.Contains('.') ? number.TrimEnd('0').TrimEnd('.') : number;

    private static string WithoutNegativeZero(string number) =>
        number.Any(IsNonzeroDigit) ? number : number.TrimStart('−');
}
