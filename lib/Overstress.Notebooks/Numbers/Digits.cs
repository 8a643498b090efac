using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>Rounds numbers for people to read, the same way in every culture.</summary>
internal static class Digits
{
    private const int DefaultSignificant = 4;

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
    public static string Format(double value, string? format = null) =>
        value switch
        {
            double.NaN => "–",
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "−∞",
            _ when format is null => Significant(
                value,
                DefaultSignificant,
                keepZeros: Round(value, DefaultSignificant) != value
            ),
            _ when format is ['S', >= '1' and <= '9'] => Significant(value, format[1] - '0', keepZeros: true),
            _ => WithoutNegativeZero(value.ToString(format, Style)),
        };

    /// <summary>The error to two significant digits, and the value to the same decimal place.</summary>
    public static (string Value, string Error) WithError(double value, double error, string? format)
    {
        // From here up, the error's second digit lies left of the units, where no fixed format can round.
        if (format is null && double.IsFinite(value + error) && value != 0 && Round(error, 2) >= 100)
        {
            var digits = Math.Clamp(Exponent(Math.Abs(value)) - Exponent(Round(error, 2)) + 2, 2, 9);
            return (Significant(value, digits, keepZeros: true), Format(error, "S2"));
        }

        if (format is null && double.IsFinite(value) && error is >= 1e-6 and < 100 && Math.Abs(value) < 1e6)
        {
            format = string.Create(CultureInfo.InvariantCulture, $"F{Math.Max(0, 1 - Exponent(Round(error, 2)))}");
        }

        return (Format(value, format), Format(error, format ?? "S2"));
    }

    /// <summary>Eight digits, for the attributes that stored outputs are compared by.</summary>
    public static string Stored(double value) => (value + 0.0).ToString("G8", CultureInfo.InvariantCulture);

    public static double Round(double value, int significant) =>
        double.IsFinite(value)
            ? double.Parse(
                value.ToString($"E{significant - 1}", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            )
            : value;

    public static string Superscript(int exponent) =>
        string.Concat(
            exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'])
        );

    private static string Significant(double value, int digits, bool keepZeros)
    {
        if (value == 0)
        {
            return "0";
        }

        var parts = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return exponent is >= -4 and < 6
            ? Trim(
                Round(value, digits)
                    .ToString($"{(exponent >= 4 ? 'N' : 'F')}{Math.Max(0, digits - 1 - exponent)}", Style)
            )
            : $"{Trim(parts[0]).Replace('-', '−')}×10{Superscript(exponent)}";

        string Trim(string number) => keepZeros || !number.Contains('.') ? number : number.TrimEnd('0').TrimEnd('.');
    }

    private static int Exponent(double value) => (int)Math.Floor(Math.Log10(value));

    private static string WithoutNegativeZero(string number) =>
        number.Any(c => c is >= '1' and <= '9') ? number : number.TrimStart('−');
}
