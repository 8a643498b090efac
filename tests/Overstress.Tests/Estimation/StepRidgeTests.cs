namespace Overstress.Tests;

/// <summary>Step tests in which nothing fails early, so that the likelihood has a ridge.</summary>
public class StepRidgeTests
{
    /// <summary>
    /// They lean to the left, which no lognormal does, so the normal law at the ridge's end fits best.
    /// </summary>
    private static readonly double[] LateFailures = [252, 271, 280, 286, 289, 293, 295, 297];

    [Theory]
    [InlineData(1)]
    [InlineData(1e-3)]
    [InlineData(3600)]
    public void The_supremum_is_that_of_a_normal_law_in_plain_time_whatever_the_unit(double unit)
    {
        var times = Array.ConvertAll(LateFailures, time => time * unit);
        var steps = Acceleration.Arrhenius(40).InSteps([100 * unit, 200 * unit], [80, 100, 120]);
        var fit = Family.Lognormal.With(steps).Fit(new(times.Select(time => Observation.Failed(time))));

        var variance = times.Average(time => Math.Pow(time - times.Average(), 2));
        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Near.Absolute(-times.Length * (Math.Log(2 * Math.PI * variance) + 1) / 2, fit.LogLikelihood, 1e-6);
        Assert.Contains("step 1 (stress 80 °C", fit.Reason);
        Assert.Contains("step 2 (stress 100 °C", fit.Reason);
    }

    [Fact]
    public void An_age_beyond_the_range_of_doubles_keeps_its_hazard_under_a_very_small_shape()
    {
        // The second step ages a unit e²⁰⁰⁰ times as fast. With the shape 0.001, that multiplies H by about e².
        const double Shape = 0.001;
        var test = new LifeTest([Observation.FailedBetween(0, 100, count: 3), Observation.Survived(200, count: 2)]);
        var likelihood = Likelihood.ForSearch(Family.Weibull.With(Acceleration.Step(100)), test);
        var point = likelihood.CoordinatesOf([Math.Log(100), 2000, Math.Log(Shape)]);
        Near.Absolute(3 * Math.Log(1 - Math.Exp(-1)) - 2 * Math.Exp(2), likelihood.Value(point), 1e-9);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(250)]
    [InlineData(70)]
    [InlineData(123.4)]
    public void An_inspection_at_a_change_has_the_age_of_the_change_however_slow_the_next_step(double change)
    {
        // With the shape e⁵⁰ and the factor e⁻⁵⁰, log H grows by 1 over a second step as long as the first.
        var test = new LifeTest([Observation.Survived(change), Observation.Survived(2 * change, count: 2)]);
        var likelihood = Likelihood.ForSearch(Family.Weibull.With(Acceleration.Step(change)), test);
        var slope = likelihood.CoordinatesOf([0, -50, 0])[1];
        Near.Absolute(-Math.Exp(-1) - 2, likelihood.Value([0, slope, 50]), 1e-9);
    }

    [Fact]
    public void A_known_slope_mends_it_as_the_reason_says()
    {
        var model = Family.Lognormal.With(Acceleration.Arrhenius(40).InSteps([100, 200], [80, 100, 120]));
        var test = new LifeTest(LateFailures.Select(time => Observation.Failed(time)));
        Assert.Contains("a known slope", model.Fit(test).Reason);
        Assert.Equal(FitStatus.Estimated, model.Fix("slope", 8000).Fit(test).Status);
    }

    [Fact]
    public void Seeded_step_tests_always_get_a_status_and_limits_that_hold_the_estimate()
    {
        var steps = Acceleration.InversePower(10).InSteps([100, 200, 300], [12, 16, 22, 30]);
        var statuses = new HashSet<FitStatus>();
        for (var seed = 0; seed < 40; seed++)
        {
            var model = Family.All[seed % 3].With(steps);
            var truth = model.At(("scale", 3000), ("slope", -3), (model.Family.ShapeNames[0], seed % 3 == 1 ? 0.4 : 4));
            var test = truth.Simulate(Scheme.TypeI(12, 420), new SeededRandom(seed));
            var fit = model.Fit(test);
            statuses.Add(fit.Status);
            Assert.True(fit.LogLikelihood >= truth.LogLikelihood(test), $"seed {seed}: {fit}");

            // The truth is accepted or not, and if it is, its B10 must lie within the limits.
            var limits = fit.ProfileInterval(Quantity.Life(10));
            var truthIsAccepted = fit.LogLikelihood - truth.LogLikelihood(test) < 1.92;
            Assert.True(!truthIsAccepted || limits.Contains(truth.AtUse.Life(10)), $"seed {seed}: {limits}");
            Assert.True(fit.Status != FitStatus.Estimated || limits.Contains(fit.Life(10).Value), $"seed {seed}");
        }

        Assert.Equal([FitStatus.Estimated, FitStatus.NoMaximum], statuses.Order());
    }

    [Fact]
    public void One_failure_that_no_unit_outlasts_has_an_unbounded_likelihood_and_no_bounds()
    {
        var test = new LifeTest([Observation.Survived(120, count: 5), Observation.Failed(150)]);
        var fit = Family.Weibull.With(Acceleration.Step(100)).Fit(test);
        Assert.Equal((FitStatus.NoMaximum, double.PositiveInfinity), (fit.Status, fit.LogLikelihood));
        Assert.Throws<NoEstimateException>(() => fit.ProfileInterval(Quantity.Life(10)));
    }

    [Fact]
    public void A_first_failure_exactly_at_a_change_is_named_and_an_interval_mends_it()
    {
        var model = Family.Weibull.With(Acceleration.Step(100));
        double[] later = [130, 170, 185, 240];
        var others = later.Select(time => Observation.Failed(time)).ToArray();

        var atChange = model.Fit(new([Observation.Failed(100), .. others]));
        Assert.Equal((FitStatus.NoMaximum, double.PositiveInfinity), (atChange.Status, atChange.LogLikelihood));
        Assert.Contains("exactly at the change of stress at time 100", atChange.Reason);

        var asInterval = model.Fit(new([Observation.FailedBetween(95, 105), .. others]));
        Assert.True(double.IsFinite(asInterval.LogLikelihood));
        Assert.True(asInterval.ProfileInterval(Quantity.Life(10)).Lower > 0);
    }
}
