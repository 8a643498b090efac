using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>
/// Markdown with formulas, read as Jupyter reads it: formulas are set aside first. Markdig's own rules for them are
/// stricter, and would lose "$i$th", or a formula with a bar in a table.
/// </summary>
internal static partial class Prose
{
    // A formula's number stands in for it, between two private-use characters that mean nothing to Markdown.
    private const string PlaceholderStart = "\uE000";
    private const string PlaceholderEnd = "\uE001";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseTaskLists()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    public static string Html(string source)
    {
        var markdown = source.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var formulas = new List<string>();
        var withoutFormulas = CodeOrFormula().Replace(markdown, match => SetAside(match, markdown, formulas));
        var html = Markdown.ToHtml(withoutFormulas, Pipeline);
        return Placeholder().Replace(html, placeholder => PutBack(placeholder, formulas));
    }

    /// <summary>The first top-level heading as HTML, or else the notebook's name.</summary>
    public static string Title(Notebook notebook)
    {
        var titles = notebook.Cells.Where(cell => cell.IsMarkdown).Select(cell => TitleIn(Html(cell.Source)));
        return titles.FirstOrDefault(title => title is not null) ?? Markup.Escape(notebook.Name);
    }

    /// <summary>The first top-level heading as HTML, or null.</summary>
    public static string? TitleIn(string html)
    {
        var heading = Markup.Parse(html).QuerySelector("h1");
        return heading is null ? null : Markup.WithoutLinks(heading);
    }

    /// <summary>Colours the C# in a page's prose, and readies its tables and formulas for a narrow screen.</summary>
    public static void Finish(IElement content)
    {
        foreach (var code in content.QuerySelectorAll(".prose code.language-csharp, .prose code.language-cs"))
        {
            code.InnerHtml = CodeHighlighter.Html(code.TextContent);
        }

        foreach (var table in content.QuerySelectorAll(".prose table"))
        {
            ProseTable.Finish(table);
        }

        LineBreaks.Guide(content);
    }

    /// <summary>Adds a formula's HTML to the list, and returns its placeholder. Code stays as it is.</summary>
    private static string SetAside(Match match, string markdown, List<string> formulas)
    {
        var isDisplay = match.Groups["display"].Success;
        var isInline = match.Groups["inline"].Success;
        if (!isDisplay && !isInline)
        {
            return match.Value;
        }

        var kind = isDisplay ? "display" : "inline";
        var tex = match.Groups[kind].Value;
        if (IsInBlockQuote(markdown, match.Index))
        {
            tex = QuoteMarks().Replace(tex, "\n");
        }

        var number = formulas.Count;
        formulas.Add($"<span class=\"math {kind}\">{Markup.Escape(tex.Trim())}</span>");
        return $"{PlaceholderStart}{number}{PlaceholderEnd}";
    }

    private static string PutBack(Match placeholder, List<string> formulas)
    {
        var number = int.Parse(placeholder.Groups["number"].Value, CultureInfo.InvariantCulture);
        return number < formulas.Count ? formulas[number] : placeholder.Value;
    }

    private static bool IsInBlockQuote(string markdown, int position)
    {
        var before = markdown.AsSpan(0, position);
        var lineStart = before.LastIndexOf('\n') + 1;
        return before[lineStart..].TrimStart().StartsWith('>');
    }

    // Code and escapes are matched first, so that a dollar sign in them starts no formula.
    [GeneratedRegex(
        """
              (?<fence>```+|~~~+).*?\k<fence>                                  # a block of code
            | (?<ticks>`+)(?:(?!\n\n).)+?\k<ticks>                             # code within a paragraph
            | \\[\\$]                                                          # an escaped backslash or dollar sign
            | \$\$(?<display>.+?)\$\$                                          # a formula between double dollar signs
            | (?<display>\\begin\{(?<name>[a-z]+\*?)\}.+?\\end\{\k<name>\})    # a LaTeX environment
            | \$(?<inline>(?:\\.|(?!\n\n)[^$\\])+)\$                           # a formula within a paragraph
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex(@"\n *>")]
    private static partial Regex QuoteMarks();

    [GeneratedRegex(PlaceholderStart + "(?<number>[0-9]{1,6})" + PlaceholderEnd)]
    private static partial Regex Placeholder();
}
