namespace Overstress.Notebooks.Tests;

public class CauseChartTests
{
    private static readonly LifeModel OneCause = Family.Exponential.With(Acceleration.None);
    private static readonly LifeTest Test = new([
        Observation.Failed(1, count: 3, cause: "a"),
        Observation.Failed(5, cause: "b"),
    ]);

    [Fact]
    public void Each_cause_gets_its_steps_and_its_fitted_curve()
    {
        var fit = OneCause.ForEachCause("a", "b").Fit(Test);
        var layers = Figure.Of(CauseCharts.Incidence(fit, stress: default, "Time")).Layers;

        var stepsOfA = layers[0];
        var curveOfA = layers[1];
        var stepsOfB = layers[2];
        Assert.Equal([0, 75, 75, 75], stepsOfA.Y);
        Assert.Equal(75 * (1 - Math.Exp(-0.5 * 6)), curveOfA.Y[^1], 1e-3);
        Assert.Equal([0, 0, 25, 25], stepsOfB.Y);
    }

    [Fact]
    public void A_model_without_causes_is_refused()
    {
        var fit = OneCause.Fit(Test);
        var error = Assert.Throws<ArgumentException>(() => CauseCharts.Incidence(fit, stress: default, "Time"));
        Assert.Contains("ForEachCause", error.Message);
    }
}
