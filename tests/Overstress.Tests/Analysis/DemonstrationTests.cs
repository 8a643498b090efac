namespace Overstress.Tests;

public sealed class DemonstrationTests
{
    private static readonly Questions LowerLimits = new() { Percents = [10], OneSided = true };
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.None);

    [Theory]
    [InlineData(620, 620)]
    [InlineData(500, 1000)]
    [InlineData(0, 168)]
    public void One_failure_gets_the_chi_square_limit_on_four_degrees_of_freedom(double lower, double upper)
    {
        const double ChiSquare = 9.487729036781154; // qchisq(0.95, 4) in R
        var test = new LifeTest([Observation.FailedBetween(lower, upper), Observation.Survived(1000, count: 76)]);
        var b10 = Math.Sqrt(2 * (76e6 + lower * lower) / ChiSquare * -Math.Log(0.9));

        var analysis = new Analysis(Weibull.Fix("shape", 2).Fit(test), LowerLimits);

        Assert.Equal(IntervalMethod.Profile, analysis.Recommended);
        var expected = FormattableString.Invariant($"on 4 degrees of freedom: B10 at least {Math.Floor(b10)}.");
        Assert.Contains(analysis.Warnings, each => each.EndsWith(expected, StringComparison.Ordinal));
    }

    [Fact]
    public void Leaving_the_shape_free_proves_no_more_than_knowing_it()
    {
        var test = new LifeTest([Observation.Failed(600), Observation.Survived(1000, count: 76)]);
        var free = Weibull.Fit(test);
        var known = Weibull.Fix("shape", free["shape"].Value).Fit(test);

        Assert.True(QuotedLimit(free) <= QuotedLimit(known));

        static double QuotedLimit(Fit fit)
        {
            var analysis = new Analysis(fit, LowerLimits);
            return analysis.Lives[0].Intervals[analysis.Recommended!.Value].Lower;
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_empty_use_group_shows_what_its_survivors_show_alone(bool scalesHazard)
    {
        double[] times = [200, 350, 480, 610, 800];
        var test = new LifeTest([
            Observation.Survived(1000, stress: 1, count: 20),
            Observation.Survived(1000, stress: 2, count: 5),
            .. times.Select(time => Observation.Failed(time, stress: 2)),
        ]);
        var factor = scalesHazard ? Acceleration.HazardFactor(1, 2) : Acceleration.Factor(1, 2);

        var analysis = new Analysis(Family.Weibull.With(factor).Fit(test), LowerLimits with { Times = [1000] });

        // 0.05^(1/20) = 0.8609
        Assert.Contains(analysis.Warnings, each => each.Contains("R(1000) at least 0.860", StringComparison.Ordinal));
    }

    [Fact]
    public void A_bound_far_from_the_tested_stresses_is_warned_of()
    {
        var test = new LifeTest([
            Observation.Survived(1000, 125, count: 77),
            Observation.Survived(500, 150, count: 45),
        ]);
        var known = Family.Weibull.With(Acceleration.Arrhenius(use: 55)).Fix("shape", 2).FixActivationEnergy(0.7);

        var analysis = new Analysis(known.Fit(test), LowerLimits);

        Assert.Contains(analysis.Warnings, each => each.Contains("far outside the tested range"));
    }

    [Fact]
    public void Two_empty_levels_with_factors_of_their_own_need_a_failure_each()
    {
        var model = Family.Weibull.With(Acceleration.LevelByLevel(85, 105, 125));
        Observation[] rows =
        [
            Observation.Survived(1000, 85, count: 20),
            Observation.Survived(1000, 105, count: 20),
            Observation.Failed(310, 125),
            Observation.Failed(700, 125),
        ];
        Observation[] remedy = [Observation.Failed(900, 85), Observation.Failed(800, 105)];

        Assert.Contains("A failure at each of stress 85 and stress 105", model.Fit(new LifeTest(rows)).Reason);
        Assert.Equal(FitStatus.Estimated, model.Fit(new LifeTest([.. rows, .. remedy])).Status);
    }

    [Fact]
    public void A_chi_square_limit_above_the_recommended_one_is_not_offered()
    {
        var test = new LifeTest([Observation.Failed(200), Observation.Survived(1000, count: 76)]);
        var fit = Family.Lognormal.With(Acceleration.None).Fix("sigma", 0.5).Fit(test);
        Assert.DoesNotContain(new Analysis(fit).Warnings, each => each.Contains("chi-square limit"));
    }

    [Fact]
    public void A_test_stopped_at_a_failure_keeps_the_Bayes_limit()
    {
        var test = new LifeTest([Observation.Failed(620), Observation.Survived(620, count: 76)]);

        var analysis = new Analysis(Weibull.Fix("shape", 2).Fit(test), LowerLimits);

        Assert.Equal(IntervalMethod.Bayes, analysis.Recommended);
        Assert.Empty(analysis.Warnings);
    }

    [Fact]
    public void With_no_failures_and_a_free_shape_the_success_run_limit_is_given()
    {
        var fit = Weibull.Fit(new LifeTest([Observation.Survived(1500, count: 24)]));

        var warnings = new Analysis(fit, LowerLimits with { Times = [1500] }).Warnings;

        // 0.05 ^ (1 / 24) = 0.88265
        Assert.Contains("5%: none for B10, R(1500) at least 0.8826", Assert.Single(warnings));
    }

    [Fact]
    public void With_no_failures_a_profile_limit_is_warned_of_unless_the_exact_one_is_beside_it()
    {
        var fit = Weibull.Fix("shape", 2).Fit(new LifeTest([Observation.Survived(1500, count: 24)]));
        var exact = fit.ExactInterval(Quantity.Life(10), oneSided: true).Lower;

        var alone = new Analysis(fit, LowerLimits with { Intervals = [IntervalMethod.Profile] });

        Assert.Contains(
            FormattableString.Invariant($"B10 at least {Math.Floor(exact)}."),
            Assert.Single(alone.Warnings)
        );
        Assert.Empty(new Analysis(fit, LowerLimits).Warnings);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_open_profile_interval_is_recommended_before_Bayes(bool oneSided)
    {
        double[] times = [1030, 1110, 1180, 1250, 1290, 1340, 1420, 1480];
        var test = new LifeTest([
            .. times.Select(time => Observation.Failed(time)),
            Observation.Survived(1500, count: 4),
        ]);
        var model = Family.Weibull.With(Acceleration.Arrhenius(use: 55).InSteps([500, 1000], [85, 105, 125]));

        var analysis = new Analysis(model.Fix("shape", 2).Fit(test), LowerLimits with { OneSided = oneSided });

        Assert.Equal(FitStatus.Estimated, analysis.Fit.Status);
        Assert.Equal(IntervalMethod.Profile, analysis.Recommended);
        Assert.Contains(analysis.Warnings, each => each.Contains("depend on the prior"));
        Assert.DoesNotContain(analysis.Warnings, each =>
            each.Contains("known shape") || each.Contains("Ask for the Bayes")
        );
    }
}
