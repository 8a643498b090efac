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
/// some text, a verdict, a table row, a chart's trace or layout, or a part of a slider's frame.
/// </summary>
internal static class OutputDigest
{
    private const string Structured = "table, .os-chart, .os-verdict, .os-frames";

    // The note above a shortened result is no result, and earlier snapshots lack it.
    public static JsonArray Of(Cell cell) =>
        [.. cell.Outputs.Where(output => !OutputProfile.IsShortenedNote(output)).SelectMany(Lines)];

    private static IEnumerable<JsonArray> Lines(Output output)
    {
        var html = output.Html;
        if (html is not null)
        {
            return Lines(Markup.Parse(html));
        }

        var image = output.Data("image/png");
        if (image is not null)
        {
            var hash = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(image)));
            return [new JsonArray("image", "sha" + hash)];
        }

        // Runs of blanks only align columns, and so change with the width of a number.
        var text = output.Data("text/markdown") ?? output.Data("text/latex") ?? output.Text;
        var lines = text.Split('\n').Select(Markup.OneLine).Where(line => line.Length > 0);
        return lines.Select(line => new JsonArray("text", line));
    }

    private static IEnumerable<JsonArray> Lines(INode node)
    {
        if (node is not IElement element)
        {
            return TextLines(node);
        }

        if (element.ClassList.Contains("os-chart"))
        {
            return [.. ChartLines(element), .. TextLines(element.QuerySelector("figcaption"))];
        }

        if (element.ClassList.Contains("os-frames"))
        {
            return SliderDigest.Lines(element.TextContent, html => Lines(Markup.Parse(html)));
        }

        if (element is IHtmlTableElement table)
        {
            var verdicts = table.QuerySelectorAll(".os-verdict");
            return [.. TextLines(table.Caption), .. TableLines(table), .. verdicts.Select(VerdictLine)];
        }

        if (element.ClassList.Contains("os-verdict"))
        {
            return [VerdictLine(element), .. TextLines(element)];
        }

        var holdsStructure = element.QuerySelector(Structured) is not null;
        return holdsStructure ? element.ChildNodes.SelectMany(Lines) : TextLines(element);
    }

    /// <summary>One line, or none where there are no words.</summary>
    private static JsonArray[] TextLines(INode? node)
    {
        if (node is null || Markup.Words(node).Length == 0)
        {
            return [];
        }

        return [new JsonArray("text", Entry(node))];
    }

    private static JsonArray VerdictLine(IElement verdict) =>
        [$"verdict on {verdict.GetAttribute("data-item")}", verdict.GetAttribute("data-verdict")];

    private static IEnumerable<JsonArray> TableLines(IHtmlTableElement table)
    {
        foreach (var (index, row) in table.Rows.Index())
        {
            var label = Markup.OneLine($"table {table.GetAttribute("data-id")} row {index + 1}");
            yield return new JsonArray([label, .. row.Cells.Select(Entry)]);
        }
    }

    // Words, a measured number, or words with a # for each measured number and then those numbers.
    private static JsonNode Entry(INode node)
    {
        if (node is IElement element && element.HasAttribute("data-value"))
        {
            return Measured(element);
        }

        var numbers = node.Descendants<IElement>().Where(inner => inner.HasAttribute("data-value")).ToList();
        if (numbers.Count == 0)
        {
            return Markup.Words(node);
        }

        var measured = numbers.ConvertAll(Measured);
        foreach (var number in numbers)
        {
            number.TextContent = "#";
        }

        return new JsonArray([Markup.Words(node), .. measured]);
    }

    private static JsonObject Measured(IElement number)
    {
        var entry = new JsonObject
        {
            ["shown"] = Markup.Words(number),
            ["value"] = Number(number.GetAttribute("data-value")!),
        };
        var error = number.GetAttribute("data-error");
        if (error is not null)
        {
            entry["error"] = Number(error);
        }

        return entry;
    }

    // JSON has no NaN or infinity, so those stay text.
    private static JsonValue Number(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? JsonValue.Create(number) : JsonValue.Create(text);
    }

    private static List<JsonArray> ChartLines(IElement chart)
    {
        var source = chart.QuerySelector("script[type='application/json']")?.TextContent ?? "";
        try
        {
            var figure = JsonNode.Parse(source)!.AsObject();
            var traces = figure["data"]?.AsArray() ?? [];
            var lines = new List<JsonArray>();
            foreach (var (index, trace) in traces.Index())
            {
                lines.Add(new JsonArray($"chart trace {index + 1}", trace?.DeepClone()));
            }

            lines.Add(new JsonArray("chart layout", figure["layout"]?.DeepClone()));
            return lines;
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException)
        {
            return [new JsonArray("unreadable chart", source)];
        }
    }
}
