using System.Globalization;

namespace Overstress;

/// <summary>Writes numbers for a warning, with no more digits than a reader can use.</summary>
internal static class WarningNumbers
{
    /// <summary>For an answer, as in the tables, and for a number that only shows a size.</summary>
    private const int AnswerDigits = 4;
    private const int RoughDigits = 3;

    /// <summary>A double holds this many for certain.</summary>
    private const int MostDigits = 15;

    /// <summary>A life, with the unit of time where that is known, or a reliability.</summary>
    public static string Of(Analysis analysis, Finding finding, double value)
    {
        var digits = DigitsOf(analysis, finding, value);
        var number = Text(value, digits);
        return analysis.Lives.Contains(finding) ? analysis.Fit.Test.WithTimeUnit(number) : number;
    }

    /// <summary>The same for a lower limit. It is rounded down, so that "at least" stays true.</summary>
    public static string OfLowerLimit(Analysis analysis, Finding finding, double limit)
    {
        var lastPlace = Math.Pow(10, Math.Floor(Math.Log10(limit)) + 1 - DigitsOf(analysis, finding, limit));
        var roundedDown = Math.Floor(limit / lastPlace) * lastPlace;
        return Of(analysis, finding, double.IsFinite(roundedDown) ? roundedDown : limit);
    }

    /// <summary>Each parameter with its value.</summary>
    public static string Of(ModelPoint point) =>
        string.Join(", ", point.Model.Parameters.Select(each => $"{each.Name} = {Round(point[each.Name])}"));

    public static string Round(double value) => Text(value, RoughDigits);

    /// <summary>Of a reliability near 1, it is the digits after the nines that count.</summary>
    private static int DigitsOf(Analysis analysis, Finding finding, double value)
    {
        var nines = !analysis.Lives.Contains(finding) && value < 1 ? (int)-Math.Log10(1 - value) : 0;
        return Math.Clamp(nines + RoughDigits, AnswerDigits, MostDigits);
    }

    /// <summary>A large number has an exponent only from a million on.</summary>
    private static string Text(double value, int digits)
    {
        var text = value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return Math.Abs(value) > 1 ? Invariant($"{double.Parse(text, CultureInfo.InvariantCulture):G6}") : text;
    }
}
