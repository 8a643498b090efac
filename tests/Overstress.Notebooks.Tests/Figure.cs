using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

/// <summary>A chart as plotly.js gets it, read back from the JSON in its HTML.</summary>
internal sealed partial class Figure(JsonNode json)
{
    public JsonNode Layout => json["layout"]!;

    public JsonNode Config => json["config"]!;

    public Layer[] Layers => [.. json["data"]!.AsArray().Select(trace => new Layer(trace!))];

    /// <summary>The first figure of a display.</summary>
    public static Figure Of(IDisplay display) => AllOf(display)[0];

    public static Figure[] AllOf(IDisplay display)
    {
        var scripts = JsonScript().Matches(display.ToHtml());
        return [.. scripts.Select(script => new Figure(JsonNode.Parse(script.Groups["json"].Value)!))];
    }

    public Layer[] LayersNamed(string name) => Array.FindAll(Layers, layer => layer.Name == name);

    [GeneratedRegex("<script type=\"application/json\">(?<json>.*?)</script>")]
    private static partial Regex JsonScript();

    /// <summary>One trace of a figure. A gap reads as NaN.</summary>
    internal sealed record Layer(JsonNode Json)
    {
        public string? Name => (string?)Json["name"];

        public double[] X => Values("x");

        public double[] Y => Values("y");

        public (double X, double Y)[] Points => [.. X.Zip(Y)];

        private double[] Values(string axis) =>
            [.. Json[axis]!.AsArray().Select(value => (double?)value ?? double.NaN)];
    }
}
