using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pictures;

/// <summary>
/// What a screen reader says for a chart's picture, such as "Chart: Lives. Life against Rank. Shows Observed; Fitted."
/// </summary>
internal static class AltText
{
    public static string Of(StoredChart chart)
    {
        var opening = $"Chart: {chart.Caption}";
        try
        {
            var figure = JsonNode.Parse(chart.Json)!;
            string[] sentences = [opening, Axes(figure), Legend(figure)];
            var said = sentences.Where(sentence => sentence.Length > 0).Select(sentence => sentence.TrimEnd('.'));
            return string.Join(". ", said) + ".";
        }
        catch (JsonException)
        {
            return opening;
        }
    }

    private static string Axes(JsonNode figure)
    {
        string[] titles = [AxisTitle(figure, "yaxis"), AxisTitle(figure, "xaxis")];
        return string.Join(" against ", titles.Where(title => title.Length > 0));
    }

    // Plotly takes a title as a string, or as an object with a text.
    private static string AxisTitle(JsonNode figure, string axis)
    {
        var title = figure["layout"]?[axis]?["title"];
        return Words(title is JsonObject ? title["text"] : title);
    }

    private static string Legend(JsonNode figure)
    {
        var traces = figure["data"]!.AsArray();
        var names = traces.Select(trace => Words(trace?["name"])).Where(name => name.Length > 0).Distinct().ToList();
        return names.Count > 1 ? $"Shows {string.Join("; ", names)}" : "";
    }

    private static string Words(JsonNode? html) => Markup.Words(Markup.Parse(html?.ToString() ?? ""));
}
