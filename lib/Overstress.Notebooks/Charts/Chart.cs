namespace Overstress.Notebooks;

/// <summary>
/// An immutable Plotly chart: each method returns a chart with one more layer. Layers with the same name share a
/// colour and a legend entry, and an empty name stays out of the legend. Values that are not finite leave gaps.
/// </summary>
public sealed partial class Chart : IDisplay
{
    /// <summary>Enough for a smooth curve whose every point costs a fit or an interval.</summary>
    internal const int FewPoints = 41;

    internal const int Height = 400;

    private const int CurvePoints = 81;

    /// <summary>
    /// Draws the figure, or queues it until draw.js arrives. Jupyter runs a script away from its element, so the
    /// script looks for figures that no other has claimed.
    /// </summary>
    private const string DrawOrQueue =
        "document.querySelectorAll('figure.os-chart:not([data-seen])').forEach(function(f){f.dataset.seen=1;"
        + "window.overstressDraw?window.overstressDraw(f):(window.overstressQueue=window.overstressQueue||[]).push(f)"
        + "})";

    /// <summary>A browser shows the words of a picture with no source. A stored picture takes its place.</summary>
    private const string UntilDrawn =
        "<img class=\"os-picture\" alt=\"To see this chart, trust the notebook and run its first cell.\">";

    private readonly string caption;
    private readonly Axis xAxis;
    private readonly Axis yAxis;
    private readonly Series[] layers;
    private readonly ReferenceLine[] referenceLines;

    private Chart(string caption, Axis xAxis, Axis yAxis, Series[] layers, ReferenceLine[] referenceLines)
    {
        this.caption = caption;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.layers = layers;
        this.referenceLines = referenceLines;
    }

    internal string CaptionText => caption;

    /// <summary>An empty chart: <c>Chart.Of("Hazard", Axis.Log("Time (h)"), "Hazard (1/h)")</c>.</summary>
    public static Chart Of(string caption, Axis x, Axis y) => new(caption, x, y, layers: [], referenceLines: []);

    /// <summary>
    /// Small multiples: side by side on a wide page and stacked on a narrow one. A name has one colour in all.
    /// </summary>
    public static IDisplay Panels(string caption, params IEnumerable<Chart> charts) =>
        new ChartPanels(caption, [.. charts]);

    /// <summary>The same chart under another caption.</summary>
    public Chart Caption(string text) => new(text, xAxis, yAxis, layers, referenceLines);

    /// <summary>Adds layers for each item: <c>.Each(fits, (chart, fit) => chart.Curve(...))</c>.</summary>
    public Chart Each<T>(IEnumerable<T> items, Func<Chart, T, Chart> add) => items.Aggregate(this, add);

    /// <summary>A line through the points.</summary>
    public Chart Line(string name, IEnumerable<double> x, IEnumerable<double> y, bool dashed = false) =>
        Add(new Series(Mark.Line, name, [.. x], [.. y]) { Dashed = dashed });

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
        var grid = xAxis.Grid(from, to, points);
        return Line(name, grid, grid.Select(function), dashed);
    }

    /// <summary>A step function that holds each value until the next x.</summary>
    public Chart Steps(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(new Series(Mark.Steps, name, [.. x], [.. y]));

    /// <summary>Markers, with a vertical bar over each interval if given.</summary>
    public Chart Points(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        IEnumerable<Interval>? intervals = null
    )
    {
        var points = new Series(Mark.Points, name, [.. x], [.. y]);
        return Add(points.WithLimits(intervals));
    }

    /// <summary>Markers over named categories, with a vertical bar over each interval if given.</summary>
    public Chart Points(
        string name,
        IEnumerable<string> categories,
        IEnumerable<double> y,
        IEnumerable<Interval>? intervals = null
    )
    {
        var points = new Series(Mark.Points, name, X: [], [.. y]) { Categories = [.. categories] };
        return Add(points.WithLimits(intervals));
    }

    /// <summary>Simulated figures, with bars of two Monte Carlo standard errors either way.</summary>
    public Chart Points(string name, IEnumerable<double> x, IEnumerable<Simulated> y)
    {
        var figures = y.ToArray();
        return Points(name, x, figures.Select(figure => figure.Value), figures.Select(TwoErrorsEitherWay));
    }

    /// <summary>A shaded band.</summary>
    public Chart Band(string name, IEnumerable<double> x, IEnumerable<Interval> limits)
    {
        var band = new Series(Mark.Band, name, [.. x], Y: []);
        return Add(band.WithLimits(limits));
    }

    /// <summary>A shaded band between the limits that a function gives.</summary>
    public Chart Band(string name, Func<double, Interval> limits, double from, double to, int points = CurvePoints)
    {
        var grid = xAxis.Grid(from, to, points);
        return Band(name, grid, grid.Select(limits));
    }

    /// <summary>A bar for each category.</summary>
    public Chart Bars(string name, IEnumerable<string> categories, IEnumerable<double> heights) =>
        Add(new Series(Mark.Bars, name, X: [], [.. heights]) { Categories = [.. categories] });

    /// <summary>
    /// A histogram scaled as a density, over the range of a linear x axis if it has one. Only the bins are stored.
    /// Values that are outside the range or not finite count in the total, so the area is the share shown.
    /// </summary>
    public Chart Histogram(string name, IEnumerable<double> values, int bins = 40)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bins);
        var all = values.ToArray();
        var finite = Array.FindAll(all, double.IsFinite);
        if (xAxis.IsLog || finite.Length == 0)
        {
            throw new ArgumentException(
                $"The histogram \"{name}\" needs finite values and a linear x axis. For a log scale, pass logarithms.",
                nameof(values)
            );
        }

        var (from, to) = xAxis.Range ?? new Interval(finite.Min(), finite.Max());
        var width = to > from ? (to - from) / bins : 1.0 / bins;

        // density = count / (n × width)
        var density = new double[bins];
        foreach (var value in finite.Where(value => value >= from && value <= to))
        {
            var bin = Math.Min(bins - 1, (int)((value - from) / width));
            density[bin] += 1 / (all.Length * width);
        }

        var middles = Enumerable.Range(0, bins).Select(bin => from + ((bin + 0.5) * width));
        return Add(new Series(Mark.Bars, name, [.. middles], density) { BarWidth = width });
    }

    /// <summary>A horizontal reference line.</summary>
    public Chart HorizontalLine(double at, string label = "") => Add(new ReferenceLine(IsVertical: false, at, label));

    /// <summary>A vertical reference line.</summary>
    public Chart VerticalLine(double at, string label = "") => Add(new ReferenceLine(IsVertical: true, at, label));

    /// <inheritdoc/>
    public string ToHtml() => ToHtml(LayerNames([this]), Height);

    /// <inheritdoc/>
    public override string ToString() => $"[Chart. {caption}: {yAxis.Title} against {xAxis.Title}]";

    /// <summary>A thin, pale line, for many curves behind one that matters.</summary>
    internal Chart FaintLine(string name, double[] x, double[] y) =>
        Add(new Series(Mark.Line, name, x, y) { Faint = true });

    internal static string[] LayerNames(IEnumerable<Chart> charts) =>
        [.. charts.SelectMany(chart => chart.layers).Select(layer => layer.Name).Distinct()];

    /// <summary>A name's place in <paramref name="names"/> sets its colour. The height is in pixels.</summary>
    internal string ToHtml(string[] names, int height) => Figure(caption, ToJson(names, height));

    /// <summary>The markup that draw.js turns into a chart.</summary>
    internal static string Figure(string caption, string json) =>
        $"<figure class=\"os-chart\"><figcaption class=\"{Markup.NoMath}\">{Markup.Escape(caption)}</figcaption>"
        + UntilDrawn
        + $"<script type=\"application/json\">{json}</script>"
        + $"<script>{DrawOrQueue}</script></figure>";

    internal string ToJson(string[] names, int height) =>
        new PlotlyFigure(xAxis, yAxis, layers, referenceLines).ToJson(names, height);

    private static Interval TwoErrorsEitherWay(Simulated figure) =>
        new(figure.Value - (2 * figure.Error), figure.Value + (2 * figure.Error));

    private Chart Add(Series series)
    {
        series.RequireEqualLengths();
        return new Chart(caption, xAxis, yAxis, [.. layers, series], referenceLines);
    }

    private Chart Add(ReferenceLine line) => new(caption, xAxis, yAxis, layers, [.. referenceLines, line]);
}
