using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;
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
        .Build();

    public static string Html(string markdown)
    {
        var formulas = new List<string>();
        var withoutFormulas = CodeOrFormula().Replace(markdown, match => SetAside(match, markdown, formulas));
        var html = Markdown.ToHtml(withoutFormulas, Pipeline);
        return Placeholder().Replace(html, placeholder => PutBack(placeholder, formulas));
    }

    /// <summary>The first top-level heading as HTML, or else the notebook's name.</summary>
    public static string Title(Notebook notebook)
    {
        foreach (var cell in notebook.Cells.Where(cell => cell.IsMarkdown))
        {
            var heading = Markup.Parse(Html(cell.Source)).QuerySelector("h1");
            if (heading is not null)
            {
                return heading.InnerHtml;
            }
        }

        return Markup.Escape(notebook.Name);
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
