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
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseTaskLists()
        .Build();

    public static string Html(string markdown)
    {
        var formulas = new List<string>();
        var text = CodeOrFormula()
            .Replace(markdown, match =>
            {
                if (!match.Groups["display"].Success && !match.Groups["inline"].Success)
                {
                    return match.Value;
                }

                var kind = match.Groups["display"].Success ? "display" : "inline";
                var tex = match.Groups[kind].Value;
                var line = markdown.AsSpan(0, match.Index);
                var quoted = line[(line.LastIndexOf('\n') + 1)..].TrimStart().StartsWith('>');
                formulas.Add(
                    $"<span class=\"math {kind}\">{Markup.Escape((quoted ? QuoteMarks().Replace(tex, "\n") : tex).Trim())}</span>"
                );
                return $"\uE000{formulas.Count - 1}\uE001";
            });
        return Placeholder()
            .Replace(Markdown.ToHtml(text, Pipeline), match =>
                formulas.ElementAtOrDefault(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
                ?? match.Value
            );
    }

    /// <summary>The first top-level heading as HTML, or else the notebook's name.</summary>
    public static string Title(Notebook notebook) =>
        notebook
            .Cells.Where(cell => cell.IsMarkdown)
            .Select(cell => Markup.Parse(Html(cell.Source)).QuerySelector("h1"))
            .FirstOrDefault(heading => heading is not null)
            ?.InnerHtml
        ?? Markup.Escape(notebook.Name);

    [GeneratedRegex(
        """
            (?<fence>```+|~~~+).*?\k<fence> | (?<ticks>`+)(?:(?!\n\n).)+?\k<ticks> | \\[\\$]
            | \$\$(?<display>.+?)\$\$
            | (?<display>\\begin\{(?<name>[a-z]+\*?)\}.+?\\end\{\k<name>\})
            | \$(?<inline>(?:\\.|(?!\n\n)[^$\\])+)\$
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex(@"\n *>")]
    private static partial Regex QuoteMarks();

    [GeneratedRegex(@"\uE000([0-9]{1,6})\uE001")]
    private static partial Regex Placeholder();
}
