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

    private static string Spaced(INode node) =>
        node switch
        {
            IText text => text.Data,
            IElement { LocalName: "style" or "script" } => "",
            IElement { LocalName: "sup" } => "^" + Inner(node),
            IElement { LocalName: "sub" or "i" or "em" or "b" or "strong" or "code" or "a" or "span" } => Inner(node),
            _ => $" {Inner(node)} ",
        };

    private static string Inner(INode node) => string.Concat(node.ChildNodes.Select(Spaced));

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();
}
