using static Overstress.Notebooks.Tests.ChartTests;

namespace Overstress.Notebooks.Tests;

public class CauseChartTests
{
    private static readonly LifeModel Single = Family.Exponential.With(Acceleration.None);
    private static readonly LifeTest Test = new([
        Observation.Failed(1, count: 3, cause: "a"),
        Observation.Failed(5, cause: "b"),
    ]);

    [Fact]
    public void Each_cause_gets_its_steps_and_its_fitted_curve()
    {
        var figure = Figure(CauseCharts.Incidence(Single.ForEachCause("a", "b").Fit(Test), default, "Time"));
        Assert.Equal([0, 75, 75, 75], Values(figure, 0, "y"));
        Assert.Equal(75 * (1 - Math.Exp(-0.5 * 6)), Values(figure, 1, "y")[^1], 1e-3);
        Assert.Equal([0, 0, 25, 25], Values(figure, 2, "y"));
    }

    [Fact]
    public void A_model_without_causes_is_refused() =>
        Assert.Contains(
            "ForEachCause",
            Assert.Throws<ArgumentException>(() => CauseCharts.Incidence(Single.Fit(Test), default, "Time")).Message
        );
}
