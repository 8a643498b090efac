namespace Overstress.Notebooks.Tests;

public class ChartTests
{
    private static readonly Chart Empty = Chart.Of("Caption", "x", "y");

    [Fact]
    public void A_curve_is_evenly_spaced_on_a_log_axis_and_rounded_to_six_digits()
    {
        var chart = Chart.Of("c", Axis.Log("x"), "y").Curve("f", x => x / 3, from: 1, to: 100, points: 3);
        var figure = Figure.Of(chart);
        Assert.Equal([1, 10, 100], figure.Layers[0].X);
        Assert.Equal([0.333333, 3.33333, 33.3333], figure.Layers[0].Y);
        Assert.Equal("log", (string?)figure.Layout["xaxis"]!["type"]);
        Assert.False((bool)figure.Config["typesetMath"]!);
    }

    [Fact]
    public void Values_that_are_not_finite_leave_gaps()
    {
        var chart = Empty.Line("f", [1, 2], [1, double.PositiveInfinity]);
        Assert.Equal([1, double.NaN], Figure.Of(chart).Layers[0].Y);
    }

    [Fact]
    public void Text_stays_text()
    {
        const string Text = "</script><b>&";
        var chart = Chart.Of(Text, Text, Text).Bars(Text, [Text], [1]).VerticalLine(1, Text);
        Assert.DoesNotContain("<b>", chart.ToHtml());
        Assert.Equal("&lt;/script&gt;&lt;b&gt;&amp;", Figure.Of(chart).Layers[0].Name);
    }

    [Fact]
    public void The_same_chart_gives_the_same_html()
    {
        static string Html() =>
            Empty
                .Band("a", x => new Interval(x - 1, x + 1), from: 0, to: 1)
                .Steps("b", [0, 1], [1, 2])
                .HorizontalLine(1)
                .ToHtml();

        Assert.Equal(Html(), Html());
    }

    [Fact]
    public void A_histogram_is_a_density_of_all_the_values()
    {
        var chart = Chart.Of("c", Axis.Linear("x").Between(0, 4), "y").Histogram("h", [0, 1, 4, 9], bins: 2);
        var bins = Figure.Of(chart).Layers[0];
        Assert.Equal([1, 3], bins.X);
        Assert.Equal([0.25, 0.125], bins.Y);
    }

    [Fact]
    public void Error_bars_span_two_standard_errors()
    {
        var chart = Empty.Points("p", [1.0], [new Simulated(5, 0.25)]);
        var bars = Figure.Of(chart).Layers[0].Json["error_y"]!;
        Assert.Equal([0.5], bars["array"].Numbers());
        Assert.Equal([0.5], bars["arrayminus"].Numbers());
    }

    [Fact]
    public void Points_over_categories_fill_the_axis()
    {
        var chart = Empty.Points("p", ["I", "II"], [90, 100]).HorizontalLine(110);
        var yAxis = Figure.Of(chart).Layout["yaxis"]!;
        Assert.Equal([89, 111], yAxis["range"].Numbers());
    }

    [Fact]
    public void A_name_keeps_its_colour_across_panels()
    {
        var both = Empty.Line("a", [1], [1]).Line("b", [1], [1]);
        var onlyB = Empty.Line("b", [1], [1]);
        var panels = Figure.AllOf(Chart.Panels("p", both, onlyB));
        string? Colour(int panel, string name) => (string?)panels[panel].LayersNamed(name)[0].Json["line"]!["color"];

        Assert.Equal(Colour(panel: 0, "b"), Colour(panel: 1, "b"));
        Assert.NotEqual(Colour(panel: 0, "a"), Colour(panel: 0, "b"));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var blankTitle = Assert.Throws<ArgumentException>(() => Chart.Of("c", "x", " "));
        Assert.Contains("title", blankTitle.Message);

        var unequalLengths = Assert.Throws<ArgumentException>(() => Empty.Line("f", [1, 2], [1]));
        Assert.Contains("2 x values but 1", unequalLengths.Message);

        var logOfZero = Assert.Throws<ArgumentException>(() => Axis.Log("x").Between(0, 1));
        Assert.Contains("positive", logOfZero.Message);
    }

    [Fact]
    public void A_page_gets_its_scripts_and_styles_without_a_network()
    {
        Assert.Contains("plotly.js v", Display.PlotlyJs[..200]);
        Assert.Contains("overstressQueue", Display.ChartScript);
        Assert.Contains(".os-table", Display.Css);
    }
}
