using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Snapshots;

/// <summary>
/// The frames of a slider as lines of a digest. Each frame is written out under the values of its controls, so that
/// its numbers meet the usual tolerances and a difference names the frame.
/// </summary>
internal static class SliderDigest
{
    /// <param name="source">The JSON that a slider stores: its controls, and what differs between its frames.</param>
    /// <param name="linesOfHtml">Digests a frame's sentences and tables.</param>
    public static List<JsonArray> Lines(string source, Func<string, IEnumerable<JsonArray>> linesOfHtml)
    {
        try
        {
            var stored = JsonNode.Parse(source);
            List<JsonArray> lines = [new JsonArray("slider controls", List(stored, "controls").DeepClone())];
            foreach (var (place, frame) in Places(List(stored, "controls")).Zip(List(stored, "frames")))
            {
                foreach (var (path, index) in List(stored, "paths").Zip(Items(frame)))
                {
                    var value = List(stored, "values")[index?.GetValue<int>() ?? -1];
                    lines.AddRange(LinesOfChange($"slider at {place}", Items(path), value, linesOfHtml));
                }
            }

            return lines;
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException or ArgumentException)
        {
            return [new JsonArray("unreadable slider", source)];
        }
    }

    private static JsonArray List(JsonNode? owner, string name) => Items(owner?[name]);

    private static JsonArray Items(JsonNode? node) =>
        node as JsonArray ?? throw new JsonException("A list is missing.");

    /// <summary>The values of the controls in each frame. The last control varies fastest.</summary>
    private static IEnumerable<string> Places(JsonArray controls)
    {
        IEnumerable<string> places = [""];
        foreach (var control in controls)
        {
            var labels = List(control, "labels");
            places = places.SelectMany(
                _ => labels,
                (before, label) => before == "" ? $"{label}" : $"{before}, {label}"
            );
        }

        return places;
    }

    private static List<JsonArray> LinesOfChange(
        string frame,
        JsonArray path,
        JsonNode? value,
        Func<string, IEnumerable<JsonArray>> linesOfHtml
    )
    {
        if ($"{path[0]}" != "texts")
        {
            return [new JsonArray($"{frame}: {string.Join('.', path)}", value?.DeepClone())];
        }

        var lines = linesOfHtml($"{value}").ToList();
        lines.ForEach(line => line[0] = $"{frame}: {line[0]}");
        return lines;
    }
}
