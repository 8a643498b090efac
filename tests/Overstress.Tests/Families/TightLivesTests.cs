namespace Overstress.Tests;

/// <summary>Lives that agree to three digits or more, which need extreme shapes.</summary>
public class TightLivesTests
{
    private static readonly LifeModel Gompertz = Family.Gompertz.With(Acceleration.None);

    [Fact]
    public void The_Gompertz_maximum_is_found_though_its_multiplier_underflows()
    {
        // R's optimiser, working in the log multiplier, finds these.
        var fit = Gompertz.Fit(Around(1000));

        Assert.True(fit.Status == FitStatus.Estimated, fit.Reason);
        Near.Relative(0.26055, fit["scale"].Value, 1e-4);
        Assert.Contains("The multiplier is exp(-3839)", fit.Caution);
        Assert.Contains("too small for a double", Gompertz.FitSpacings(Around(1000)).Caution);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(170)]
    [InlineData(300)]
    [InlineData(1e4)]
    [InlineData(1e5)]
    [InlineData(1e7)]
    public void A_later_origin_never_makes_the_Gompertz_deny_its_maximum(double centre)
    {
        // So far from 0 the law is the smallest extreme value, whose scale does not depend on the origin.
        var fit = Gompertz.Fit(Around(centre));
        if (fit.Status == FitStatus.Estimated)
        {
            Near.Relative(0.26055, fit["scale"].Value, 1e-3);
            return;
        }

        Assert.True(fit.Status == FitStatus.NotConverged, fit.Reason);
        Assert.Contains("too small for a double", fit.Reason);
    }

    [Fact]
    public void A_Bayes_interval_that_the_weak_prior_pulls_off_the_estimate_has_a_warning()
    {
        var analysis = new Analysis(Family.Gamma.With(Acceleration.None).Fit(Around(1000)));
        Assert.Contains(analysis.Warnings, warning => warning.Contains("B10 excludes the estimate"));
    }

    [Fact]
    public void An_interval_from_no_values_says_so()
    {
        var none = Simulated.QuantileOf([], 0.5);
        Assert.StartsWith("no interval, since", new SimulatedInterval(none, none).ToString());
    }

    private static LifeTest Around(double centre)
    {
        double[] offsets = [0.1, 0.3, 0.2, 0.6, -0.2, 0, -0.1];
        return new LifeTest([.. offsets.Select(offset => Observation.Failed(centre + offset))]);
    }
}
