using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Overstress.Notebooks;

/// <summary>Builds a chart's figure with Plotly.NET. No other type touches that library's charts.</summary>
internal static class PlotlyFigure
{
    private const int ManyPoints = 200;

    // Okabe and Ito's palette, without its yellow. Marker shapes differ too, for readers who see no colour.
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#000000",
    ];
    private static readonly string[] Symbols =
    [
        "circle",
        "square",
        "diamond",
        "triangle-up",
        "triangle-down",
        "cross",
        "x",
        "star",
    ];

    /// <summary>The data, layout and config, safe inside a script element. A name's place in <paramref name="names"/> sets its colour.</summary>
    public static string Json(Axis x, Axis y, Series[] layers, Rule[] rules, string[] names, int height)
    {
        // A band lies under the other layers, and stands in the legend only if nothing else has its name.
        var legend = layers
            .Where(layer => layer.Name is not "")
            .GroupBy(layer => layer.Name)
            .Select(group => group.MinBy(LegendOrder))
            .ToArray();
        var traces = layers
            .OrderBy(layer => layer.Mark != Mark.Band)
            .Select(layer => ToTrace(layer, Array.IndexOf(names, layer.Name), legend.Contains(layer)));
        double[] heights = [.. layers.SelectMany(layer => layer.Y.Concat(layer.Lower ?? []).Concat(layer.Upper ?? []))];
        var dodged = layers.Any(layer => layer is { Mark: Mark.Points, Categories: not null });
        if (dodged && y.Range is null && layers.All(layer => layer.Mark != Mark.Bars))
        {
            // Left to itself, plotly.js starts side-by-side markers from zero, as if they were bars.
            y = y.Around(heights.Concat(rules.Where(rule => !rule.IsVertical).Select(rule => rule.At)));
        }

        var layout = Set(
            new Layout(),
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
                xaxis = ToAxis(
                    x.Covering(layers.SelectMany(layer => layer.X)),
                    layers.Any(layer => layer.Categories is not null)
                ),
                yaxis = ToAxis(y.Covering(heights), categorical: false),
                showlegend = legend.Length > 1 || (legend.Length == 1 && names.Length > 1),
                legend = new
                {
                    orientation = "h",
                    x = 0,
                    y = 1.02,
                    yanchor = "bottom",
                    traceorder = "normal",
                    font = new { size = 12 },
                },
                barmode = layers.Any(layer => layer.BarWidth is not null) ? "overlay" : "group",
                scattermode = dodged ? "group" : null,
                hovermode = "closest",
                dragmode = false,
                shapes = rules.Where(rule => double.IsFinite(rule.At)).Select(ToShape).ToArray(),
            }
        );
        var config = Set(
            new Config(),
            new
            {
                displaylogo = false,
                typesetMath = false,
                modeBarButtonsToRemove = (string[])["select2d", "lasso2d", "zoomIn2d", "zoomOut2d", "autoScale2d"],
            }
        );
        var chart = GenericChart.setConfig(
            config,
            GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, ListModule.OfSeq<Trace>(traces)))
        );
        return GenericChart.toJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);
    }

    private static int LegendOrder(Series layer) =>
        layer.Mark switch
        {
            Mark.Points => 0,
            Mark.Band => 2,
            _ => 1,
        };

    private static Trace2D ToTrace(Series layer, int index, bool inLegend)
    {
        var color = Colours[index % Colours.Length];
        var name = Markup.EscapeTags(layer.Name);
        var trace = Set(
            new Trace2D(layer.Mark == Mark.Bars ? "bar" : "scatter"),
            new
            {
                name,
                legendgroup = name,
                legendrank = index + 1,
                showlegend = inLegend,
                x = layer.Categories?.Select(Markup.EscapeTags).ToArray() ?? (object)Rounded(layer.X),
                y = Rounded(layer.Y),
            }
        );
        var many = layer.Y.Length > ManyPoints;
        return Set(
            trace,
            layer.Mark switch
            {
                Mark.Bars => new
                {
                    marker = new { color },
                    opacity = layer.BarWidth is null ? 1 : 0.55,
                    width = layer.BarWidth is { } width ? Rounded(width) : null,
                },
                Mark.Band => Outline(layer, color),
                Mark.Points => new
                {
                    mode = "markers",
                    marker = new
                    {
                        color,
                        symbol = Symbols[index % Symbols.Length],
                        size = many ? 3 : 8,
                        opacity = many ? 0.4 : 0.85,
                    },
                    error_y = ErrorBars(layer, color),
                },
                _ => (object)
                    new
                    {
                        mode = "lines",
                        line = new
                        {
                            color,
                            width = many ? 1 : 2,
                            dash = layer.Dashed ? "dash"
                            : index < Colours.Length ? "solid"
                            : "dot",
                            shape = layer.Mark == Mark.Steps ? "hv" : "linear",
                        },
                    },
            }
        );
    }

    private static object Outline(Series band, string color)
    {
        var kept = Enumerable
            .Range(0, band.X.Length)
            .Where(i => double.IsFinite(band.Lower![i]) && double.IsFinite(band.Upper![i]))
            .ToArray();
        var back = Enumerable.Reverse(kept).ToArray();
        return new
        {
            x = Rounded(kept.Concat(back).Select(i => band.X[i])),
            y = Rounded(kept.Select(i => band.Lower![i]).Concat(back.Select(i => band.Upper![i]))),
            mode = "lines",
            line = new { width = 0 },
            fill = "toself",
            fillcolor = color,
            opacity = 0.16,
            hoverinfo = "skip",
        };
    }

    private static object? ErrorBars(Series points, string color) =>
        points is { Lower: { } lower, Upper: { } upper }
            ? new
            {
                array = Rounded(upper.Zip(points.Y, (u, y) => u - y)),
                arrayminus = Rounded(lower.Zip(points.Y, (l, y) => y - l)),
                color,
                thickness = 1.3,
                width = 3,
            }
            : null;

    private static LinearAxis ToAxis(Axis axis, bool categorical) =>
        Set(
            new LinearAxis(),
            new
            {
                title = new { text = Markup.EscapeTags(axis.Title), standoff = 8 },
                type = categorical ? "category"
                : axis.IsLog ? "log"
                : "linear",
                range = axis.Range is var (from, to)
                    ? Rounded(axis.IsLog ? [Math.Log10(from), Math.Log10(to)] : [from, to])
                    : null,
                tickvals = axis.Marks is null ? null : Rounded(axis.Marks.Select(mark => mark.At)),
                ticktext = axis.Marks?.Select(mark => Markup.EscapeTags(mark.Label)).ToArray(),
                exponentformat = "power",
                autotickangles = (int[])[0, 90],
                automargin = true,
                zeroline = false,
                showline = true,
                ticks = "outside",
                linecolor = "#555",
                gridcolor = "#ececec",
            }
        );

    private static object ToShape(Rule rule)
    {
        var at = Digits.Round(rule.At, 6);
        return new
        {
            type = "line",
            xref = rule.IsVertical ? "x" : "paper",
            yref = rule.IsVertical ? "paper" : "y",
            x0 = rule.IsVertical ? at : 0,
            x1 = rule.IsVertical ? at : 1,
            y0 = rule.IsVertical ? 0 : at,
            y1 = rule.IsVertical ? 1 : at,
            line = new
            {
                color = "#666",
                width = 1,
                dash = "dot",
            },
            label = new
            {
                text = Markup.EscapeTags(rule.Label),
                textposition = rule.IsVertical ? "start" : "end",
                textangle = 0,
                xanchor = rule.IsVertical ? "left" : "right",
                yanchor = "bottom",
                font = new { size = 12, color = "#555" },
            },
        };
    }

    private static double? Rounded(double value) => double.IsFinite(value) ? Digits.Round(value, 6) + 0.0 : null;

    private static double?[] Rounded(IEnumerable<double> values) => [.. values.Select(Rounded)];

    // Plotly.NET's typed builders take dozens of F# options each; from C# its dynamic objects are the plain way in.
    private static T Set<T>(T target, object attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            if (property.GetValue(attributes) is { } value)
            {
                target.SetProperty(property.Name, value);
            }
        }

        return target;
    }
}
