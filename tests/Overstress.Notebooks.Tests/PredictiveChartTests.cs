using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

public class PredictiveChartTests
{
    private static readonly LifeModel Model = Family.Exponential.With(Acceleration.None);

    [Fact]
    public void The_median_curve_is_that_of_the_middle_model()
    {
        var median = Traces(
            PredictiveCharts.Lifetimes(
                "",
                [.. new[] { 10.0, 100, 1000 }.Select(scale => Model.At(("scale", scale)))],
                "Time (h)"
            )
        )[^1]!;

        Assert.All(Numbers(median["x"]).Zip(Numbers(median["y"])), point =>
            Assert.Equal(100 * (1 - Math.Exp(-point.First / 100)), point.Second, 0.001)
        );
    }

    [Fact]
    public void The_band_holds_each_failure_of_the_replicates_that_reached_it()
    {
        static LifeTest Test(params double[] times) =>
            new(times.Select(time => Observation.Failed(time)).Append(Observation.Survived(99)));

        var traces = Traces(
            PredictiveCharts.Failures(Test(7, 3), [Test(1, 8), Test(5, 2), Test(4)], "Time (h)", _ => "all")
        );

        Assert.Equal([3, 7], Numbers(traces[^1]!["y"]));
        Assert.Equal([1, 4, 5, 8], traces.SkipLast(1).SelectMany(trace => Numbers(trace!["y"])).Distinct().Order());
    }

    private static JsonArray Traces(IDisplay chart) =>
        JsonNode.Parse(Regex.Match(chart.ToHtml(), "application/json\">(.*?)</script>").Groups[1].Value)![
            "data"
        ]!.AsArray();

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(value => (double)value!)];
}
