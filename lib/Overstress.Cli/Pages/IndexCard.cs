using System.Text.Json.Nodes;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A notebook on the index: its question, a chart, what it teaches, what it found, and its verdicts.</summary>
/// <param name="page">The notebook's page.</param>
/// <param name="stored">The notebook as its own file has it.</param>
/// <param name="shown">The notebook as its page shows it, which may be from a quick run.</param>
internal sealed class IndexCard(SitePage page, Notebook stored, Notebook shown)
{
    private const int OpeningWords = 60;

    /// <summary>Results are quoted at full size, wherever there are any.</summary>
    private readonly Notebook results = stored.Profile == OutputProfile.Paper ? stored : shown;

    private bool IsFullSize => results.Profile == OutputProfile.Paper;

    public string Html(SiteMap map)
    {
        var number = page.Number.Length > 0 ? $"<span class=\"number\">{page.Number}</span> " : "";
        var verdicts = IsFullSize ? VerdictList.Html(StatedVerdict.In(results), page, shown, map) : "";
        return $"""
            <article>
            <h2><a href="{page.Address}">{number}{Prose.Title(shown)}</a></h2>
            {FailureNotice()}
            <div class="card">{Description(map)}{Cover()}</div>
            {verdicts}{ProfileNote()}
            </article>

            """;
    }

    private static Cell? Tagged(Notebook notebook, string tag) =>
        notebook.Cells.FirstOrDefault(cell => cell.Tags.Contains(tag));

    /// <summary>What a cell says: its prose, or the sentences among its outputs.</summary>
    private static string? Said(Cell? cell)
    {
        if (cell is null)
        {
            return null;
        }

        var html = cell.IsCode
            ? string.Concat(cell.Outputs.Select(CellSections.OutputHtml))
            : CellSections.ProseHtml(cell);
        var content = Markup.Parse(html);
        foreach (var part in content.QuerySelectorAll("h1, h2, h3, h4, table, details, figure, .os-panels").ToList())
        {
            part.Remove();
        }

        return Markup.Words(content).Length > 0 ? content.InnerHtml : null;
    }

    private static IEnumerable<IElement> ChartsOf(Cell cell) =>
        cell.Outputs.SelectMany(output => output.ElementsOfClass("os-chart"));

    /// <summary>A panel's caption, such as "In use", means little without that of its group.</summary>
    private static void NameItsGroup(IElement figure)
    {
        var groupCaption = figure.Closest(".os-panels")?.QuerySelector("p");
        var caption = figure.QuerySelector("figcaption");
        if (groupCaption is not null && caption is not null)
        {
            caption.TextContent = $"{groupCaption.TextContent.TrimEnd('.')} ({caption.TextContent})";
        }
    }

    /// <summary>Dragging over a cover should scroll the page, and a click should open the notebook.</summary>
    private static void MakeStill(IElement figure)
    {
        var data = figure.QuerySelector("script[type='application/json']");
        if (data is not null && JsonNode.Parse(data.TextContent) is JsonObject chart)
        {
            chart["config"] = new JsonObject { ["staticPlot"] = true };
            data.TextContent = chart.ToJsonString();
        }
    }

    private string Description(SiteMap map)
    {
        var question = Said(Tagged(shown, "question")) ?? Opening();
        var teaches = Said(Tagged(shown, "teaches"));
        var finding = Said(Tagged(results, "finding"));
        var found = finding is null ? "" : $"<div class=\"found\"><h3>What was found</h3>{finding}</div>";
        var content = Markup.Parse(
            $"""<div class="prose"><div class="question">{question}</div><div>{teaches}</div>{found}</div>"""
        );

        map.Relink(content, page);
        foreach (var link in content.QuerySelectorAll("a[href^='#']"))
        {
            link.SetAttribute("href", page.Address + link.GetAttribute("href"));
        }

        return content.InnerHtml;
    }

    /// <summary>For a notebook with no tags: the first paragraph that opens with a question, or the first.</summary>
    private string Opening()
    {
        var cells = shown.Cells.Where(cell => cell.IsMarkdown && !ExerciseCells.IsSolution(cell));
        var paragraphs = cells
            .Select(cell => Markup.Parse(Prose.Html(cell.Source)).QuerySelectorAll("body > p"))
            .FirstOrDefault(inCell => inCell.Length > 0);
        if (paragraphs is null)
        {
            return "";
        }

        var asking = paragraphs.FirstOrDefault(paragraph => paragraph.FirstChild?.TextContent.EndsWith('?') == true);
        return Markup.Shortened(asking ?? paragraphs[0], OpeningWords);
    }

    private string Cover()
    {
        var candidates = results.Cells.Where(cell => !ExerciseCells.IsSolution(cell));
        var coverFirst = candidates.OrderByDescending(cell => cell.Tags.Contains("cover"));
        var figure = coverFirst.SelectMany(ChartsOf).FirstOrDefault();
        if (figure is null)
        {
            return "";
        }

        NameItsGroup(figure);
        MakeStill(figure);
        return $"<a class=\"cover\" href=\"{page.Address}\" tabindex=\"-1\">{figure.OuterHtml}</a>";
    }

    private string FailureNotice()
    {
        var failed = shown.FailedCell;
        if (failed is null)
        {
            return "";
        }

        var link = $"<a href=\"{page.Address}#cell-{failed.Number}\">cell {failed.Number}</a>";
        return $"<p class=\"notice failure\">The run stopped at {link}.</p>";
    }

    private string ProfileNote()
    {
        if (shown.Profile == OutputProfile.Paper || shown.CellsWithCode.Count == 0)
        {
            return "";
        }

        var note = IsFullSize
            ? "The page is from a quick run, with its simulations cut short. This card has the results at full size."
            : "No paper-profile outputs are stored, so there are no verdicts.";
        return $"<p class=\"about\">{note}</p>";
    }
}
