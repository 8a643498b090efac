namespace Overstress.Tests;

public class IntervalTests
{
    private static readonly Fit Weibull = Family
        .Weibull.With(Acceleration.InversePower(14.4))
        .Fit(Examples.Transformers("as-listed"));

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Holding_a_parameter_at_a_profile_limit_costs_half_the_chi_square_point(string family)
    {
        var fit = Examples.Keyed(family).With(Acceleration.InversePower(14.4)).Fit(Examples.Transformers("as-listed"));
        foreach (var parameter in fit.Model.Parameters)
        {
            var interval = fit.ProfileInterval(parameter.Name, 0.9);
            Assert.True(interval.Lower < interval.Upper, $"{parameter.Name}: {interval}");
            foreach (
                var limit in new[] { interval.Lower, interval.Upper }.Where(limit =>
                    double.IsFinite(limit) && limit != 0
                )
            )
            {
                Near.Absolute(
                    2.705543454 / 2,
                    fit.LogLikelihood - fit.Model.Fix(parameter.Name, limit).Fit(fit.Test).LogLikelihood,
                    1e-5,
                    $"{parameter.Name} at {limit}"
                );
            }
        }
    }

    [Fact]
    public void A_profile_interval_does_not_depend_on_the_scale_of_the_quantity()
    {
        var life = Weibull.Life(10).ProfileInterval();
        var root = Weibull[Quantity.Of("root", point => Math.Sqrt(point.AtUse.Life(10)))].ProfileInterval();
        Near.Relative(life.Lower, root.Lower * root.Lower, 1e-6);
        Near.Relative(life.Upper, root.Upper * root.Upper, 1e-6);
        Near.Relative(0.9, Weibull.Reliability(life.Lower).ProfileInterval().Lower, 1e-6);
    }

    [Fact]
    public void Limits_of_a_reliability_stay_within_zero_and_one()
    {
        var reliability = Weibull.Reliability(1e6);
        Assert.True(reliability.WaldInterval().Upper > 1);
        Assert.All([reliability.LogWaldInterval(), reliability.ProfileInterval()], interval =>
            Assert.True(interval is { Lower: > 0, Upper: < 1 } && interval.Contains(reliability.Value), $"{interval}")
        );
    }

    [Fact]
    public void A_readers_function_gets_the_errors_of_the_built_in_one()
    {
        var own = Quantity.Of("θ", point => Math.Pow(35.4 / 14.4, -point["slope"]));
        var covariance = Weibull.Covariance(own, Quantity.AccelerationFactor(35.4));
        Near.Relative(covariance[1, 1], covariance[0, 0], 1e-7);
        Near.Relative(covariance[1, 1], covariance[0, 1], 1e-7);
        Near.Relative(
            Weibull[Quantity.AccelerationFactor(35.4)].LogWaldInterval().Lower,
            Weibull[own].LogWaldInterval().Lower,
            1e-6
        );
    }

    [Fact]
    public void Mistakes_name_the_remedy()
    {
        Assert.Contains(
            "Write 0.95",
            Assert.Throws<InvalidInputException>(() => Weibull["shape"].WaldInterval(95)).Message
        );
        Assert.Contains("scale, slope, shape", Assert.Throws<InvalidInputException>(() => Weibull["beta"]).Message);
        Assert.Contains("between 0 and 100", Assert.Throws<InvalidInputException>(() => Weibull.Life(100)).Message);
        Assert.Contains(
            "Nothing is said of slope",
            Assert.Throws<InvalidInputException>(() => Weibull.Model.At(("scale", 1), ("shape", 1))).Message
        );
        Assert.Contains(
            "absolute zero",
            Assert.Throws<InvalidInputException>(() => Acceleration.Arrhenius(-5, kelvin: true)).Message
        );
    }
}
