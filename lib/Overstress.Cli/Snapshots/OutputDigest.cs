using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>
/// What a cell's outputs say, without their markup: a list of lines, each an array of a label and values. A line is
/// some text, a verdict, a table row, or a chart's trace or layout.
/// </summary>
internal static class OutputDigest
{
    private const string Structured = "table, .os-chart, .os-verdict";

    public static JsonArray Of(Cell cell) => [.. cell.Outputs.SelectMany(Lines)];

    private static IEnumerable<JsonArray> Lines(Output output)
    {
        if (output.Html is { } html)
        {
            return Lines(Markup.Parse(html));
        }

        if (output.Data("image/png") is { } image)
        {
            return
            [
                ["image", "sha" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(image)))],
            ];
        }

        // Runs of blanks only align columns, and so change with the width of a number.
        var text = output.Data("text/markdown") ?? output.Data("text/latex") ?? output.Text;
        return text.Split('\n')
            .Select(Markup.OneLine)
            .Where(line => line.Length > 0)
            .Select(line => new JsonArray("text", line));
    }

    private static IEnumerable<JsonArray> Lines(INode node) =>
        node switch
        {
            IElement chart when chart.ClassList.Contains("os-chart") =>
            [
                .. ChartLines(chart),
                .. Text(chart.QuerySelector("figcaption")),
            ],
            IHtmlTableElement table =>
            [
                .. Text(table.Caption),
                .. TableLines(table),
                .. table.QuerySelectorAll(".os-verdict").Select(VerdictLine),
            ],
            IElement verdict when verdict.ClassList.Contains("os-verdict") => [VerdictLine(verdict), .. Text(verdict)],
            IElement parent when parent.QuerySelector(Structured) is not null => parent.ChildNodes.SelectMany(Lines),
            _ => Text(node),
        };

    private static JsonArray[] Text(INode? node) =>
        node is not null && Markup.Words(node).Length > 0
            ?
            [
                ["text", Entry(node)],
            ]
            : [];

    private static JsonArray VerdictLine(IElement verdict) =>
        [$"verdict on {verdict.GetAttribute("data-item")}", verdict.GetAttribute("data-verdict")];

    private static IEnumerable<JsonArray> TableLines(IHtmlTableElement table) =>
        table.Rows.Select(
            (row, index) =>
                new JsonArray([
                    Markup.OneLine($"table {table.GetAttribute("data-id")} row {index + 1}"),
                    .. row.Cells.Select(Entry),
                ])
        );

    // Words, a measured number, or words with a # for each measured number and then those numbers.
    private static JsonNode Entry(INode node)
    {
        if (node is IElement element && element.HasAttribute("data-value"))
        {
            return Measured(element);
        }

        var numbers = node.Descendants<IElement>().Where(inner => inner.HasAttribute("data-value")).ToList();
        JsonNode[] measured = [.. numbers.Select(Measured)];
        numbers.ForEach(number => number.TextContent = "#");
        return measured is [] ? Markup.Words(node) : (JsonNode)new JsonArray([Markup.Words(node), .. measured]);
    }

    private static JsonObject Measured(IElement number)
    {
        var entry = new JsonObject
        {
            ["shown"] = Markup.Words(number),
            ["value"] = Number(number.GetAttribute("data-value")!),
        };
        if (number.GetAttribute("data-error") is { } error)
        {
            entry["error"] = Number(error);
        }

        return entry;
    }

    private static JsonNode Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : (JsonNode)text;

    private static List<JsonArray> ChartLines(IElement chart)
    {
        var source = chart.QuerySelector("script[type='application/json']")?.TextContent ?? "";
        try
        {
            var figure = JsonNode.Parse(source)!.AsObject();
            return
            [
                .. (figure["data"]?.AsArray() ?? []).Select(
                    (trace, index) => new JsonArray($"chart trace {index + 1}", trace?.DeepClone())
                ),
                ["chart layout", figure["layout"]?.DeepClone()],
            ];
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException)
        {
            return
            [
                ["unreadable chart", source],
            ];
        }
    }
}
