using System.Globalization;
using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>
/// A date under each order of day and month; null where it cannot be read that way. "03/04/2024" has two readings.
/// </summary>
internal readonly partial record struct DateText(DateTime? DayFirst, DateTime? MonthFirst)
{
    /// <summary>Longer text is taken for no date.</summary>
    private const int LongestDate = 50;

    private const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal;

    public bool IsDate => DayFirst is not null || MonthFirst is not null;

    /// <summary>Reads a date in digits or with the month's English name, and any time of day after it.</summary>
    public static DateText Parse(ReadOnlySpan<char> cell)
    {
        if (cell.Length > LongestDate)
        {
            return default;
        }

        var text = cell.ToString();
        if (YearFirst().IsMatch(text) || WithMonthName().IsMatch(text))
        {
            var date = Read(text);
            return new DateText(date, date);
        }

        var match = YearLast().Match(text);
        if (!match.Success)
        {
            return default;
        }

        // The invariant culture puts the month first.
        var first = match.Groups["first"].Value;
        var second = match.Groups["second"].Value;
        var rest = match.Groups["rest"].Value;
        var dayFirst = Read($"{second}/{first}/{rest}");

        // A date with points, 03.04.2024, has the day first.
        var isDotted = match.Groups["mark"].Value == ".";
        return new DateText(dayFirst, isDotted ? null : Read($"{first}/{second}/{rest}"));
    }

    private static DateTime? Read(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, Styles, out var date) ? date : null;

    [GeneratedRegex(@"^[0-9]{4}([-/.])[0-9]{1,2}\1[0-9]{1,2}(?:$|[ T])")]
    private static partial Regex YearFirst();

    [GeneratedRegex(
        @"^(?:[0-9]{1,2}[- /]?[A-Za-z]{3,9}[- /,]*|[A-Za-z]{3,9}[- ][0-9]{1,2}[-, ]+)(?:[0-9]{4}|[0-9]{2})(?:$| )"
    )]
    private static partial Regex WithMonthName();

    /// <summary>With dashes the year needs four digits, since "23-01-09" may well begin with it.</summary>
    [GeneratedRegex(
        @"^(?<first>[0-9]{1,2})(?<mark>[-/.])(?<second>[0-9]{1,2})\k<mark>(?<rest>(?:[0-9]{4}|(?<!-)[0-9]{2})(?: .*)?)$"
    )]
    private static partial Regex YearLast();
}
