using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>An executed notebook as a page to read, with its table of contents.</summary>
internal static class NotebookPage
{
    private const string PaperNote = "<b>Paper profile.</b> Simulations use the full number of replications.";

    private const string QuickNotice =
        "<b>Quick profile.</b> Simulation studies are cut short, and each result that rests on one is marked. "
        + "The text describes the full size, which <code>overstress run --profile paper</code> computes.";

    private const string IndexHint = $" The <a href=\"{IndexPage.File}\">index</a> has the verdicts at that size.";

    public static RenderedPage Render(
        Notebook notebook,
        SitePage page,
        SiteMap map,
        PageFrame frame,
        PageHeading? heading
    )
    {
        var cells = Markup.Parse(CellSections.Html(notebook.Cells));
        Prose.Finish(cells);
        RemoveSolutionLabels(cells);
        Headings.AnchorAsJupyterDoes(cells);
        Headings.MarkParts(cells);
        map.Relink(cells, page);
        VerdictLinks.AddToListInBrief(cells, notebook);
        var passages = Passage.In(cells);
        map.Manual.Glossary.LinkFirstUses(cells, page);
        TableButtons.AddTo(cells);

        var title = heading?.Title ?? Markup.Words(Markup.Parse(Prose.Title(notebook)));
        var masthead = map.HasIndex
            ? Navigation.Masthead(map, page.Root, Navigation.CodeSwitch)
            : Navigation.MastheadWithoutLinks(title);
        var headingBox = heading is null ? "" : $"<div class=\"page-heading\">{heading.Html}</div>";
        var body = $"""
            {masthead}
            <div class="layout">
            {Navigation.Contents(Headings.ForContents(cells))}
            <main>
            {headingBox}{ProfileNotice(notebook, map)}{FailureNotice(notebook)}
            {Overline(page, map)}
            {cells.InnerHtml}
            {Navigation.PreviousAndNext(page, map.HasIndex ? map.Notebooks : [])}
            {Footer(notebook)}
            </main>
            </div>
            """;
        return new RenderedPage(frame.Around($"{title} · Overstress", body), passages);
    }

    /// <summary>The text calls notebooks by their numbers, which their titles lack.</summary>
    private static string Overline(SitePage page, SiteMap map)
    {
        var isNumbered = map.HasIndex && page.Number.Length > 0;
        var number = isNumbered ? $"Notebook {page.Number}" : "";
        var download = $"<a href=\"{Uri.EscapeDataString(page.Name)}.ipynb\" download>Download notebook</a>";
        return $"<p class=\"overline\"><span>{number}</span> {download}</p>";
    }

    private static string ProfileNotice(Notebook notebook, SiteMap map)
    {
        if (notebook.Profile is null or OutputProfile.Paper)
        {
            return "";
        }

        return $"<p class=\"notice\">{QuickNotice}{(map.HasIndex ? IndexHint : "")}</p>";
    }

    private static string Footer(Notebook notebook) =>
        notebook.Profile == OutputProfile.Paper ? $"<p class=\"about\">{PaperNote}</p>" : "";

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
}
