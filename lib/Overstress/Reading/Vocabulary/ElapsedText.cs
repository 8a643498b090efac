using System.Globalization;
using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>An elapsed time written in parts: "66:30", "66:30:15" or "2 d 18 h".</summary>
internal static partial class ElapsedText
{
    private const double Sixty = 60;

    /// <summary>Whether a cell is h:mm or h:mm:ss.</summary>
    public static bool IsClock(ReadOnlySpan<char> text) => Clock().IsMatch(text);

    /// <summary>The value of a clock, in the unit of its first part.</summary>
    public static double ClockValue(ReadOnlySpan<char> clock)
    {
        // Adding whole seconds and dividing once rounds only once.
        var total = 0.0;
        var perFirstPart = 1 / Sixty;
        foreach (var part in clock.Split(':'))
        {
            total = Sixty * total + Number(clock[part]);
            perFirstPart = Math.Round(perFirstPart * Sixty);
        }

        return total / perFirstPart;
    }

    /// <summary>The hours in "1h 30min" or "2 days 18:30:00"; null for any other text.</summary>
    public static double? HoursInParts(ReadOnlySpan<char> text)
    {
        var match = Parts().Match(text.ToString());
        if (!match.Success)
        {
            return null;
        }

        var clock = match.Groups["clock"];
        if (clock.Success && !IsClock(clock.ValueSpan))
        {
            return null;
        }

        var hours = clock.Success ? ClockValue(clock.ValueSpan) : 0;
        var numbers = match.Groups["number"].Captures;
        for (var part = 0; part < numbers.Count; part++)
        {
            // Beside hours or seconds, "m" can only be minutes.
            var word = match.Groups["unit"].Captures[part].Value.ToLowerInvariant();
            var unit = word == "m" ? TimeUnit.Minutes : TimeUnits.OfWord(word);
            if (unit is null || !unit.ConvertsTo(TimeUnit.Hours))
            {
                return null;
            }

            hours += unit.Convert(Number(numbers[part].ValueSpan), TimeUnit.Hours);
        }

        return hours;
    }

    private static double Number(ReadOnlySpan<char> digits) =>
        double.Parse(digits.ToString().Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^[0-9]{1,9}:[0-5][0-9](?::[0-5][0-9])?(?:[.,][0-9]{1,9})?$")]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"^(?:(?:(?<number>[0-9]{1,9}) ?(?<unit>[A-Za-z]+),? ?){2,4}"
            + @"|(?<number>[0-9]{1,9}) ?(?<unit>d|days?),? ?(?<clock>[0-9:.]+))$"
    )]
    private static partial Regex Parts();
}
