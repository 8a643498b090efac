namespace Overstress.Notebooks.Tests;

public class PriorCheckTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.InversePower(use: 14.4));
    private static readonly LifeTest Transformers = LifeTest.Read(
        Checkout.File("data", "power-generalized-weibull", "transformers-as-listed.csv")
    );

    [Theory]
    [InlineData("B10=1..2", true)]
    [InlineData("B10=1e4..1e8", false)]
    public void Every_display_of_a_posterior_warns_of_a_conflict(string text, bool conflicts)
    {
        var posterior = Weibull.Posterior(Transformers, Prior.Parse(text, Weibull, Transformers), seed: 1);
        object?[] displays =
        [
            posterior,
            posterior["slope"],
            posterior.Alarm(),
            PriorSensitivity.PowerScaling(posterior),
            PriorSensitivity.Compare(Quantity.Life(10), posterior),
        ];

        Assert.All(displays, display =>
            Assert.Equal(conflicts, Display.All(display).ToHtml().Contains("conflict", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("slope=6..16", true)]
    [InlineData("slope=-16..-6", false)]
    [InlineData("B10=1e4..1e8", false)]
    public void A_prior_under_which_stress_lengthens_life_is_pointed_out(string text, bool warns)
    {
        var prior = Prior.Parse(text, Weibull, Transformers).CompletedFor(Weibull, Transformers);
        var html = PredictiveChecks.OfPrior(prior.Draw(Weibull, count: 100, seed: 1), Transformers).ToHtml();

        Assert.Equal(warns, html.Contains("stress lengthens life", StringComparison.Ordinal));
    }

    [Fact]
    public void Failures_count_by_their_weights()
    {
        var test = new LifeTest([
            Observation.Failed(10, count: 0.5),
            Observation.Failed(20, count: 0.75),
            Observation.Failed(30, count: 1.25),
        ]);
        var failures = new OrderedFailures(test, stress: default);

        Assert.Equal([1, 2, 2.5], failures.Numbers(most: 10));
        Assert.Equal([20, 30, 30], failures.Numbers(most: 10).Select(failures.TimeOf));
    }
}
