using System.Text.RegularExpressions;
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

    private static string Spaced(INode node)
    {
        if (node is IText text)
        {
            return text.Data;
        }

        // Inline elements run on within a word, and any other parts the words around it.
        var tag = (node as IElement)?.LocalName;
        return tag switch
        {
            "style" or "script" => "",
            "sup" => "^" + Inner(node),
            "sub" or "i" or "em" or "b" or "strong" or "code" or "a" or "span" => Inner(node),
            _ => $" {Inner(node)} ",
        };
    }

    private static string Inner(INode node) => string.Concat(node.ChildNodes.Select(Spaced));

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();
}
