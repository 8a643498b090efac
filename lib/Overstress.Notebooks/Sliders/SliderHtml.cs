using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Notebooks;

/// <summary>
/// Writes a slider: the starting frame as ordinary charts and text, which need no script, and then the controls and
/// the other frames as data for slider.js.
/// </summary>
internal static class SliderHtml
{
    /// <summary>If slider.js has not arrived yet, it starts the slider when it does.</summary>
    private const string StartIfReady = "window.overstressSliders&&window.overstressSliders()";

    /// <summary>Leaves letters as they are, to keep the notebook small. Each "&lt;" is escaped afterwards.</summary>
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(SliderControl[] controls, SliderFrame[] frames, int start)
    {
        var first = frames[start];
        var html = new StringBuilder("<div class=\"os-slider\">");
        html.Append($"<p class=\"os-place {Markup.NoMath}\">" + Markup.Escape($"Shown for: {first.Place}") + "</p>\n");
        foreach (var (index, text) in first.Texts.Index())
        {
            html.Append("<div class=\"os-frame-text\">" + text + "</div>\n");
            html.Append(first.Figures.ElementAtOrDefault(index)?.ToHtml());
        }

        var data = FrameChanges.Of(Array.ConvertAll(frames, ToJson));
        data["controls"] = FrameChanges.ArrayOf(controls.Select(ToJson));
        var json = data.ToJsonString(Compact).Replace("<", "\\u003c", StringComparison.Ordinal);
        html.Append("<script class=\"os-frames\" type=\"application/json\">" + json + "</script>");
        html.Append($"<script>{StartIfReady}</script></div>");
        return html.ToString();
    }

    private static JsonNode ToJson(SliderControl control) =>
        new JsonObject
        {
            ["name"] = control.Name,
            ["isChoice"] = control.Numbers is null,
            ["labels"] = FrameChanges.ArrayOf(control.Labels.Select(label => (JsonNode)label)),
            ["start"] = control.Start,
        };

    /// <summary>Each list is in the order of its elements on the page.</summary>
    private static JsonNode ToJson(SliderFrame frame)
    {
        var charts =
            from figure in frame.Figures
            from chart in figure.Charts
            select new JsonObject
            {
                ["caption"] = chart.CaptionText,
                ["figure"] = JsonNode.Parse(figure.ToJson(chart)),
            };
        var panels =
            from figure in frame.Figures
            where figure.PanelsCaption is not null
            select new JsonObject { ["caption"] = figure.PanelsCaption };
        return new JsonObject
        {
            ["charts"] = FrameChanges.ArrayOf(charts),
            ["panels"] = FrameChanges.ArrayOf(panels),
            ["texts"] = FrameChanges.ArrayOf(frame.Texts.Select(text => new JsonObject { ["html"] = text })),
        };
    }
}
