namespace Overstress.Notebooks.Tests;

public class PredictiveChartTests
{
    private static readonly LifeModel Model = Family.Exponential.With(Acceleration.None);

    [Fact]
    public void The_median_curve_is_that_of_the_middle_model()
    {
        ModelPoint[] models = [Model.At(("scale", 10)), Model.At(("scale", 100)), Model.At(("scale", 1000))];
        var median = Figure.Of(PredictiveCharts.Lifetimes(caption: "", models, "Time (h)")).Layers[^1];

        Assert.All(median.Points, point => Assert.Equal(100 * (1 - Math.Exp(-point.X / 100)), point.Y, 0.001));
    }

    [Fact]
    public void The_band_holds_each_failure_of_the_replicates_that_reached_it()
    {
        static LifeTest Test(params double[] times) =>
            new(times.Select(time => Observation.Failed(time)).Append(Observation.Survived(99)));

        LifeTest[] replicates = [Test(1, 8), Test(5, 2), Test(4)];
        var figure = Figure.Of(PredictiveCharts.Failures(observed: Test(7, 3), replicates, "Time (h)", _ => "all"));

        var observed = figure.Layers[^1];
        var bands = figure.Layers[..^1];
        Assert.Equal([3, 7], observed.Y);
        Assert.Equal([1, 4, 5, 8], bands.SelectMany(band => band.Y).Distinct().Order());
    }
}
