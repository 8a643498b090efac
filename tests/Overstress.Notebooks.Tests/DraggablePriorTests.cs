using System.Text;

namespace Overstress.Notebooks.Tests;

/// <summary>What can be checked without a browser. The script is tested with the command line's tests.</summary>
public sealed class DraggablePriorTests
{
    private const int Failures = 12;
    private const double TotalTime = 7800;

    private static readonly LifeTest Test = new(Enumerable.Range(1, Failures).Select(i => Observation.Failed(100 * i)));
    private static readonly LifeModel Exponential = Family.Weibull.With(Acceleration.None).Fix("shape", 1);
    private static readonly Quantity Rate = Quantity.Parameter("scale").Reciprocal().Named("rate");

    // Under a gamma(a, b) prior, the posterior of an exponential rate is gamma(a + failures, b + total time).
    [Theory]
    [InlineData(2, 1000)]
    [InlineData(20, 5000)]
    [InlineData(5, 9000)]
    public void Reweighted_draws_give_the_conjugate_posterior_of_another_prior(double shape, double rate)
    {
        var posterior = Sample(Exponential, new Prior((Rate, Belief.Gamma(2, 1000))));
        MovableBelief[] beliefs = [new(posterior.Prior.Margins[0], posterior)];
        var draws = WideDraws.Of(posterior, beliefs, Rate, count: 8000, seed: 1);

        var weights = Array.ConvertAll(draws, Weight);
        var mean = draws.Zip(weights, (draw, weight) => weight * Math.Exp(draw.Answer)).Sum() / weights.Sum();
        Assert.Equal(1, mean / ((shape + Failures) / (rate + TotalTime)), tolerance: 0.02);

        double Weight(WeightedDraw draw) =>
            Math.Exp(draw.LogWeight + shape * draw.Values[0] - rate * Math.Exp(draw.Values[0]));
    }

    [Fact]
    public void The_prior_of_a_life_is_that_of_the_priors_own_draws()
    {
        var model = Family.Weibull.With(Acceleration.None);
        var posterior = Sample(model, new Prior((Rate, Belief.Gamma(2, 1000)), ("shape", Belief.Between(0.5, 3))));
        MovableBelief[] beliefs = [.. posterior.Prior.Margins.Select(margin => new MovableBelief(margin, posterior))];
        var before = new AnswerBeforeData(posterior, beliefs, Quantity.Life(10), count: 4000, seed: 1);
        Assert.Equal(-1, before.Slopes[0]!.Value, tolerance: 1e-6);
        Assert.Null(before.Slopes[1]);

        var weighted = before.UnderOriginal().ToArray();
        double[] direct = [.. posterior.Prior.Draw(model, 4000, seed: 2).Select(point => point.AtUse.Life(10))];
        foreach (var life in new[] { 10, 100, 400 })
        {
            var below = weighted.Where(draw => draw.Answer < Math.Log(life)).Sum(draw => draw.Weight);
            var expected = direct.Average(value => value < life ? 1.0 : 0);
            Assert.Equal(expected, below / weighted.Sum(draw => draw.Weight), tolerance: 0.035);
        }
    }

    [Fact]
    public void It_is_small_is_the_same_each_time_and_has_a_plain_text()
    {
        var posterior = Sample(Family.Weibull.With(Acceleration.None), new Prior((Rate, Belief.Gamma(2, 1000))));
        var display = DraggablePrior.Of(posterior, seed: 1);
        Assert.InRange(Encoding.UTF8.GetByteCount(display.ToHtml()), 0, 200_000);
        Assert.Equal(display.ToHtml(), DraggablePrior.Of(posterior, seed: 1).ToHtml());
        Assert.Contains("gamma(shape 2, rate 1000)", display.ToString());
        Assert.Contains(Digits.Format(posterior.Life(10).Median.Value, "S2"), display.ToString());
        Assert.DoesNotContain("conflict", display.ToString());
    }

    [Fact]
    public void An_original_prior_in_conflict_is_said_to_be()
    {
        var posterior = Sample(Exponential, new Prior((Quantity.Life(10), Belief.Between(1e5, 2e5))));
        Assert.Contains("conflict", DraggablePrior.Of(posterior, seed: 1).ToString());
    }

    [Fact]
    public void An_improper_prior_and_a_fixed_answer_are_refused()
    {
        var adrift = Sample(Exponential, new Prior((Rate, Belief.Gamma(0, 0))).AllowingImproper());
        Assert.Contains("improper", Assert.Throws<InvalidInputException>(() => DraggablePrior.Of(adrift, 1)).Message);

        var proper = Sample(Exponential, new Prior((Rate, Belief.Gamma(2, 1000))));
        var refusal = Assert.Throws<InvalidInputException>(() => DraggablePrior.Of(proper, 1, "shape"));
        Assert.Contains("held fixed", refusal.Message);
    }

    private static Posterior Sample(LifeModel model, Prior prior) =>
        model.Posterior(Test, prior, seed: 1, cancellation: TestContext.Current.CancellationToken);
}
