using Plotly.NET;
using static Overstress.Notebooks.PlotlyValues;

namespace Overstress.Notebooks;

/// <summary>Turns one layer of a chart into a Plotly trace, with the look of its name.</summary>
internal static class PlotlyTrace
{
    /// <summary>A layer with more points than this gets smaller marks, so that they do not hide each other.</summary>
    private const int ManyPoints = 200;

    /// <summary>An opacity of 40%, as the last two digits of a colour.</summary>
    private const string FaintAlpha = "66";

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

    /// <param name="layer">What to draw.</param>
    /// <param name="nameIndex">The place of its name among all names, which sets its colour and symbol.</param>
    /// <param name="inLegend">Whether this layer stands for its name in the legend.</param>
    public static Trace2D Of(Series layer, int nameIndex, bool inLegend)
    {
        var name = Markup.EscapeTags(layer.Name);
        var trace = new Trace2D(layer.Mark == Mark.Bars ? "bar" : "scatter");
        trace.SetAll(
            new
            {
                name,
                legendgroup = name,
                legendrank = nameIndex + 1,
                showlegend = inLegend,
                x = XValues(layer),
                y = Rounded(layer.Y),
            }
        );
        trace.SetAll(Marks(layer, nameIndex));
        return trace;
    }

    private static object XValues(Series layer)
    {
        if (layer.Categories is null)
        {
            return Rounded(layer.X);
        }

        return Array.ConvertAll(layer.Categories, Markup.EscapeTags);
    }

    private static object Marks(Series layer, int nameIndex)
    {
        var color = Colours[nameIndex % Colours.Length];
        return layer.Mark switch
        {
            Mark.Bars => Bars(layer, color),
            Mark.Band => Band(layer, color),
            Mark.Points => Markers(layer, color, Symbols[nameIndex % Symbols.Length]),
            _ => Line(layer, color, Dash(layer, nameIndex)),
        };
    }

    private static object Bars(Series bars, string color) =>
        new
        {
            marker = new { color },

            // Histograms overlap, so each lets the others show through.
            opacity = bars.BarWidth is null ? 1 : 0.55,
            width = bars.BarWidth is null ? null : Rounded(bars.BarWidth.Value),
        };

    /// <summary>A filled outline: out along the lower limits, and back along the upper.</summary>
    private static object Band(Series band, string color)
    {
        var lower = band.Lower!;
        var upper = band.Upper!;
        var outward = Enumerable
            .Range(0, band.X.Length)
            .Where(i => double.IsFinite(lower[i]) && double.IsFinite(upper[i]))
            .ToArray();
        var back = Enumerable.Reverse(outward).ToArray();
        var outlineX = outward.Concat(back).Select(i => band.X[i]);
        var outlineY = outward.Select(i => lower[i]).Concat(back.Select(i => upper[i]));
        return new
        {
            x = Rounded(outlineX),
            y = Rounded(outlineY),
            mode = "lines",
            line = new { width = 0 },
            fill = "toself",
            fillcolor = color,
            opacity = 0.16,
            hoverinfo = "skip",
        };
    }

    private static object Markers(Series points, string color, string symbol)
    {
        var isCrowded = points.Y.Length > ManyPoints;
        return new
        {
            mode = "markers",
            marker = new
            {
                color,
                symbol,
                size = isCrowded ? 3 : 8,
                opacity = isCrowded ? 0.4 : 0.85,
            },
            error_y = ErrorBars(points, color),
        };
    }

    private static object? ErrorBars(Series points, string color)
    {
        if (points.Lower is null || points.Upper is null)
        {
            return null;
        }

        return new
        {
            array = Rounded(points.Upper.Zip(points.Y, (upper, y) => upper - y)),
            arrayminus = Rounded(points.Lower.Zip(points.Y, (lower, y) => y - lower)),
            color,
            thickness = 1.3,
            width = 3,
        };
    }

    private static object Line(Series line, string color, string dash)
    {
        var isCrowded = line.Y.Length > ManyPoints;

        // "hv" joins two points horizontally and then vertically.
        var shape = line.Mark == Mark.Steps ? "hv" : "linear";
        return new
        {
            mode = "lines",
            line = new
            {
                color = line.Faint ? color + FaintAlpha : color,
                width = isCrowded || line.Faint ? 1 : 2,
                dash,
                shape,
            },
        };
    }

    private static string Dash(Series line, int nameIndex)
    {
        if (line.Dashed)
        {
            return "dash";
        }

        var repeatsAColour = nameIndex >= Colours.Length;
        return repeatsAColour ? "dot" : "solid";
    }
}
