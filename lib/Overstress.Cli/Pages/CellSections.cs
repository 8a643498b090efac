using System.Text;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A notebook's cells as the sections of a page, with solutions and details folded away.</summary>
internal static class CellSections
{
    public static string Html(IReadOnlyList<Cell> cells)
    {
        var html = new StringBuilder();
        var start = 0;
        while (start < cells.Count)
        {
            // Neighbouring cells of one solution share a fold.
            var label = FoldLabel(cells[start]);
            var neighbours = cells.Skip(start).TakeWhile(cell => FoldLabel(cell) == label).ToList();
            html.Append(label is null ? Sections(neighbours) : Fold(label, neighbours));
            start += neighbours.Count;
        }

        return html.ToString();
    }

    /// <summary>The words on the fold that hides the cell, or null if it stands in the open.</summary>
    private static string? FoldLabel(Cell cell)
    {
        if (ExerciseCells.IsSolution(cell))
        {
            return "Solution";
        }

        return cell.Tags.Contains("fold") ? "Details" : null;
    }

    private static string Fold(string label, List<Cell> cells)
    {
        var holdsFailure = cells.SelectMany(cell => cell.Outputs).Any(output => output.IsError);
        var open = holdsFailure ? " open" : "";
        return $"<details class=\"fold\"{open}><summary>{label}</summary>\n{Sections(cells)}</details>\n";
    }

    private static string Sections(List<Cell> cells) => string.Concat(cells.Select(Section));

    private static string Section(Cell cell)
    {
        if (cell.IsMarkdown)
        {
            return Section(cell, "prose", Prose.Html(cell.Source));
        }

        if (!cell.IsCode || string.IsNullOrWhiteSpace(cell.Source))
        {
            return "";
        }

        var code = $"<pre class=\"source\" tabindex=\"0\"><code>{CodeHighlighter.Html(cell.Source)}</code></pre>";
        var outputs = cell.Outputs.Select(output => $"<div class=\"output\">{OutputHtml(output)}</div>");
        return Section(cell, "code", code + string.Concat(outputs));
    }

    private static string Section(Cell cell, string kind, string html)
    {
        // Each cell is parsed by itself, so that a tag it leaves open cannot swallow the rest of the page.
        var closed = Markup.Parse(html).InnerHtml;
        var tags = Markup.Escape(string.Join(' ', cell.Tags));
        return $"<section class=\"{kind}\" id=\"cell-{cell.Number}\" data-tags=\"{tags}\">{closed}</section>\n";
    }

    /// <summary>The richest form that the output has.</summary>
    private static string OutputHtml(Output output)
    {
        if (output.IsError)
        {
            return $"<pre class=\"failure\">This cell {Markup.Escape(output.Text)}</pre>";
        }

        var html = output.Html;
        if (html is not null)
        {
            return html;
        }

        var markdown = output.Data("text/markdown") ?? output.Data("text/latex");
        if (markdown is not null)
        {
            return Prose.Html(markdown);
        }

        var image = output.Data("image/png");
        if (image is not null)
        {
            return $"<img alt=\"\" src=\"data:image/png;base64,{Markup.Escape(image)}\">";
        }

        return $"<pre>{Markup.Escape(output.Text.TrimEnd())}</pre>";
    }
}
