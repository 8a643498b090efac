using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Pages;

/// <summary>An executed notebook as a page to read, with its table of contents.</summary>
internal static class NotebookPage
{
    private const string PaperNotice = "<b>Paper profile.</b> Simulations use the full number of replications.";

    private const string QuickNotice =
        "<b>Quick profile.</b> Simulation studies are cut short, and each result that rests on one is marked. "
        + "The text describes the full size, which <code>overstress run --profile paper</code> computes. "
        + "The <a href=\"index.html\">index</a> has the verdicts at that size.";

    /// <summary><paramref name="relink"/> turns a relative link of the notebook into one of the page.</summary>
    public static string Render(Notebook notebook, PageFrame frame, Func<string, string> relink)
    {
        var cells = Markup.Parse(CellSections.Html(notebook.Cells));
        HighlightCodeInProse(cells);
        RemoveSolutionLabels(cells);
        LetTablesScroll(cells);
        Relink(cells, relink);
        var headings = AnchorHeadings(cells);

        var title = Markup.Words(Markup.Parse(Prose.Title(notebook)));
        var body = $"""
            <header class="masthead"><a class="brand" href="index.html">Overstress</a>
            <a href="{Uri.EscapeDataString(notebook.Name)}.ipynb" download>Download notebook</a></header>
            <div class="layout">
            {Contents(headings)}
            <main>
            {ProfileNotice(notebook)}{FailureNotice(notebook)}
            {cells.InnerHtml}
            </main>
            </div>
            """;
        return frame.Around($"{title} · Overstress", body);
    }

    private static string ProfileNotice(Notebook notebook)
    {
        var profile = notebook.Profile;
        if (profile is null)
        {
            return "";
        }

        var notice = profile == StoredOutputs.PaperProfile ? PaperNotice : QuickNotice;
        return $"<p class=\"notice\">{notice}</p>";
    }

    private static string FailureNotice(Notebook notebook)
    {
        var failed = notebook.FailedCell;
        if (failed is null)
        {
            return "";
        }

        var link = $"<a href=\"#cell-{failed.Number}\">cell {failed.Number}</a>";
        var laterCells = notebook.CodeCells.Where(cell => cell.Number > failed.Number);
        var runWentOn = laterCells.Any(cell => cell.Json["execution_count"] is not null);
        var notice = runWentOn
            ? $"The first cell that failed is {link}."
            : $"This run stopped at {link}. The cells after it were not run.";
        return $"<p class=\"notice failure\">{notice}</p>";
    }

    private static void HighlightCodeInProse(IElement cells)
    {
        foreach (var code in cells.QuerySelectorAll(".prose code.language-csharp, .prose code.language-cs"))
        {
            code.InnerHtml = CodeHighlighter.Html(code.TextContent);
        }
    }

    // Jupyter shows no fold, so a solution names itself. Here the fold already has.
    private static void RemoveSolutionLabels(IElement cells)
    {
        foreach (var label in cells.QuerySelectorAll(".fold > summary + .prose > p:first-child > strong:first-child"))
        {
            if (label.TextContent == "Solution.")
            {
                label.Remove();
            }
        }
    }

    private static void LetTablesScroll(IElement cells)
    {
        foreach (var table in cells.QuerySelectorAll(".prose table"))
        {
            table.OuterHtml = $"<div class=\"scroll\">{table.OuterHtml}</div>";
        }
    }

    private static void Relink(IElement cells, Func<string, string> relink)
    {
        foreach (var element in cells.QuerySelectorAll(".prose a[href], .prose img[src]"))
        {
            var attribute = element.LocalName == "a" ? "href" : "src";
            var link = element.GetAttribute(attribute) ?? "";
            if (IsRelativePath(link))
            {
                element.SetAttribute(attribute, relink(link));
            }
        }
    }

    private static bool IsRelativePath(string link)
    {
        var isWithinPage = link.Length == 0 || link.StartsWith('#');
        var isAbsolute = link.StartsWith('/') || link.Contains(':', StringComparison.Ordinal);
        return !isWithinPage && !isAbsolute;
    }

    // Headings get the anchors that Jupyter gives them, so that a link to one works in both places.
    private static List<IElement> AnchorHeadings(IElement cells)
    {
        var headings = cells.QuerySelectorAll(":not(.fold) > .prose > h2, :not(.fold) > .prose > h3").ToList();
        var taken = new HashSet<string>();
        foreach (var heading in headings)
        {
            var words = Markup.OneLine(heading.TextContent).Replace(' ', '-');
            var anchor = FreeName.Find(words, number => $"{words}-{number}", taken.Contains);
            taken.Add(anchor);
            heading.Id = anchor;
        }

        return headings;
    }

    private static string Contents(List<IElement> headings)
    {
        if (headings.Count == 0)
        {
            return "";
        }

        var items = string.Concat(headings.Select(ContentsItem));
        var list = $"<details open><summary>Contents</summary><ol>{items}</ol></details>";
        return $"<nav class=\"contents\" aria-label=\"Contents\">{list}</nav>";
    }

    private static string ContentsItem(IElement heading)
    {
        var link = $"<a href=\"#{Uri.EscapeDataString(heading.Id!)}\">{heading.InnerHtml}</a>";
        return $"<li class=\"{heading.LocalName}\">{link}</li>";
    }
}
