using System.Text.Json.Nodes;
using Plotly.NET;

namespace Overstress.Notebooks;

/// <summary>A chart that the reader made with Plotly.NET itself, drawn and stored as ours are.</summary>
internal sealed class PlainPlotlyChart(GenericChart chart) : IDisplay
{
    public string ToHtml()
    {
        var figure = JsonNode.Parse(GenericChart.toJson(chart))!;
        var layout = figure["layout"] ??= new JsonObject();

        // The page sets the width, and expects the rest.
        layout.AsObject().Remove("width");
        layout["height"] ??= Chart.Height;
        layout["xaxis"] ??= new JsonObject();
        layout["yaxis"] ??= new JsonObject();

        // This writer escapes "<", so the figure is safe inside a script element.
        return Chart.Figure(caption: "", figure.ToJsonString());
    }

    public override string ToString() => "[Chart, made with Plotly.NET]";
}
