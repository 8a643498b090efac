using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pictures;

/// <summary>A chart in a notebook's outputs: its Plotly figure, the width to draw it at, and its picture if it has one.</summary>
internal sealed partial record StoredChart(string Caption, string Json, int Width, string? Picture)
{
    private const int FullWidth = 680;
    private const int PanelWidth = 400;

    public static IEnumerable<StoredChart> In(Notebook notebook) =>
        HtmlOutputs(notebook)
            .SelectMany(output => Figure().Matches(output.Html!).Select(match => Of(match, output.Html!)));

    /// <summary>Puts a picture into each chart that is given one. The rest of the markup stays byte for byte.</summary>
    public static void SetPictures(Notebook notebook, Func<StoredChart, string?> pictureOf)
    {
        foreach (var output in HtmlOutputs(notebook).Where(output => Figure().IsMatch(output.Html!)))
        {
            var html = output.Html!;
            output.Json["data"]!["text/html"] = JupyterJson.Lines(
                Figure()
                    .Replace(html, match =>
                    {
                        var chart = Of(match, html);
                        return match.Groups["head"].Value
                            + (pictureOf(chart) is { } picture ? chart.Image(picture) : "")
                            + match.Groups["data"].Value;
                    })
            );
        }
    }

    private static IEnumerable<Output> HtmlOutputs(Notebook notebook) =>
        notebook.Cells.SelectMany(cell => cell.Outputs).Where(output => output.Data("text/html") is not null);

    private static StoredChart Of(Match match, string html)
    {
        var before = html.AsSpan(0, match.Index);
        var isPanel = before.LastIndexOf("<div class=\"os-panels\"") > before.LastIndexOf("</div>");
        return new(
            Plain(match.Groups["caption"].Value),
            match.Groups["json"].Value,
            isPanel ? PanelWidth : FullWidth,
            match.Groups["picture"] is { Success: true } picture ? picture.Value : null
        );
    }

    private static string Plain(string html) => Markup.Words(Markup.Parse(html));

    private string Image(string picture) =>
        $"<img class=\"os-picture\" width=\"{Width}\" alt=\"{Markup.Escape(Description())}\" src=\"{picture}\">";

    private string Description()
    {
        try
        {
            var figure = JsonNode.Parse(Json)!;
            string Title(string axis) =>
                figure["layout"]?[axis]?["title"] is { } title
                    ? Plain($"{(title is JsonObject ? title["text"] : title)}")
                    : "";
            var names = figure["data"]!
                .AsArray()
                .Select(trace => Plain($"{trace?["name"]}"))
                .Where(name => name.Length > 0)
                .Distinct()
                .ToList();
            string[] parts =
            [
                $"Chart: {Caption}",
                string.Join(" against ", new[] { Title("yaxis"), Title("xaxis") }.Where(title => title.Length > 0)),
                names.Count > 1 ? $"Shows {string.Join("; ", names)}" : "",
            ];
            return string.Join(". ", parts.Where(part => part.Length > 0).Select(part => part.TrimEnd('.'))) + ".";
        }
        catch (JsonException)
        {
            return $"Chart: {Caption}";
        }
    }

    // A chart escapes every "<" in its caption and its figure.
    [GeneratedRegex(
        """(?<head><figure class="os-chart"><figcaption[^>]*>(?<caption>[^<]*)</figcaption>)(<img class="os-picture"[^>]* src="(?<picture>[^"]*)">)?(?<data><script type="application/json">(?<json>[^<]*)</script>)"""
    )]
    private static partial Regex Figure();
}
