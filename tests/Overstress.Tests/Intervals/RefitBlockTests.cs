namespace Overstress.Tests;

public class RefitBlockTests
{
    private const int Resamples = 150;

    [Theory]
    [InlineData("weibull", false)]
    [InlineData("lognormal", false)]
    [InlineData("exponential", false)]
    [InlineData("burr", false)]
    [InlineData("inverse-weibull", true)]
    public void Resamples_fitted_together_have_the_fits_they_have_alone(string key, bool hasCauses)
    {
        var model = Examples.Keyed(key).With(Acceleration.InversePower(use: 1));
        model = hasCauses ? model.ForEachCause("a", "b") : model;

        // So few fail that some resamples have no estimate, and their lengths differ.
        var atUse = hasCauses ? Scheme.TypeI(12, 90) : Scheme.TypeI(6, 55);
        var plan = new TestPlan((1, atUse), (2, Scheme.Progressive(14, 10, RemovalPattern.Spread)));
        var truth = Examples.Truth(model);
        var random = new SeededRandom(3);
        LifeTest[] tests = [.. Enumerable.Range(0, Resamples).Select(_ => truth.Simulate(plan, random))];
        var fit = tests.Select(model.Fit).First(each => each.Status == FitStatus.Estimated);
        Assert.True(CauseRefits.Suit(fit));

        var block = new RefitBlock(fit, Resamples, index => tests[index]);
        Assert.Contains(block.Failures, failure => failure is not null);
        var foundInLanes = CauseRefits.Run(fit, tests, new RefitBlock(fit, Resamples, index => tests[index]));
        Assert.Contains(true, foundInLanes);
        for (var index = 0; index < Resamples; index++)
        {
            var alone = fit.Refit(tests[index]);
            Assert.Equal(alone.Status, block.Failures[index]?.Status ?? FitStatus.Estimated);
            if (alone.Status == FitStatus.Estimated)
            {
                Near.Absolute(0, Vectors.MaxDistance(alone.Point.Unconstrained, block.Parameters(index)), 1e-7);
                var life = Quantity.Life(10).For(model);
                var error = fit.Likelihood.StandardError(life, block.Point(index), block.Factor(index));
                Near.Relative(alone.StandardError(life), error, 1e-6);
            }
        }
    }
}
