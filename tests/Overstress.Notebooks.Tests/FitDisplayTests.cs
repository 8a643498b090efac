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
        var fit = Family.Named(family).With(Voltage).Fit(Transformers("as-listed"));
        var layers = Figure.Of(LifeCharts.Probability(fit, "Time (h)", "kV")).Layers;
        var points = layers[0];
        var line = layers[1].Points;
        double Slope(int to) => (line[to].Y - line[0].Y) / Math.Log(line[to].X / line[0].X);

        Assert.Equal(Slope(line.Length - 1), Slope(line.Length / 2), 1e-4);
        Assert.Equal("35.4 kV", points.Name);
        Assert.Equal(40.1, points.X[0]);
    }

    [Fact]
    public void The_life_stress_line_and_its_band_reach_the_use_stress()
    {
        var fit = Family.Weibull.With(Voltage).Fit(Transformers("as-listed"));
        var layers = Figure.Of(LifeCharts.LifeStress(fit, "kV", "Life (h)")).Layers;
        var band = layers[0];
        var line = layers[1];
        Assert.Equal(14.4, line.X[0]);
        Assert.Equal(1, line.Y[0] / 2243040.49, 1e-4);

        // The band's outline starts at the lower limit in use, and ends at the upper.
        Assert.Equal(1, band.Y[0] / 83001.527, 1e-4);
        Assert.Equal(1, band.Y[^1] / 60616121, 1e-4);
    }

    [Fact]
    public void A_profile_without_a_maximum_rises_through_the_nested_family()
    {
        var fit = Family.PowerGeneralizedWeibull.With(Voltage).Fit(Transformers("progressive"));
        var chart = LifeCharts.ProfileLikelihood(fit, "power", Axis.Log("γ").Between(1, 100));
        var profile = Figure.Of(chart).Layers[0].Y;
        Assert.Equal(profile.Order(), profile);
        Assert.Equal(Family.Weibull.With(Voltage).Fit(fit.Test).LogLikelihood, profile[0], 1e-3);
    }

    [Fact]
    public void An_exponential_hazard_is_flat_and_its_density_is_not()
    {
        var life = Family.Exponential.Distribution(4);
        var hazards = Figure.Of(LifeCharts.Hazard("t", "h", ("life", life))).Layers[0].Y;
        var densities = Figure.Of(LifeCharts.Density("t", "f", ("life", life))).Layers[0].Y;
        Assert.All(hazards, hazard => Assert.Equal(0.25, hazard));
        Assert.Equal(0.01 / 4, densities[^1], 1e-8);
    }

    [Fact]
    public void A_step_makes_the_hazard_jump_upright()
    {
        var life = Family.Exponential.With(Acceleration.Step(3)).At(("scale", 4), ("factor", 2)).OnTest();
        var curve = Figure.Of(LifeCharts.Hazard("t", "h", ("life", life))).Layers[0];
        Assert.Equal([(3, 0.25), (3, 0.5)], curve.Points.Where(point => point.X == 3));
    }

    [Fact]
    public void A_stepped_test_is_one_curve_with_a_corner_at_the_change()
    {
        const double ChangeTime = 45;
        static Observation WithStressOfItsStep(Observation row)
        {
            if (!row.IsFailure)
            {
                return Observation.Survived(row.Time, stress: 0, row.Count);
            }

            return Observation.Failed(row.Time, stress: row.Time > ChangeTime ? 1 : 0);
        }

        var rows = LifeTest.Read(Checkout.File("data", "step-stress", "example-units.csv")).Observations;
        var model = Family.Weibull.With(Acceleration.Step(ChangeTime));
        Figure Plot(IEnumerable<Observation> observations) =>
            Figure.Of(LifeCharts.Probability(model.Fit(new LifeTest(observations)), "t"));

        var labelled = Plot(rows.Select(WithStressOfItsStep));
        Assert.Equal(2, labelled.Layers.Length);
        Assert.Equal(Plot(rows).Layers[0].Y, labelled.Layers[0].Y);
        Assert.Contains(ChangeTime, labelled.Layers[1].X);
        Assert.Contains("\"step\"", labelled.Layout.ToJsonString());
    }

    [Fact]
    public void A_large_test_makes_a_small_chart()
    {
        var test = new LifeTest(Enumerable.Range(1, 20_000).Select(i => Observation.Failed(i)));
        var fit = Family.Weibull.With(Acceleration.None).Fit(test);
        var times = Figure.Of(LifeCharts.Probability(fit, "t")).Layers[0].X;
        Assert.InRange(times.Length, 100, 200);
        Assert.Equal([1, 2, 3], times[..3]);
        Assert.Equal(20_000, times[^1]);
    }

    [Fact]
    public void A_model_without_a_link_has_no_life_stress_line()
    {
        var fit = Family.Weibull.With(Acceleration.None).Fit(Transformers("as-listed"));
        var error = Assert.Throws<ArgumentException>(() => LifeCharts.LifeStress(fit, "kV", "h"));
        Assert.Contains("link", error.Message);
    }
}
