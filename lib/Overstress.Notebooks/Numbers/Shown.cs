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
            if (Error is null)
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

    public static Shown Of(object? value, string? format = null) =>
        value switch
        {
            null => Blank,
            Shown shown => shown,
            string text => new Shown(text),
            bool yes => new Shown(yes ? "yes" : "no"),
            double or float or decimal => Number(ToDouble(value), format),
            int or long or short or byte or uint or ulong => Number(ToDouble(value), format ?? WholeNumberFormat),
            Printed printed => AsPrinted(printed),
            Simulated simulated => WithError(simulated, format),
            ValueTuple<double, double>(var lower, var upper) => Range(Number(lower, format), Number(upper, format)),
            Interval interval => Range(Number(interval.Lower, format), Number(interval.Upper, format)),
            SimulatedInterval interval => Range(WithError(interval.Lower, format), WithError(interval.Upper, format)),
            IEnumerable items => Listed(items, format),
            _ => new Shown(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    public static Shown Range(Shown lower, Shown upper) =>
        new($"({lower.Text}, {upper.Text})", lower.Value, Limits: (lower, upper));

    private static double ToDouble(object number) => Convert.ToDouble(number, CultureInfo.InvariantCulture);

    private static Shown Number(double value, string? format) => new(Digits.Format(value, format), value);

    private static Shown AsPrinted(Printed printed) =>
        printed.IsMissing ? Blank : new Shown(printed.Text.Replace('-', '−'), printed.Value);

    private static Shown WithError(Simulated simulated, string? format)
    {
        if (!double.IsFinite(simulated.Value))
        {
            return Number(simulated.Value, format);
        }

        var (value, error) = Digits.WithError(simulated.Value, simulated.Error, format);
        return new Shown($"{value} ± {error}", simulated.Value, simulated.Error);
    }

    private static Shown Listed(IEnumerable items, string? format)
    {
        var texts = items.Cast<object?>().Select(item => Of(item, format).Text);
        return new Shown(string.Join(", ", texts));
    }

    private static string Attribute(string name, double? number) =>
        number is null ? "" : $" data-{name}=\"{Digits.Stored(number.Value)}\"";
}
