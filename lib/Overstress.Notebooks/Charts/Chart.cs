namespace Overstress.Notebooks;

/// <summary>
/// An immutable Plotly chart: each method returns a chart with one more layer. Layers with the same name share a
/// colour and a legend entry, and an empty name stays out of the legend. Values that are not finite leave gaps.
/// </summary>
public sealed class Chart : IDisplay
{
    private const int CurvePoints = 81;
    private readonly string caption;
    private readonly Axis x;
    private readonly Axis y;
    private readonly Series[] layers;
    private readonly Rule[] rules;

    private Chart(string caption, Axis x, Axis y, Series[] layers, Rule[] rules) =>
        (this.caption, this.x, this.y, this.layers, this.rules) = (caption, x, y, layers, rules);

    /// <summary>An empty chart: <c>Chart.Of("Hazard", Axis.Log("Time (h)"), "Hazard (1/h)")</c>.</summary>
    public static Chart Of(string caption, Axis x, Axis y) => new(caption, x, y, [], []);

    /// <summary>Small multiples: side by side on a wide page and stacked on a narrow one. A name has one colour in all.</summary>
    public static IDisplay Panels(string caption, params IEnumerable<Chart> charts) =>
        new Multiples(caption, [.. charts]);

    /// <summary>The same chart under another caption.</summary>
    public Chart Caption(string text) => new(text, x, y, layers, rules);

    /// <summary>Adds layers for each item: <c>.Each(fits, (chart, fit) => chart.Curve(...))</c>.</summary>
    public Chart Each<T>(IEnumerable<T> items, Func<Chart, T, Chart> add) => items.Aggregate(this, add);

    /// <summary>A line through the points.</summary>
    public Chart Line(string name, IEnumerable<double> x, IEnumerable<double> y, bool dashed = false) =>
        Add(new(Mark.Line, name, [.. x], [.. y]) { Dashed = dashed });

    /// <summary>A function, at points evenly spaced along the x axis.</summary>
    public Chart Curve(
        string name,
        Func<double, double> function,
        double from,
        double to,
        bool dashed = false,
        int points = CurvePoints
    )
    {
        var grid = x.Grid(from, to, points);
        return Line(name, grid, grid.Select(function), dashed);
    }

    /// <summary>A step function that holds each value until the next x.</summary>
    public Chart Steps(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(new(Mark.Steps, name, [.. x], [.. y]));

    /// <summary>Markers, with a vertical bar over each interval if given.</summary>
    public Chart Points(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        IEnumerable<Interval>? intervals = null
    ) => Add(WithLimits(new(Mark.Points, name, [.. x], [.. y]), intervals));

    /// <summary>Markers over named categories, with a vertical bar over each interval if given.</summary>
    public Chart Points(
        string name,
        IEnumerable<string> categories,
        IEnumerable<double> y,
        IEnumerable<Interval>? intervals = null
    ) => Add(WithLimits(new(Mark.Points, name, [], [.. y]) { Categories = [.. categories] }, intervals));

    /// <summary>Simulated figures, with bars of two Monte Carlo standard errors either way.</summary>
    public Chart Points(string name, IEnumerable<double> x, IEnumerable<Simulated> y)
    {
        var figures = y.ToArray();
        return Points(
            name,
            x,
            figures.Select(f => f.Value),
            figures.Select(f => new Interval(f.Value - (2 * f.Error), f.Value + (2 * f.Error)))
        );
    }

    /// <summary>A shaded band.</summary>
    public Chart Band(string name, IEnumerable<double> x, IEnumerable<Interval> limits) =>
        Add(WithLimits(new(Mark.Band, name, [.. x], []), limits));

    /// <summary>A shaded band between the limits that a function gives.</summary>
    public Chart Band(string name, Func<double, Interval> limits, double from, double to, int points = CurvePoints)
    {
        var grid = x.Grid(from, to, points);
        return Band(name, grid, grid.Select(limits));
    }

    /// <summary>A bar for each category.</summary>
    public Chart Bars(string name, IEnumerable<string> categories, IEnumerable<double> heights) =>
        Add(new(Mark.Bars, name, [], [.. heights]) { Categories = [.. categories] });

    /// <summary>
    /// A histogram scaled as a density, over the range of a linear x axis if it has one. Only the bins are stored.
    /// Values that are outside the range or not finite count in the total, so the area is the share shown.
    /// </summary>
    public Chart Histogram(string name, IEnumerable<double> values, int bins = 40)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bins);
        var all = values.ToArray();
        var finite = Array.FindAll(all, double.IsFinite);
        if (x.IsLog || finite is [])
        {
            throw new ArgumentException(
                $"The histogram \"{name}\" needs finite values and a linear x axis. For a log scale, pass logarithms.",
                nameof(values)
            );
        }

        var (from, to) = x.Range ?? (finite.Min(), finite.Max());
        var width = to > from ? (to - from) / bins : 1.0 / bins;
        var density = new double[bins];
        foreach (var value in finite.Where(value => value >= from && value <= to))
        {
            density[Math.Min(bins - 1, (int)((value - from) / width))] += 1 / (all.Length * width);
        }

        return Add(
            new(Mark.Bars, name, [.. Enumerable.Range(0, bins).Select(i => from + ((i + 0.5) * width))], density)
            {
                BarWidth = width,
            }
        );
    }

    /// <summary>A horizontal reference line.</summary>
    public Chart HorizontalLine(double at, string label = "") =>
        new(caption, x, y, layers, [.. rules, new(false, at, label)]);

    /// <summary>A vertical reference line.</summary>
    public Chart VerticalLine(double at, string label = "") =>
        new(caption, x, y, layers, [.. rules, new(true, at, label)]);

    /// <inheritdoc/>
    public string ToHtml() => ToHtml(Names([this]), height: 400);

    /// <inheritdoc/>
    public override string ToString() => $"[Chart. {caption}: {y.Title} against {x.Title}]";

    private static string[] Names(IEnumerable<Chart> charts) =>
        [.. charts.SelectMany(chart => chart.layers).Select(layer => layer.Name).Distinct()];

    private static Series WithLimits(Series series, IEnumerable<Interval>? limits) =>
        limits?.ToArray() is { } pairs
            ? series with
            {
                Lower = [.. pairs.Select(pair => pair.Lower)],
                Upper = [.. pairs.Select(pair => pair.Upper)],
            }
            : series;

    private Chart Add(Series series)
    {
        var count = series.Categories?.Length ?? series.X.Length;
        var (values, limits) = (series.Mark == Mark.Band ? count : series.Y.Length, series.Lower?.Length ?? count);
        return values == count && limits == count
            ? new(caption, x, y, [.. layers, series], rules)
            : throw new ArgumentException(
                $"\"{series.Name}\" has {count} x values but {(values == count ? $"{limits} intervals" : $"{values} y values")}."
            );
    }

    // Jupyter runs a script away from its element, so the script looks for figures that no other has claimed.
    private string ToHtml(string[] names, int height) =>
        $"<figure class=\"os-chart\"><figcaption class=\"{Markup.NoMath}\">{Markup.Escape(caption)}</figcaption>"
        + $"<script type=\"application/json\">{PlotlyFigure.Json(x, y, layers, rules, names, height)}</script>"
        + "<script>document.querySelectorAll('figure.os-chart:not([data-seen])').forEach(function(f){f.dataset.seen=1;"
        + "window.overstressDraw?window.overstressDraw(f):(window.overstressQueue=window.overstressQueue||[]).push(f)})</script></figure>";

    private sealed class Multiples(string caption, Chart[] charts) : IDisplay
    {
        public string ToHtml() =>
            $"<div class=\"os-panels\"><p class=\"{Markup.NoMath}\">{Markup.Escape(caption)}</p>\n"
            + $"{string.Join('\n', charts.Select(chart => chart.ToHtml(Names(charts), height: 330)))}</div>";

        public override string ToString() => string.Join('\n', [caption, .. charts.Select(chart => chart.ToString())]);
    }
}
