using System.Text;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A notebook's cells as the sections of a page, with solutions and details folded away.</summary>
internal static class CellSections
{
    private const string AttachmentScheme = "attachment:";

    private enum FoldKind
    {
        None,
        Solution,
        Details,
    }

    public static string Html(IReadOnlyList<Cell> cells)
    {
        var html = new StringBuilder();
        var start = 0;
        while (start < cells.Count)
        {
            var first = cells[start];
            var neighbours = cells.Skip(start + 1).TakeWhile(cell => Continues(first, cell)).Prepend(first).ToList();
            html.Append(KindOf(first) == FoldKind.None ? Sections(neighbours) : Fold(neighbours));
            start += neighbours.Count;
        }

        return html.ToString();
    }

    /// <summary>A markdown cell's text, with the images that were pasted into it.</summary>
    public static string ProseHtml(Cell cell)
    {
        var prose = Markup.Parse(Prose.Html(cell.Source));
        foreach (var image in prose.QuerySelectorAll($"img[src^='{AttachmentScheme}']"))
        {
            Embed(image, cell);
        }

        return prose.InnerHtml;
    }

    /// <summary>The richest form that the output has.</summary>
    public static string OutputHtml(Output output)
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

    private static FoldKind KindOf(Cell cell)
    {
        if (ExerciseCells.IsSolution(cell))
        {
            return FoldKind.Solution;
        }

        return cell.IsFolded ? FoldKind.Details : FoldKind.None;
    }

    /// <summary>Neighbours of one kind share a fold, until one names a fold of its own.</summary>
    private static bool Continues(Cell first, Cell next) => KindOf(next) == KindOf(first) && next.FoldSummary is null;

    private static string Fold(List<Cell> cells)
    {
        var isSolution = KindOf(cells[0]) == FoldKind.Solution;
        var summary = cells[0].FoldSummary ?? (isSolution ? "Solution" : "Details");
        var classes = isSolution ? "fold solution" : "fold";
        var open = cells.Exists(HasFailed) ? " open" : "";
        var label = $"<summary>{Markup.Escape(summary)}</summary>";
        return $"<details class=\"{classes}\"{open}>{label}\n{Sections(cells)}</details>\n";
    }

    private static bool HasFailed(Cell cell) => ExecutionTags.HasFailed(cell);

    private static string Sections(List<Cell> cells) => string.Concat(cells.Select(Section));

    private static string Section(Cell cell)
    {
        if (cell.IsMarkdown)
        {
            return Section(cell, "prose", ProseHtml(cell));
        }

        if (string.IsNullOrWhiteSpace(cell.Source))
        {
            return "";
        }

        if (!cell.IsCode)
        {
            return RawSection(cell);
        }

        var outputs = cell.Outputs.Select(output => $"<div class=\"output\">{OutputHtml(output)}</div>");
        return Section(cell, "code", Code(cell) + string.Concat(outputs));
    }

    /// <summary>A raw cell that is meant for another format, such as LaTeX, has no place on a page.</summary>
    private static string RawSection(Cell cell) =>
        cell.RawFormat switch
        {
            "text/html" => Section(cell, "prose", cell.Source),
            "" => Section(cell, "prose", $"<pre>{Markup.Escape(cell.Source)}</pre>"),
            _ => "",
        };

    private static string Code(Cell cell)
    {
        var highlighted = CodeHighlighter.Html(cell.Source);
        var code = $"<pre class=\"source\" id=\"code-{cell.Number}\" tabindex=\"0\"><code>{highlighted}</code></pre>";
        var isFolded = cell.HasFoldedCode && !HasFailed(cell);
        if (!isFolded)
        {
            return code;
        }

        // On a cell that is folded whole, the summary names that fold.
        var summary = cell.IsFolded ? null : cell.FoldSummary;
        return $"<details class=\"code-fold\"><summary>{Markup.Escape(summary ?? "Code")}</summary>{code}</details>";
    }

    private static string Section(Cell cell, string kind, string html)
    {
        // Each cell is parsed by itself, so that a tag it leaves open cannot swallow the rest of the page.
        var closed = Markup.Parse(html).InnerHtml;
        var tags = Markup.Escape(string.Join(' ', cell.Tags));
        return $"<section class=\"{kind}\" id=\"cell-{cell.Number}\" data-tags=\"{tags}\">{closed}</section>\n";
    }

    private static void Embed(IElement image, Cell cell)
    {
        var name = image.GetAttribute("src")![AttachmentScheme.Length..];
        var address = cell.AttachedImage(name) ?? cell.AttachedImage(Uri.UnescapeDataString(name));
        if (address is not null)
        {
            image.SetAttribute("src", address);
        }
    }
}
