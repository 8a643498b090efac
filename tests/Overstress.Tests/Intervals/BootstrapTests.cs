using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Overstress.Tests;

public class BootstrapTests
{
    // Under any progressive scheme the exponential estimate is exactly gamma, with shape m and mean the true scale.
    private static readonly Fit Exponential = Family
        .Exponential.With(Acceleration.None)
        .Fit(LifeTest.Progressive([1, 2, 4, 7, 8, 12], Scheme.Progressive(10, [2, 0, 0, 1, 0, 1])));

    [Fact]
    public void Intervals_of_an_exponential_scale_have_their_closed_forms()
    {
        var (bootstrap, scale) = (Exponential.Bootstrap(20000, 1), Exponential["scale"].Value);
        var (low, high, half) = (Gamma.InvCDF(6, 6, 0.05), Gamma.InvCDF(6, 6, 0.95), 1.644853627 / Math.Sqrt(6));
        Agree(scale * low, scale * high, bootstrap.PercentileInterval("scale", 0.9));
        Agree(scale / high, scale / low, bootstrap.StudentizedInterval("scale", 0.9));
        Agree(
            scale * (2 - 1 / low),
            scale * (2 - 1 / high),
            bootstrap.StudentizedInterval("scale", 0.9, mirrored: true)
        );
        Agree(scale * (1 - half), scale * (1 + half), bootstrap.NormalInterval("scale", 0.9));
        Assert.Equal("All 20000 resamples have an estimate.", bootstrap.Rule);
    }

    [Fact]
    public void The_stated_Monte_Carlo_error_is_the_spread_over_seeds()
    {
        var limits = Enumerable
            .Range(0, 200)
            .Select(seed => Exponential.Bootstrap(400, seed).PercentileInterval("scale", 0.9).Upper)
            .ToArray();
        Near.Relative(
            limits.Select(limit => limit.Value).StandardDeviation(),
            limits.Average(limit => limit.Error),
            0.25
        );
    }

    [Fact]
    public void Random_weights_give_the_Bayesian_bootstrap_of_a_mean()
    {
        // The mean of 1 and 3 under flat Dirichlet weights is uniform between them.
        var fit = Family.Exponential.With(Acceleration.None).Fit(new([Observation.Failed(1), Observation.Failed(3)]));
        Agree(1.2, 2.8, fit.WeightedBootstrap(20000, 1).PercentileInterval("scale", 0.8));
        Assert.Contains("plan is not known", Assert.Throws<InvalidInputException>(() => fit.Bootstrap(100, 1)).Message);
    }

    [Fact]
    public void Resamples_without_an_estimate_are_counted_and_can_be_kept_at_their_limit()
    {
        var plan = new TestPlan((0, Scheme.TypeI(3, 1)), (1, Scheme.Complete(4)));
        var fit = Family
            .Exponential.With(Acceleration.Factor())
            .Fit(new([Observation.Failed(0.5), Observation.Survived(1, 0, 2), Observation.Failed(0.3, 1, 4)]));
        var bootstrap = fit.Bootstrap(4000, 1, plan);

        var chance = Math.Exp(-3 / 2.5);
        Near.Absolute(4000 * chance, bootstrap.Unusable.NoMaximum, 4 * Math.Sqrt(4000 * chance * (1 - chance)));
        Assert.Contains("left out", bootstrap.Rule);
        Assert.Equal(4000 - bootstrap.Unusable.Total, bootstrap.Values("factor").Length);
        Assert.Equal(
            bootstrap.Unusable.Total,
            bootstrap.KeepingLimits().Values("factor").Count(double.IsPositiveInfinity)
        );
        Assert.All(bootstrap.KeepingLimits().Values(Quantity.Scale(1)), scale => Assert.InRange(scale, 1e-3, 10));
    }

    [Fact]
    public void Results_do_not_depend_on_the_cores()
    {
        double[] alone = [];
        Cores.Alone(() => alone = Exponential.Bootstrap(500, 9).Values("scale"));
        Assert.Equal(alone, Exponential.Bootstrap(500, 9).Values("scale"));
    }

    private static void Agree(double lower, double upper, SimulatedInterval interval)
    {
        Near.Absolute(lower, interval.Lower.Value, 4 * interval.Lower.Error, "lower");
        Near.Absolute(upper, interval.Upper.Value, 4 * interval.Upper.Error, "upper");
        Assert.InRange(interval.Length.Error, 0, 0.02 * interval.Length.Value);
    }
}
