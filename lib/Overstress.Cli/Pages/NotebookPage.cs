using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Pages;

/// <summary>An executed notebook as a page to read, with its table of contents.</summary>
internal static class NotebookPage
{
    public static string Render(Notebook notebook, PageFrame frame, Func<string, string> relink)
    {
        var body = Markup.Parse(Sections(notebook.Cells));
        Finish(body, relink);
        var contents = Contents(body);
        return frame.Around(
            $"{Markup.Words(Markup.Parse(Prose.Title(notebook)))} · Overstress",
            $"""
            <header class="masthead"><a class="brand" href="index.html">Overstress</a>
            <a href="{Uri.EscapeDataString(notebook.Name)}.ipynb" download>Download notebook</a></header>
            <div class="layout">
            {(
                contents.Length == 0
                    ? ""
                    : $"<nav class=\"contents\" aria-label=\"Contents\"><details open><summary>Contents</summary><ol>{contents}</ol></details></nav>"
            )}
            <main>
            {Notices(notebook)}
            {body.InnerHtml}
            </main>
            </div>
            """
        );
    }

    private static string Notices(Notebook notebook) =>
        (
            notebook.Profile == StoredOutputs.PaperProfile
                ? """<p class="notice"><b>Paper profile.</b> Simulations use the full number of replications.</p>"""
                : """<p class="notice"><b>Quick profile.</b> Simulations use few replications and are not judged here. The <a href="index.html">index</a> has the verdicts of the paper profile.</p>"""
        )
        + notebook.FailedCell switch
        {
            null => "",
            var failed
                when notebook.CodeCells.Any(cell =>
                    cell.Number > failed.Number && cell.Json["execution_count"] is not null
                ) =>
                $"""<p class="notice failure">The first cell that failed is <a href="#cell-{failed.Number}">cell {failed.Number}</a>.</p>""",
            var failed =>
                $"""<p class="notice failure">This run stopped at <a href="#cell-{failed.Number}">cell {failed.Number}</a>. The cells after it were not run.</p>""",
        };

    // Neighbouring cells of one solution share a fold, which stays open if it holds a failure.
    private static string Sections(IReadOnlyList<Cell> cells)
    {
        var html = new System.Text.StringBuilder();
        for (var start = 0; start < cells.Count; )
        {
            var label = FoldLabel(cells[start]);
            var run = cells.Skip(start).TakeWhile(cell => FoldLabel(cell) == label).ToList();
            var (sections, open) = (
                string.Concat(run.Select(Section)),
                run.Any(cell => cell.Outputs.Any(output => output.IsError)) ? " open" : ""
            );
            html.Append(
                label is null
                    ? sections
                    : $"<details class=\"fold\"{open}><summary>{label}</summary>\n{sections}</details>\n"
            );
            start += run.Count;
        }

        return html.ToString();
    }

    private static string? FoldLabel(Cell cell) =>
        ExerciseCells.IsSolution(cell) ? "Solution"
        : cell.Tags.Contains("fold") ? "Details"
        : null;

    // Each cell is parsed by itself, so that a tag it leaves open cannot swallow the rest of the page.
    private static string Section(Cell cell)
    {
        var (kind, html) = cell switch
        {
            { IsMarkdown: true } => ("prose", Prose.Html(cell.Source)),
            { IsCode: true } when cell.Source.Trim().Length > 0 => (
                "code",
                $"<pre class=\"source\" tabindex=\"0\"><code>{CodeHighlighter.Html(cell.Source)}</code></pre>{string.Concat(cell.Outputs.Select(Shown))}"
            ),
            _ => (null, ""),
        };
        return kind is null
            ? ""
            : $"<section class=\"{kind}\" id=\"cell-{cell.Number}\" data-tags=\"{Markup.Escape(string.Join(' ', cell.Tags))}\">{Markup.Parse(html).InnerHtml}</section>\n";
    }

    private static string Shown(Output output) =>
        "<div class=\"output\">"
        + output switch
        {
            { IsError: true } => $"<pre class=\"failure\">This cell {Markup.Escape(output.Text)}</pre>",
            { Html: { } html } => html,
            _ when (output.Data("text/markdown") ?? output.Data("text/latex")) is { } markdown => Prose.Html(markdown),
            _ when output.Data("image/png") is { } image =>
                $"<img alt=\"\" src=\"data:image/png;base64,{Markup.Escape(image)}\">",
            _ => $"<pre>{Markup.Escape(output.Text.TrimEnd())}</pre>",
        }
        + "</div>";

    private static void Finish(IElement body, Func<string, string> relink)
    {
        foreach (var code in body.QuerySelectorAll(".prose code.language-csharp, .prose code.language-cs"))
        {
            code.InnerHtml = CodeHighlighter.Html(code.TextContent);
        }

        // Jupyter shows no fold, so a solution names itself. Here the fold already has.
        foreach (
            var lead in body.QuerySelectorAll(".fold > summary + .prose > p:first-child > strong:first-child")
                .Where(lead => lead.TextContent is "Solution.")
        )
        {
            lead.Remove();
        }

        foreach (var table in body.QuerySelectorAll(".prose table"))
        {
            table.OuterHtml = $"<div class=\"scroll\">{table.OuterHtml}</div>";
        }

        foreach (var element in body.QuerySelectorAll(".prose a[href], .prose img[src]"))
        {
            var attribute = element.LocalName == "a" ? "href" : "src";
            if (
                element.GetAttribute(attribute) is [not ('#' or '/'), ..] link
                && !link.Contains(':', StringComparison.Ordinal)
            )
            {
                element.SetAttribute(attribute, relink(link));
            }
        }
    }

    // Headings get the anchors that Jupyter gives them, so that a link to one works in both places.
    private static string Contents(IElement body)
    {
        var (taken, items) = (new HashSet<string>(), new List<string>());
        foreach (var heading in body.QuerySelectorAll(":not(.fold) > .prose > h2, :not(.fold) > .prose > h3"))
        {
            var anchor = Markup.OneLine(heading.TextContent).Replace(' ', '-');
            heading.Id = Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(count => count == 1 ? anchor : $"{anchor}-{count}")
                .First(taken.Add);
            items.Add(
                $"<li class=\"{heading.LocalName}\"><a href=\"#{Uri.EscapeDataString(heading.Id)}\">{heading.InnerHtml}</a></li>"
            );
        }

        return string.Concat(items);
    }
}
