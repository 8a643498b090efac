namespace Overstress.Tests;

/// <summary>Profile limits where there is no maximum, against closed forms.</summary>
public class ProfileBoundTests
{
    /// <summary>Half the 95% point of chi-square with one degree of freedom.</summary>
    private const double Drop = 1.920729410347062;

    private static readonly LifeTest Survivors = new([Observation.Survived(1000, count: 77)]);

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    [InlineData(12)]
    public void With_no_failure_and_a_known_shape_the_total_hazard_at_the_limit_is_the_drop(double shape)
    {
        var fit = Family.Weibull.With(Acceleration.None).Fix("shape", shape).Fit(Survivors);
        var scale = fit.ProfileInterval("scale");
        Near.Relative(1000 * Math.Pow(77 / Drop, 1 / shape), scale.Lower, 1e-7);
        Assert.Equal(double.PositiveInfinity, scale.Upper);
    }

    [Fact]
    public void With_no_failure_and_a_free_shape_only_the_time_on_test_is_bounded()
    {
        var fit = Family.Weibull.With(Acceleration.None).Fit(Survivors);
        Near.Relative(1000, fit.ProfileInterval(Quantity.Life(10)).Lower, 1e-3);
        Near.Relative(Math.Exp(-Drop / 77), fit.ProfileInterval(Quantity.Reliability(1000)).Lower, 1e-6);
    }

    [Theory]
    [InlineData("weibull")]
    [InlineData("lognormal")]
    [InlineData("loglogistic")]
    [InlineData("inverse-weibull")]
    [InlineData("pgw")]
    public void With_too_few_survivors_to_rule_out_a_tenth_failing_at_once_B10_has_no_lower_limit(string family)
    {
        // 18 units all survive with the chance 0.9¹⁸, whose log is just above minus the drop. With 19 it is below.
        var model = Family.Named(family).With(Acceleration.None);
        Assert.Equal(0, LowerLimit(units: 18));
        Near.Relative(1000, LowerLimit(units: 19), 1e-3);

        double LowerLimit(int units)
        {
            var fit = model.Fit(new LifeTest([Observation.Survived(1000, count: units)]));
            return fit.ProfileInterval(Quantity.Life(10)).Lower;
        }
    }

    [Fact]
    public void A_shape_whose_hazard_factor_would_overflow_has_the_limits_that_it_has_under_a_time_factor()
    {
        // For a Weibull the two models are one, with hazard factor = time factor ^ shape.
        var test = new LifeTest([Observation.Survived(500, 0, count: 6), Observation.FailedBetween(90, 100, 1, 4)]);
        var onTime = Family.Weibull.With(Acceleration.Factor()).Fit(test).ProfileInterval("shape");
        var onHazard = Family.Weibull.With(Acceleration.HazardFactor()).Fit(test).ProfileInterval("shape");
        Near.Relative(onTime.Lower, onHazard.Lower, 1e-4);
        Assert.Equal(double.PositiveInfinity, onTime.Upper);
        Assert.Equal(double.PositiveInfinity, onHazard.Upper);
    }

    [Fact]
    public void Each_empty_level_is_bounded_on_its_own_side_however_many_there_are()
    {
        // Under the exponential the levels separate: the use level has 4 failures in 1000 units of time.
        var test = new LifeTest([
            Observation.Failed(250, 0, count: 4),
            Observation.Survived(500, 1, count: 10),
            Observation.FailedBetween(0, 5, 2, count: 6),
            Observation.Survived(300, 3, count: 2),
        ]);
        var fit = Family.Exponential.With(Acceleration.LevelByLevel(0, 1, 2, 3)).Fit(test);
        var neverFails = fit.ProfileInterval(Quantity.Scale(1));
        var failsAtOnce = fit.ProfileInterval(Quantity.Scale(2));

        Near.Relative(5000 / Drop, neverFails.Lower, 1e-5);
        Assert.Equal(double.PositiveInfinity, neverFails.Upper);
        Assert.Equal(0, failsAtOnce.Lower);
        Near.Relative(-5 / Math.Log(1 - Math.Exp(-Drop / 6)), failsAtOnce.Upper, 1e-5);

        var atUse = fit.ProfileInterval("scale");
        Assert.All([atUse.Lower, atUse.Upper], scale =>
            Near.Absolute(Drop, 4 * (Math.Log(scale / 250) + 250 / scale - 1), 1e-5)
        );
    }
}
