using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;

namespace Overstress.Notebooks;

/// <summary>
/// Prose with computed values in it, written as an interpolated string. Numbers get four significant digits, or the
/// format given (<c>{x:F1}</c>, <c>{x:P0}</c>, or <c>{x:S2}</c> for two significant digits). A simulated value is
/// rounded to the digits that hold, and <c>{x:±}</c> adds its Monte Carlo error. Text in the holes is escaped, and
/// <c>**</c> outside them switches bold on and off.
/// </summary>
[InterpolatedStringHandler]
public sealed class Sentence : IDisplay
{
    // The usual length of a number, with and without its element. They only save the buffers from growing.
    private const int HtmlPerHole = 48;
    private const int TextPerHole = 8;

    private readonly StringBuilder html;
    private readonly StringBuilder text;
    private bool isBold;

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Sentence(int literalLength, int formattedCount)
    {
        html = new StringBuilder(literalLength + (HtmlPerHole * formattedCount));
        text = new StringBuilder(literalLength + (TextPerHole * formattedCount));
    }

    /// <summary>The HTML without a paragraph around it, and with any open bold closed.</summary>
    internal string InnerHtml => isBold ? $"{html}</strong>" : html.ToString();

    /// <summary>A paragraph: <c>Sentence.Of($"The median life is {median} h.")</c>.</summary>
    public static Sentence Of(Sentence text) => text;

    /// <summary>The least and the greatest of some values, as in "0.45 to 0.52", to stand in another sentence.</summary>
    /// <param name="values">At least one number.</param>
    /// <param name="format">The digits of both, such as <c>"F2"</c>.</param>
    public static Sentence Range(IEnumerable<double> values, string? format = null)
    {
        var all = values.ToArray();
        if (all.Length == 0)
        {
            throw new InvalidInputException("A range needs at least one value, and this list is empty.");
        }

        var range = Of($"");
        range.AppendFormatted(all.Min(), format);
        range.AppendLiteral(" to ");
        range.AppendFormatted(all.Max(), format);
        return range;
    }

    /// <summary>How many items pass a test, as in "3 of 12", to stand in another sentence.</summary>
    public static Sentence Count<T>(IEnumerable<T> items, Func<T, bool> passes)
    {
        var all = items.ToArray();
        return $"{all.Count(passes)} of {all.Length}";
    }

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string literal)
    {
        foreach (var (index, part) in literal.Split("**").Index())
        {
            if (index > 0)
            {
                SwitchBold();
            }

            html.Append(Markup.Escape(part));
            text.Append(part);
        }
    }

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, string? format = null)
    {
        if (value is Sentence inner)
        {
            html.Append(inner.InnerHtml);
            text.Append(inner.text);
            return;
        }

        var shown = Shown.Of(value, format);
        html.Append(shown.Attributes.Length == 0 ? shown.Html : shown.Span);
        text.Append(shown.Text);
    }

    /// <inheritdoc/>
    public string ToHtml() => $"<p class=\"os-text {Markup.NoMath}\">{InnerHtml}</p>";

    /// <inheritdoc/>
    public override string ToString() => text.ToString();

    /// <summary>Plain text with its numbers rounded as in a sentence, for a caption or a message.</summary>
    internal static string Text(Sentence sentence) => sentence.ToString();

    private void SwitchBold()
    {
        html.Append(isBold ? "</strong>" : "<strong>");
        isBold = !isBold;
    }
}
