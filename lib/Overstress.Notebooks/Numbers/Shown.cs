using System.Collections;
using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>One value as a table cell or a sentence shows it, with the unrounded numbers behind it.</summary>
/// <param name="Text">What the reader sees.</param>
/// <param name="Value">The number, or the lower limit of an interval. Null for text.</param>
/// <param name="Error">The Monte Carlo standard error of a simulated figure.</param>
/// <param name="Limits">The two limits of an interval.</param>
internal sealed record Shown(
    string Text,
    double? Value = null,
    double? Error = null,
    (Shown Lower, Shown Upper)? Limits = null
)
{
    private const string WholeNumberFormat = "0";
    private static readonly Shown Blank = new("");

    public double? Upper => Limits?.Upper.Value;

    /// <summary>Whether the text ends in ± and the Monte Carlo error.</summary>
    public bool ShowsError => Error is not null && Text.Contains('±');

    /// <summary>The two limits of an interval, or else the value itself.</summary>
    public Shown[] Numbers => Limits is { } limits ? [limits.Lower, limits.Upper] : [this];

    /// <summary>The content of the element. Each limit of an interval is an element with a value of its own.</summary>
    public string Html
    {
        get
        {
            if (Limits is { } limits)
            {
                return $"({limits.Lower.Span}, {limits.Upper.Span})";
            }

            var text = Markup.Escape(Text);
            if (!ShowsError)
            {
                return text;
            }

            return text.Replace(" ±", " <small>±", StringComparison.Ordinal) + "</small>";
        }
    }

    /// <summary>The unrounded numbers as attributes of an element, each after a space.</summary>
    public string Attributes => Limits is null ? Attribute("value", Value) + Attribute("error", Error) : "";

    /// <summary>The value as an element of its own.</summary>
    public string Span => $"<span{Attributes}>{Html}</span>";

    /// <summary>A value by itself.</summary>
    public static Shown Of(object? value, string? format = null) => Of(value, NumberStyle.Parse(format));

    /// <summary>The two limits of an interval get one notation, even where the style leaves it open.</summary>
    public static Shown Of(object? value, NumberStyle style)
    {
        var isInterval = value is Interval or SimulatedInterval or ValueTuple<double, double>;
        if (isInterval && style.Notation == Notation.Own)
        {
            style = style with { Notation = SharedNotation([value]) };
        }

        return value switch
        {
            null => Blank,
            Shown shown => shown,
            string text => new Shown(text),
            bool yes => new Shown(yes ? "yes" : "no"),
            double or float or decimal => Number(ToDouble(value), style),
            int or long or short or byte or uint or ulong => WholeNumber(ToDouble(value), style),
            Printed printed => AsPrinted(printed),
            Simulated simulated => OfSimulated(simulated, style),
            ValueTuple<double, double>(var lower, var upper) => Range(Number(lower, style), Number(upper, style)),
            Interval interval => Range(Number(interval.Lower, style), Number(interval.Upper, style)),
            SimulatedInterval interval => Range(OfSimulated(interval.Lower, style), OfSimulated(interval.Upper, style)),
            IEnumerable items => Listed(items, style),
            _ => new Shown(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
    }

    /// <summary>The one notation for values that are read together, as in a column.</summary>
    public static Notation SharedNotation(IEnumerable<object?> values) => Digits.NotationOf(values.SelectMany(Sizes));

    public static Shown Range(Shown lower, Shown upper) =>
        new($"({lower.Text}, {upper.Text})", lower.Value, Limits: (lower, upper));

    private static double ToDouble(object number) => Convert.ToDouble(number, CultureInfo.InvariantCulture);

    /// <summary>The numbers in a value whose notation is ours to choose.</summary>
    private static IEnumerable<double> Sizes(object? value) =>
        value switch
        {
            double or float or decimal => [ToDouble(value)],
            Simulated simulated => [Math.Max(Math.Abs(simulated.Value), simulated.Error > 0 ? simulated.Error : 0)],
            ValueTuple<double, double>(var lower, var upper) => [lower, upper],
            Interval interval => [interval.Lower, interval.Upper],
            SimulatedInterval interval => [.. Sizes(interval.Lower), .. Sizes(interval.Upper)],
            IEnumerable items and not string => items.Cast<object?>().SelectMany(Sizes),
            _ => [],
        };

    private static Shown Number(double value, NumberStyle style) =>
        new(Digits.Format(value, style.Format, style.Notation), value);

    private static Shown WholeNumber(double value, NumberStyle style) =>
        new(Digits.Format(value, style.Format ?? WholeNumberFormat), value);

    private static Shown AsPrinted(Printed printed) =>
        printed.IsMissing ? Blank : new Shown(printed.Text.Replace('-', '−'), printed.Value);

    private static Shown OfSimulated(Simulated simulated, NumberStyle style)
    {
        if (!double.IsFinite(simulated.Value))
        {
            return Number(simulated.Value, style);
        }

        var (value, error) = SimulatedDigits.Of(simulated, style);
        return new Shown(error is null ? value : $"{value} ± {error}", simulated.Value, simulated.Error);
    }

    private static Shown Listed(IEnumerable items, NumberStyle style)
    {
        var texts = items.Cast<object?>().Select(item => Of(item, style).Text);
        return new Shown(string.Join(", ", texts));
    }

    private static string Attribute(string name, double? number) =>
        number is null ? "" : $" data-{name}=\"{Digits.Stored(number.Value)}\"";
}
