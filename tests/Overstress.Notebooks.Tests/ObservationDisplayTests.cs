namespace Overstress.Notebooks.Tests;

public sealed class ObservationDisplayTests
{
    [Fact]
    public void Observations_show_a_row_each_with_only_the_columns_they_need()
    {
        Observation[] rows = [Observation.Failed(410, stress: 120), Observation.Survived(500, stress: 85, count: 12)];
        Assert.Equal(
            "Observations\nTime  IsFailure  Stress  Count\n410   yes        120     1\n500   no         85      12",
            Display.Text(rows)
        );
        Assert.Contains("Cause", Display.Text(new[] { Observation.Failed(1, cause: "wear") }));
    }

    [Fact]
    public void A_probability_plot_gives_the_unit_of_a_stress_once()
    {
        double[] times = [100, 170, 300];
        var test = new LifeTest(
            times.SelectMany(time => new[] { Observation.Failed(time, 85), Observation.Failed(time / 3, 125) })
        );
        var fit = Family.Weibull.With(Acceleration.Arrhenius(use: 40)).Fit(test);
        Assert.NotEmpty(Figure.Of(LifeCharts.Probability(fit, "Time (h)", "°C")).LayersNamed("85 °C"));
    }
}
