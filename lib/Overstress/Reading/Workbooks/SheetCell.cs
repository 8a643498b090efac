using System.Globalization;

namespace Overstress;

/// <summary>The value of a cell in a workbook. The default is an empty cell.</summary>
internal readonly record struct SheetCell(CellKind Kind, string? Words, double? Number)
{
    /// <summary>A count of days beyond this, which is 55 years, is a date and not an elapsed time.</summary>
    private const double LongestElapsedDays = 20_000;

    /// <summary>The number of the last day of the year 9999.</summary>
    private const double LastDay = 2_958_465;

    private const int DaysFrom1900To1904 = 1462;

    public bool IsEmpty => string.IsNullOrEmpty(Words) && Number is null;

    public string Text => Words ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public static SheetCell OfText(string? text) => new(CellKind.Plain, text, Number: null);

    public static SheetCell OfError(string text) => new(CellKind.Error, text, Number: null);

    public static SheetCell OfUnsavedFormula(string formula) =>
        new(CellKind.UnsavedFormula, $"={formula}", Number: null);

    public static SheetCell OfDate(DateTime moment)
    {
        var format = moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return new SheetCell(CellKind.Date, moment.ToString(format, CultureInfo.InvariantCulture), Number: null);
    }

    /// <summary>A stored number, as its format shows it. Dates and times are stored as days.</summary>
    public static SheetCell OfNumber(double value, ShownAs format, bool countsFrom1904)
    {
        if (format == ShownAs.Percentage)
        {
            return new SheetCell(CellKind.Percentage, Invariant($"{100 * value:G12}%"), value);
        }

        if (format is ShownAs.MoreThan or ShownAs.LessThan)
        {
            var text = format == ShownAs.MoreThan ? Invariant($"{value}+") : Invariant($"<{value}");
            return new SheetCell(CellKind.Plain, text, value);
        }

        var isInCalendar = Math.Abs(value) < LastDay - DaysFrom1900To1904;
        if (format == ShownAs.Number || !isInCalendar)
        {
            return new SheetCell(CellKind.Plain, Words: null, value);
        }

        if (format == ShownAs.Elapsed || (format == ShownAs.Clock && value < LongestElapsedDays))
        {
            return OfDuration(value);
        }

        var day = countsFrom1904 ? value + DaysFrom1900To1904 : value;
        var seconds = Math.Round(Math.Max(day, 0) * TimeSpan.SecondsPerDay);
        return OfDate(DateTime.FromOADate(0).AddSeconds(seconds));
    }

    /// <summary>Excel keeps milliseconds; any further digits come from storing hours as a fraction of a day.</summary>
    private static SheetCell OfDuration(double days)
    {
        var elapsed = TimeSpan.FromMilliseconds(Math.Round(Math.Abs(days) * TimeSpan.MillisecondsPerDay));
        var sign = days < 0 ? "-" : "";
        var hours = elapsed.Ticks / TimeSpan.TicksPerHour;
        var fraction = elapsed.Milliseconds == 0 ? "" : Invariant($".{elapsed.Milliseconds:000}");
        var text = Invariant($"{sign}{hours}:{elapsed.Minutes:00}:{elapsed.Seconds:00}{fraction}");
        return new SheetCell(CellKind.Duration, text, Number: null);
    }
}
