using System.Text.Json;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

public class ChartTests
{
    private static readonly Chart Empty = Chart.Of("Caption", "x", "y");

    internal static JsonElement Figure(IDisplay chart, int panel = 0) =>
        JsonDocument
            .Parse(
                Regex.Matches(chart.ToHtml(), "<script type=\"application/json\">(.*?)</script>")[panel].Groups[1].Value
            )
            .RootElement;

    internal static double[] Values(JsonElement figure, int trace, string name) =>
        [
            .. figure
                .GetProperty("data")[trace]
                .GetProperty(name)
                .EnumerateArray()
                .Select(e => e.ValueKind == JsonValueKind.Null ? double.NaN : e.GetDouble()),
        ];

    [Fact]
    public void A_curve_is_evenly_spaced_on_a_log_axis_and_rounded_to_six_digits()
    {
        var figure = Figure(Chart.Of("c", Axis.Log("x"), "y").Curve("f", x => x / 3, 1, 100, points: 3));
        Assert.Equal([1, 10, 100], Values(figure, 0, "x"));
        Assert.Equal([0.333333, 3.33333, 33.3333], Values(figure, 0, "y"));
        Assert.Equal("log", figure.GetProperty("layout").GetProperty("xaxis").GetProperty("type").GetString());
        Assert.False(figure.GetProperty("config").GetProperty("typesetMath").GetBoolean());
    }

    [Fact]
    public void Values_that_are_not_finite_leave_gaps() =>
        Assert.Equal([1, double.NaN], Values(Figure(Empty.Line("f", [1, 2], [1, double.PositiveInfinity])), 0, "y"));

    [Fact]
    public void Text_stays_text()
    {
        const string Text = "</script><b>&";
        var chart = Chart.Of(Text, Text, Text).Bars(Text, [Text], [1]).VerticalLine(1, Text);
        Assert.DoesNotContain("<b>", chart.ToHtml());
        Assert.Equal(
            "&lt;/script&gt;&lt;b&gt;&amp;",
            Figure(chart).GetProperty("data")[0].GetProperty("name").GetString()
        );
    }

    [Fact]
    public void The_same_chart_gives_the_same_html()
    {
        static string Html() =>
            Empty.Band("a", x => new(x - 1, x + 1), 0, 1).Steps("b", [0, 1], [1, 2]).HorizontalLine(1).ToHtml();
        Assert.Equal(Html(), Html());
    }

    [Fact]
    public void A_histogram_is_a_density_of_all_the_values()
    {
        var figure = Figure(Chart.Of("c", Axis.Linear("x").Between(0, 4), "y").Histogram("h", [0, 1, 4, 9], bins: 2));
        Assert.Equal([1, 3], Values(figure, 0, "x"));
        Assert.Equal([0.25, 0.125], Values(figure, 0, "y"));
    }

    [Fact]
    public void Error_bars_span_two_standard_errors()
    {
        var bars = Figure(Empty.Points("p", [1.0], [new Simulated(5, 0.25)]))
            .GetProperty("data")[0]
            .GetProperty("error_y");
        Assert.Equal(
            (0.5, 0.5),
            (bars.GetProperty("array")[0].GetDouble(), bars.GetProperty("arrayminus")[0].GetDouble())
        );
    }

    [Fact]
    public void Points_over_categories_fill_the_axis()
    {
        var range = Figure(Empty.Points("p", ["I", "II"], [90, 100]).HorizontalLine(110))
            .GetProperty("layout")
            .GetProperty("yaxis")
            .GetProperty("range");
        Assert.Equal((89.0, 111.0), (range[0].GetDouble(), range[1].GetDouble()));
    }

    [Fact]
    public void A_name_keeps_its_colour_across_panels()
    {
        var panels = Chart.Panels("p", Empty.Line("a", [1], [1]).Line("b", [1], [1]), Empty.Line("b", [1], [1]));
        string? Colour(int panel, int trace) =>
            Figure(panels, panel).GetProperty("data")[trace].GetProperty("line").GetProperty("color").GetString();
        Assert.Equal(Colour(0, 1), Colour(1, 0));
        Assert.NotEqual(Colour(0, 0), Colour(0, 1));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.Contains("title", Assert.Throws<ArgumentException>(() => Chart.Of("c", "x", " ")).Message);
        Assert.Contains(
            "2 x values but 1",
            Assert.Throws<ArgumentException>(() => Empty.Line("f", [1, 2], [1])).Message
        );
        Assert.Contains("positive", Assert.Throws<ArgumentException>(() => Axis.Log("x").Between(0, 1)).Message);
    }

    [Fact]
    public void A_page_gets_its_scripts_and_styles_without_a_network()
    {
        Assert.Contains("plotly.js v", Display.PlotlyJs[..200]);
        Assert.Contains("overstressQueue", Display.ChartScript);
        Assert.Contains(".os-table", Display.Css);
    }
}
