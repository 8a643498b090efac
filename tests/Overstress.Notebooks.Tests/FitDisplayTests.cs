using static Overstress.Notebooks.Tests.ChartTests;

namespace Overstress.Notebooks.Tests;

public class FitDisplayTests
{
    private static readonly Acceleration Voltage = Acceleration.InversePower(use: 14.4);

    private static LifeTest Transformers(string reading) =>
        LifeTest.Read(Checkout.File("data", "power-generalized-weibull", $"transformers-{reading}.csv"));

    [Fact]
    public void A_fit_with_no_maximum_shows_a_warning_and_only_its_limit()
    {
        var html = Display.Html(Family.PowerGeneralizedWeibull.With(Voltage).Fit(Transformers("progressive")));
        Assert.Contains("os-warning", html);
        Assert.Contains("power → ∞", html);
        Assert.Contains("Limiting model: exponential power", html);
        Assert.DoesNotContain("Maximum likelihood:", html);
    }

    [Fact]
    public void An_exponential_fit_shows_its_closed_form()
    {
        var test = new LifeTest([Observation.Failed(10, count: 4), Observation.Survived(40)]);
        var fit = Family.Exponential.With(Acceleration.None).Fit(test);
        Assert.Matches(@"scale +20(\.00)? +10\.0 +\(7\.51, 53\.3\)", Display.Text(fit));
        Assert.Matches("0 +5 +4 +1 +10 +40", Display.Text(test));
    }

    [Theory]
    [InlineData("weibull")]
    [InlineData("lognormal")]
    [InlineData("loglogistic")]
    [InlineData("inverse-weibull")]
    public void A_family_is_a_straight_line_on_its_own_probability_paper(string family)
    {
        var figure = Figure(
            LifeCharts.Probability(Family.Named(family).With(Voltage).Fit(Transformers("as-listed")), "Time (h)", "kV")
        );
        var (x, y) = (Values(figure, 1, "x"), Values(figure, 1, "y"));
        double Slope(int to) => (y[to] - y[0]) / Math.Log(x[to] / x[0]);
        Assert.Equal(Slope(x.Length - 1), Slope(x.Length / 2), 1e-4);
        Assert.Equal("35.4 kV", figure.GetProperty("data")[0].GetProperty("name").GetString());
        Assert.Equal(40.1, Values(figure, 0, "x")[0]);
    }

    [Fact]
    public void The_life_stress_line_and_its_band_reach_the_use_stress()
    {
        var figure = Figure(
            LifeCharts.LifeStress(Family.Weibull.With(Voltage).Fit(Transformers("as-listed")), "kV", "Life (h)")
        );
        Assert.Equal(14.4, Values(figure, 1, "x")[0]);
        Assert.Equal(1, Values(figure, 1, "y")[0] / 2243040.49, 1e-4);
        Assert.Equal(1, Values(figure, 0, "y")[0] / 83001.527, 1e-4);
        Assert.Equal(1, Values(figure, 0, "y")[^1] / 60616121, 1e-4);
    }

    [Fact]
    public void A_profile_without_a_maximum_rises_through_the_nested_family()
    {
        var fit = Family.PowerGeneralizedWeibull.With(Voltage).Fit(Transformers("progressive"));
        var profile = Values(Figure(LifeCharts.ProfileLikelihood(fit, "power", Axis.Log("γ").Between(1, 100))), 0, "y");
        Assert.Equal(profile.Order(), profile);
        Assert.Equal(Family.Weibull.With(Voltage).Fit(fit.Test).LogLikelihood, profile[0], 1e-3);
    }

    [Fact]
    public void An_exponential_hazard_is_flat_and_its_density_is_not()
    {
        var life = ("life", Family.Exponential.Distribution(4));
        Assert.All(Values(Figure(LifeCharts.Hazard("t", "h", life)), 0, "y"), hazard => Assert.Equal(0.25, hazard));
        Assert.Equal(0.01 / 4, Values(Figure(LifeCharts.Density("t", "f", life)), 0, "y")[^1], 1e-8);
    }

    [Fact]
    public void A_step_makes_the_hazard_jump_upright()
    {
        var life = Family.Exponential.With(Acceleration.Step(3)).At(("scale", 4), ("factor", 2)).OnTest();
        var figure = Figure(LifeCharts.Hazard("t", "h", ("life", life)));
        Assert.Equal(
            [(3, 0.25), (3, 0.5)],
            Values(figure, 0, "x").Zip(Values(figure, 0, "y")).Where(point => point.First == 3)
        );
    }

    [Fact]
    public void A_stepped_test_is_one_curve_with_a_corner_at_the_change()
    {
        var rows = LifeTest.Read(Checkout.File("data", "step-stress", "example-units.csv")).Observations;
        var labelled = new LifeTest(
            rows.Select(row =>
                row.IsFailure
                    ? Observation.Failed(row.Time, row.Time > 45 ? 1 : 0)
                    : Observation.Survived(row.Time, 0, row.Count)
            )
        );
        var model = Family.Weibull.With(Acceleration.Step(45));
        var figure = Figure(LifeCharts.Probability(model.Fit(labelled), "t"));
        Assert.Equal(2, figure.GetProperty("data").GetArrayLength());
        Assert.Equal(Values(Figure(LifeCharts.Probability(model.Fit(new(rows)), "t")), 0, "y"), Values(figure, 0, "y"));
        Assert.Contains(45, Values(figure, 1, "x"));
        Assert.Contains("\"step\"", figure.GetProperty("layout").GetRawText());
    }

    [Fact]
    public void A_large_test_makes_a_small_chart()
    {
        var test = new LifeTest(Enumerable.Range(1, 20_000).Select(i => Observation.Failed(i)));
        var times = Values(
            Figure(LifeCharts.Probability(Family.Weibull.With(Acceleration.None).Fit(test), "t")),
            0,
            "x"
        );
        Assert.InRange(times.Length, 100, 200);
        Assert.Equal([1, 2, 3, 20_000], [.. times[..3], times[^1]]);
    }

    [Fact]
    public void A_model_without_a_link_has_no_life_stress_line() =>
        Assert.Contains(
            "link",
            Assert
                .Throws<ArgumentException>(() =>
                    LifeCharts.LifeStress(
                        Family.Weibull.With(Acceleration.None).Fit(Transformers("as-listed")),
                        "kV",
                        "h"
                    )
                )
                .Message
        );
}
