using System.Collections;
using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>One value as a table cell or a sentence shows it, with the unrounded numbers behind it.</summary>
internal sealed record Shown(
    string Text,
    double? Value = null,
    double? Error = null,
    (Shown Lower, Shown Upper)? Limits = null
)
{
    public double? Upper => Limits?.Upper.Value;

    /// <summary>The content of the element. Each limit of an interval is an element with a value of its own.</summary>
    public string Html =>
        this switch
        {
            { Limits: var (lower, upper) } =>
                $"(<span{lower.Attributes}>{lower.Html}</span>, <span{upper.Attributes}>{upper.Html}</span>)",
            { Error: not null } => Markup.Escape(Text).Replace(" ±", " <small>±", StringComparison.Ordinal)
                + "</small>",
            _ => Markup.Escape(Text),
        };

    public string Attributes => Limits is null ? Attribute("value", Value) + Attribute("error", Error) : "";

    public static Shown Of(object? value, string? format = null) =>
        value switch
        {
            null => new(""),
            Shown shown => shown,
            string text => new(text),
            bool yes => new(yes ? "yes" : "no"),
            double or float or decimal => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), format),
            int or long or short or byte or uint or ulong => Number(
                Convert.ToDouble(value, CultureInfo.InvariantCulture),
                format ?? "0"
            ),
            Printed printed => printed.IsMissing ? new("") : new(printed.Text.Replace('-', '−'), printed.Value),
            Simulated simulated => WithError(simulated, format),
            ValueTuple<double, double>(var lower, var upper) => Range(Number(lower, format), Number(upper, format)),
            Interval interval => Range(Number(interval.Lower, format), Number(interval.Upper, format)),
            SimulatedInterval interval => Range(WithError(interval.Lower, format), WithError(interval.Upper, format)),
            IEnumerable items => new(string.Join(", ", items.Cast<object?>().Select(item => Of(item, format).Text))),
            _ => new(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static Shown Number(double value, string? format) => new(Digits.Format(value, format), value);

    public static Shown Range(Shown lower, Shown upper) =>
        new($"({lower.Text}, {upper.Text})", lower.Value, Limits: (lower, upper));

    private static Shown WithError(Simulated simulated, string? format)
    {
        if (!double.IsFinite(simulated.Value))
        {
            return Number(simulated.Value, format);
        }

        var (value, error) = Digits.WithError(simulated.Value, simulated.Error, format);
        return new($"{value} ± {error}", simulated.Value, simulated.Error);
    }

    private static string Attribute(string name, double? number) =>
        number is { } x ? $" data-{name}=\"{Digits.Stored(x)}\"" : "";
}
