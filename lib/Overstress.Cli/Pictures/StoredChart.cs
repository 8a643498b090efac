using System.Text.RegularExpressions;
using Overstress.Cli.Documents;
using ChartImage = Overstress.Notebooks.ChartImage;

namespace Overstress.Cli.Pictures;

/// <summary>A chart in a notebook's outputs.</summary>
/// <param name="Caption">Its caption, as plain text.</param>
/// <param name="Json">Its Plotly figure.</param>
/// <param name="Width">The width to draw it at, in pixels.</param>
/// <param name="Picture">The data address of its picture, if it has one.</param>
internal sealed partial record StoredChart(string Caption, string Json, int Width, string? Picture)
{
    public static IEnumerable<StoredChart> In(Notebook notebook)
    {
        foreach (var output in HtmlOutputs(notebook))
        {
            var html = output.Html!;
            foreach (Match figure in Figure().Matches(html))
            {
                yield return Read(figure, html);
            }
        }
    }

    /// <summary>Puts a picture into each chart that is given one. The rest of the markup stays byte for byte.</summary>
    public static void SetPictures(Notebook notebook, Func<StoredChart, string?> pictureOf)
    {
        foreach (var output in HtmlOutputs(notebook))
        {
            var html = output.Html!;
            if (Figure().IsMatch(html))
            {
                var withPictures = Figure().Replace(html, figure => WithPicture(figure, html, pictureOf));
                output.Json["data"]!["text/html"] = JupyterJson.Lines(withPictures);
            }
        }
    }

    private static IEnumerable<Output> HtmlOutputs(Notebook notebook) =>
        notebook.Cells.SelectMany(cell => cell.Outputs).Where(output => output.Data("text/html") is not null);

    private static StoredChart Read(Match figure, string html)
    {
        var caption = Markup.Words(Markup.Parse(figure.Groups["caption"].Value));
        var json = figure.Groups["json"].Value;
        var width = IsAmongPanels(html, figure.Index) ? ChartImage.PanelWidth : ChartImage.FullWidth;
        var picture = figure.Groups["picture"];
        return new StoredChart(caption, json, width, picture.Success ? picture.Value : null);
    }

    /// <summary>Whether a group of panels was opened before this position, and is not yet closed.</summary>
    private static bool IsAmongPanels(string html, int position)
    {
        var before = html.AsSpan(0, position);
        return before.LastIndexOf("<div class=\"os-panels\"") > before.LastIndexOf("</div>");
    }

    private static string WithPicture(Match figure, string html, Func<StoredChart, string?> pictureOf)
    {
        var chart = Read(figure, html);
        var picture = pictureOf(chart);
        if (picture is null && chart.Picture is null)
        {
            return figure.Value;
        }

        var image = picture is null ? "" : chart.ImageTag(picture);
        return figure.Groups["head"].Value + image + figure.Groups["data"].Value;
    }

    // A chart escapes every "<" in its caption and its figure.
    [GeneratedRegex(
        """(?<head><figure class="os-chart"><figcaption[^>]*>(?<caption>[^<]*)</figcaption>)"""
            + """(<img class="os-picture"[^>]*?( src="(?<picture>[^"]*)")?>)?"""
            + """(?<data><script type="application/json">(?<json>[^<]*)</script>)"""
    )]
    private static partial Regex Figure();

    private string ImageTag(string picture)
    {
        var altText = Markup.Escape(AltText.Of(this));
        return $"<img class=\"os-picture\" width=\"{Width}\" alt=\"{altText}\" src=\"{picture}\">";
    }
}
