using System.Text;
using System.Text.RegularExpressions;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Overstress.Cli.Documents;

/// <summary>Reads and escapes the HTML of outputs and pages.</summary>
internal static partial class Markup
{
    public static IElement Parse(string html) => new HtmlParser().ParseDocument("<!doctype html><body>" + html).Body!;

    public static string Escape(string text) => System.Net.WebUtility.HtmlEncode(text);

    /// <summary>The words that a reader sees, on one line.</summary>
    public static string Words(INode node) => OneLine(Spaced(node));

    public static string OneLine(string text) => Blanks().Replace(text, " ").Trim();

    /// <summary>Whether the element runs on within a word. Any other parts the words around it.</summary>
    public static bool IsInline(IElement element) =>
        element.LocalName is "sub" or "i" or "em" or "b" or "strong" or "code" or "a" or "span" or "wbr";

    /// <summary>The HTML within an element, fit to be put inside a link.</summary>
    public static string WithoutLinks(IElement element)
    {
        var copy = (IElement)element.Clone();
        foreach (var link in copy.QuerySelectorAll("a").ToList())
        {
            link.Replace([.. link.ChildNodes]);
        }

        return copy.InnerHtml;
    }

    /// <summary>The paragraph as HTML, up to the end of the first sentence that passes this many words.</summary>
    public static string Shortened(IElement paragraph, int words)
    {
        var kept = new StringBuilder("<p>");
        var wordsLeft = words;
        foreach (var node in paragraph.ChildNodes)
        {
            var pieces = node is IText text ? Blanks().Split(text.Data).Select(Escape).ToArray() : [node.ToHtml()];
            foreach (var (index, piece) in pieces.Index())
            {
                kept.Append(index > 0 ? " " : "").Append(piece);
                wordsLeft--;
                if (wordsLeft <= 0 && piece.EndsWith('.'))
                {
                    return kept + "</p>";
                }
            }
        }

        return kept + "</p>";
    }

    private static string Spaced(INode node) =>
        node switch
        {
            IText text => text.Data,
            IElement { LocalName: "style" or "script" } => "",
            IElement { LocalName: "sup" } => "^" + Inner(node),
            IElement element when IsInline(element) => Inner(node),
            _ => $" {Inner(node)} ",
        };

    private static string Inner(INode node) => string.Concat(node.ChildNodes.Select(Spaced));

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();
}
