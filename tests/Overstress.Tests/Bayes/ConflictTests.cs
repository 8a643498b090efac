namespace Overstress.Tests;

public class ConflictTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.InversePower(use: 14.4));
    private static readonly LifeTest Transformers = LifeTest.Read(
        Checkout.File("data", "power-generalized-weibull", "transformers-as-listed.csv")
    );

    /// <summary>
    /// With sigma known, the mean log time of 4 lives is normal with variance 1/4. Under a normal belief of variance
    /// 1/4 about 0, its prior predictive variance is 1/2.
    /// </summary>
    [Theory]
    [InlineData(0, false)]
    [InlineData(1.6, false)]
    [InlineData(2.1, true)]
    [InlineData(6, true)]
    public void With_a_normal_likelihood_the_statistic_is_the_squared_prior_predictive_distance(
        double meanLogTime,
        bool conflicts
    )
    {
        var model = Family.Lognormal.With(Acceleration.None).Fix("sigma", 1);
        double[] deviations = [-1, -0.5, 0.5, 1];
        var test = new LifeTest(deviations.Select(deviation => Observation.Failed(Math.Exp(meanLogTime + deviation))));
        var posterior = model.Posterior(test, new Prior(("scale", Belief.Lognormal(0, 0.5))), seed: 1);

        Near.Absolute(2 * meanLogTime * meanLogTime, ConflictTest.Of(posterior, posterior.DataAlone).Statistic, 0.1);
        Assert.Equal(conflicts, posterior.Conflict is not null);
    }

    [Theory]
    [InlineData("B10=1e4..1e8,slope=-16..-6,shape=0.5..3", null)]
    [InlineData("B10=1..2,slope=-16..-6,shape=0.5..3", "B10")]
    [InlineData("B10=1e4..1e8,slope=6..16", "slope")]
    [InlineData("shape=uniform(3,5)", "shape")]
    [InlineData("B10=2e5..4e5,slope=-14.2..-13.8,shape=0.5..3", "B10 slope")]
    public void The_warning_names_the_beliefs_at_fault(string text, string? atFault)
    {
        var posterior = Weibull.Posterior(Transformers, Prior.Parse(text, Weibull, Transformers), seed: 1);
        var named = posterior.Conflict?.Beliefs.Select(belief => belief.Key);

        Assert.Equal(atFault, named is null ? null : string.Join(' ', named));
        Assert.Equal(atFault is not null, $"{posterior}".Contains("conflict", StringComparison.Ordinal));
    }

    /// <summary>At a B10 of 1500 h, the chance that all 24 units outlive 1500 h is 8%; at 700 h it is 1e-5.</summary>
    [Theory]
    [InlineData(1e6, false)]
    [InlineData(1500, false)]
    [InlineData(700, true)]
    public void A_test_with_no_failures_contradicts_only_a_life_that_is_too_short(double life, bool conflicts)
    {
        var model = Family.Weibull.With(Acceleration.None).Fix("shape", 2);
        var test = new LifeTest([Observation.Survived(1500, count: 24)]);
        var prior = new Prior((Quantity.Life(10), Belief.Between(life / 1.05, life * 1.05)));

        Assert.Equal(conflicts, model.Posterior(test, prior, seed: 1).Conflict is not null);
    }

    [Fact]
    public void An_analysis_sets_the_answers_under_a_prior_beside_those_of_the_data_alone()
    {
        var fit = Weibull.Fit(Transformers);
        var questions = new Questions { Percents = [10], Intervals = [IntervalMethod.Wald] };
        var prior = new Prior((Quantity.Life(10), Belief.Between(1, 2)));
        var analysis = new Analysis(fit, questions with { Prior = prior });
        var expected = Weibull.Posterior(Transformers, prior, questions.Seed).Life(10);

        Assert.Equal(expected.EqualTailedInterval().Limits, analysis.Lives[0].Intervals[IntervalMethod.Bayes]);
        Assert.Equal(fit.Life(10).RangeWaldInterval(), analysis.DataAlone!.Lives[0].Intervals.Values.Single());
        Assert.Contains("conflict", analysis.Warnings[0]);
    }
}
