using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Overstress.Notebooks.PlotlyValues;

namespace Overstress.Notebooks;

/// <summary>
/// Builds a chart's figure with Plotly.NET. Only this and <see cref="PlotlyTrace"/> touch that library's charts. The
/// names in the anonymous objects are plotly.js's own.
/// </summary>
internal sealed class PlotlyFigure(Axis xAxis, Axis yAxis, Series[] layers, ReferenceLine[] referenceLines)
{
    private static readonly string[] UnwantedButtons = ["select2d", "lasso2d", "zoomIn2d", "zoomOut2d", "autoScale2d"];
    private static readonly int[] LevelOrUpright = [0, 90];

    /// <summary>Markers over one category stand side by side.</summary>
    private bool HasMarkersSideBySide => layers.Any(layer => layer.Mark == Mark.Points && layer.Categories is not null);

    /// <summary>The data, layout and config, safe inside a script element.</summary>
    /// <param name="names">The names in this chart and any beside it. A name's place sets its colour.</param>
    /// <param name="height">In pixels.</param>
    public string ToJson(string[] names, int height)
    {
        var legend = LayersInLegend();
        var traces = new List<Trace>();
        foreach (var layer in BandsFirst())
        {
            traces.Add(PlotlyTrace.Of(layer, Array.IndexOf(names, layer.Name), inLegend: legend.Contains(layer)));
        }

        // A lone entry is needed only where there are other names to tell it from.
        var showsLegend = legend.Length > 1 || (legend.Length == 1 && names.Length > 1);

        var chart = GenericChart.ofTraceObjects(useDefaults: false, ListModule.OfSeq(traces));
        chart = GenericChart.setLayout(ToLayout(height, showsLegend), chart);
        chart = GenericChart.setConfig(ToConfig(), chart);
        return GenericChart.toJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);
    }

    /// <summary>A band lies under the other layers.</summary>
    private IEnumerable<Series> BandsFirst() => layers.OrderBy(layer => layer.Mark != Mark.Band);

    /// <summary>One layer for each name.</summary>
    private Series[] LayersInLegend()
    {
        var byName = layers.Where(layer => layer.Name is not "").GroupBy(layer => layer.Name);
        return [.. byName.Select(namesakes => namesakes.MinBy(LegendPreference)!)];
    }

    /// <summary>Markers stand for a name if it has any, and a band only if it has nothing else.</summary>
    private static int LegendPreference(Series layer) =>
        layer.Mark switch
        {
            Mark.Points => 0,
            Mark.Band => 2,
            _ => 1,
        };

    private Layout ToLayout(int height, bool showsLegend)
    {
        var hasCategories = layers.Any(layer => layer.Categories is not null);
        var hasHistogram = layers.Any(layer => layer.BarWidth is not null);
        var layout = new Layout();
        layout.SetAll(
            new
            {
                height,
                font = new
                {
                    family = "system-ui, sans-serif",
                    size = 13,
                    color = "#222",
                },
                margin = new
                {
                    l = 55,
                    r = 15,
                    t = 15,
                    b = 45,
                },
                xaxis = ToAxis(FittedXAxis(), hasCategories),
                yaxis = ToAxis(FittedYAxis(), hasCategories: false),
                showlegend = showsLegend,
                legend = LegendAbovePlot(),
                barmode = hasHistogram ? "overlay" : "group",
                scattermode = HasMarkersSideBySide ? "group" : null,
                hovermode = "closest",
                dragmode = false,
                shapes = referenceLines.Where(line => double.IsFinite(line.At)).Select(ToShape).ToArray(),
            }
        );
        return layout;
    }

    private Axis FittedXAxis() => xAxis.WithReadableLogTicks(layers.SelectMany(layer => layer.X));

    private Axis FittedYAxis()
    {
        var axis = yAxis;
        var heights = layers.SelectMany(layer => layer.Heights).ToArray();
        var hasBars = layers.Any(layer => layer.Mark == Mark.Bars);
        if (HasMarkersSideBySide && axis.Range is null && !hasBars)
        {
            // Left to itself, plotly.js starts side-by-side markers from zero, as if they were bars.
            var lineHeights = referenceLines.Where(line => !line.IsVertical).Select(line => line.At);
            axis = axis.Around(heights.Concat(lineHeights));
        }

        return axis.WithReadableLogTicks(heights);
    }

    private static object LegendAbovePlot() =>
        new
        {
            orientation = "h",
            x = 0,
            y = 1.02,
            yanchor = "bottom",
            traceorder = "normal",
            font = new { size = 12 },
        };

    private static Config ToConfig()
    {
        var config = new Config();
        config.SetAll(
            new
            {
                displaylogo = false,
                typesetMath = false,
                modeBarButtonsToRemove = UnwantedButtons,
            }
        );
        return config;
    }

    private static LinearAxis ToAxis(Axis axis, bool hasCategories)
    {
        var scale = axis.IsLog ? "log" : "linear";
        var ticks = axis.ChosenTicks;
        var plotlyAxis = new LinearAxis();
        plotlyAxis.SetAll(
            new
            {
                title = new { text = Markup.EscapeTags(axis.Title), standoff = 8 },
                type = hasCategories ? "category" : scale,
                range = ToRange(axis),
                tickvals = ticks is null ? null : Rounded(ticks.Select(tick => tick.At)),
                ticktext = ticks?.Select(tick => Markup.EscapeTags(tick.Label)).ToArray(),
                exponentformat = "power",
                autotickangles = LevelOrUpright,
                automargin = true,
                zeroline = false,
                showline = true,
                ticks = "outside",
                linecolor = "#555",
                gridcolor = "#ececec",
            }
        );
        return plotlyAxis;
    }

    /// <summary>plotly.js takes the range of a log axis as powers of ten.</summary>
    private static double?[]? ToRange(Axis axis)
    {
        if (axis.Range is null)
        {
            return null;
        }

        var (from, to) = axis.Range.Value;
        return axis.IsLog ? Rounded([Math.Log10(from), Math.Log10(to)]) : Rounded([from, to]);
    }

    /// <summary>Along its length a line is measured on the "paper", which runs from 0 to 1 across the plot.</summary>
    private static object ToShape(ReferenceLine line)
    {
        var at = Digits.Round(line.At, SignificantDigits);
        var isVertical = line.IsVertical;
        return new
        {
            type = "line",
            xref = isVertical ? "x" : "paper",
            yref = isVertical ? "paper" : "y",
            x0 = isVertical ? at : 0,
            x1 = isVertical ? at : 1,
            y0 = isVertical ? 0 : at,
            y1 = isVertical ? 1 : at,
            line = new
            {
                color = "#666",
                width = 1,
                dash = "dot",
            },
            label = new
            {
                text = Markup.EscapeTags(line.Label),
                textposition = isVertical ? "start" : "end",
                textangle = 0,
                xanchor = isVertical ? "left" : "right",
                yanchor = "bottom",
                font = new { size = 12, color = "#555" },
            },
        };
    }
}
