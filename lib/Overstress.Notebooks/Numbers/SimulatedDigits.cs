using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>Rounds a simulated value by its Monte Carlo error.</summary>
internal static class SimulatedDigits
{
    /// <summary>An error above this share of the value unsettles even its first digit, and is always shown.</summary>
    private const double LargestHiddenError = 0.2;

    /// <summary>One digit would round a coverage of 0.94 to 0.9, which misleads more than the error does.</summary>
    private const int FewestDigits = 2;

    /// <summary>A standard error is itself uncertain, so a third digit would say nothing.</summary>
    private const int ErrorDigits = 2;

    /// <summary>The most digits of a value beside its error.</summary>
    private const int MostDigits = 9;

    /// <summary>The value's text, and the error's if it is to be shown.</summary>
    public static (string Value, string? Error) Of(Simulated figure, NumberStyle style)
    {
        // An error of 0 says only that every replication gave the same, and NaN that the error is not known.
        if (!(figure.Error > 0))
        {
            return (Digits.Format(figure.Value, style.Format, style.Notation), null);
        }

        if (style.ShowsErrors)
        {
            return WithError(figure, style, ErrorDigits);
        }

        if (figure.Error > LargestHiddenError * Math.Abs(figure.Value))
        {
            return WithError(figure, style, errorDigits: 1);
        }

        return (Digits.Format(figure.Value, style.Format ?? FormatThatHolds(figure), style.Notation), null);
    }

    /// <summary>A digit holds if the error is no more than one unit in its place.</summary>
    private static string FormatThatHolds(Simulated figure)
    {
        var lastPlace = (int)Math.Ceiling(Math.Log10(figure.Error));
        var holding = Digits.Exponent(figure.Value) - lastPlace + 1;
        return Invariant($"S{Math.Clamp(holding, FewestDigits, Digits.DefaultSignificant)}");
    }

    /// <summary>The error to a few significant digits, and the value to the same decimal place.</summary>
    private static (string Value, string Error) WithError(Simulated figure, NumberStyle style, int errorDigits)
    {
        if (style.Format is not null || double.IsInfinity(figure.Error))
        {
            return (Digits.Format(figure.Value, style.Format, style.Notation), NeverZero(figure.Error, style));
        }

        var error = Digits.Round(figure.Error, errorDigits);
        var notation = style.Notation;
        if (notation == Notation.Own)
        {
            notation = Digits.NotationOf(Math.Max(Math.Abs(figure.Value), error));
        }

        var errorText = Digits.Format(error, Invariant($"S{errorDigits}"), notation);
        var lastPlace = Digits.Exponent(error) - errorDigits + 1;
        if (notation == Notation.WrittenOut && lastPlace < 0)
        {
            return (Digits.Format(figure.Value, Invariant($"F{-lastPlace}")), errorText);
        }

        var digits = figure.Value == 0 ? 1 : Digits.Exponent(figure.Value) - lastPlace + 1;
        var format = Invariant($"S{Math.Clamp(digits, errorDigits, MostDigits)}");
        return (Digits.Format(figure.Value, format, notation), errorText);
    }

    /// <summary>An error that the format would round to nothing keeps one significant digit.</summary>
    private static string NeverZero(double error, NumberStyle style)
    {
        var text = Digits.Format(error, style.Format, style.Notation);
        if (double.IsInfinity(error) || text.Any(Digits.IsNonzeroDigit))
        {
            return text;
        }

        return text.EndsWith('%') ? Digits.Format(100 * error, "S1") + "%" : Digits.Format(error, "S1");
    }
}
