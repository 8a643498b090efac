namespace Overstress.Tests;

public class TransformerTests
{
    private static readonly Quantity Rate = Quantity.Parameter("scale").Reciprocal(),
        Theta = Quantity.AccelerationFactor(35.4);

    public static MatrixTheoryData<string, string> Fits =>
        new(["as-listed", "progressive"], ["PGW", "EE", "W", "GE", "EW"]);

    [Theory]
    [MemberData(nameof(Fits))]
    public void Fits_agree_with_the_reference(string reading, string name)
    {
        var expected = Near.Reference("power-generalized-weibull")[
            reading == "progressive" ? "fits_scheme" : "fits_as_listed"
        ]![name]!;
        var fit = Fit(name == "W" ? "weibull" : name, reading);

        Assert.Equal(expected["mle_exists"]!.GetValue<bool>() ? FitStatus.Estimated : FitStatus.NoMaximum, fit.Status);
        Near.Absolute(expected["loglik"].Number(), fit.LogLikelihood, 1e-7);
        Near.Absolute(expected["aic"].Number(), fit.Aic, 1e-7);
        foreach (var (i, symbol) in expected["order"]!.AsArray().Index())
        {
            var estimate = fit.OrLimit[
                (string)symbol! switch
                {
                    "gamma" => name == "W" ? "shape" : "power",
                    "nu" => "shape",
                    "k" => "exponent",
                    "theta" => Theta,
                    _ => Rate,
                }
            ];
            Near.Relative(expected["estimate"]![i].Number(), estimate.Value, 1e-7, $"{symbol}");
            Near.Relative(expected["se"]![i].Number(), estimate.StandardError, 1e-5, $"{symbol}");
            Near.Relative(expected["wald_length"]![i].Number(), estimate.WaldInterval().Length, 1e-5, $"{symbol}");
        }

        foreach (
            var (key, percent) in new[] { ("B10", 10), ("median", 50) }.Where(life => expected[life.Item1] is not null)
        )
        {
            var life = fit.OrLimit.Life(percent);
            Near.Relative(expected[key]!["hours"].Number(), life.Value, 1e-7);
            Same(expected[key]!["log_wald"].Numbers(), life.LogWaldInterval());
            Same(expected[key]!["profile"].Numbers(), fit.ProfileInterval(Quantity.Life(percent)));
        }
    }

    [Theory]
    [InlineData("pgw", "power → ∞", "exponential power")]
    [InlineData("ee", "power → ∞", "Gompertz")]
    [InlineData("ew", "shape → ∞", "bounded power law")]
    public void Without_a_maximum_there_is_a_direction_and_a_labelled_limit_but_no_estimate(
        string family,
        string direction,
        string limit
    )
    {
        var fit = Fit(family, "progressive");
        Assert.Equal(
            (direction, limit, fit.Model.Family),
            (fit.RisesAs, fit.Limit!.Model.Family.Name, fit.Limit.LimitOf)
        );
        Assert.Contains(direction, Assert.Throws<NoEstimateException>(() => fit.Life(10)).Message);
        Assert.Throws<NoEstimateException>(() => fit.Point);
    }

    [Theory]
    [InlineData("pgw", "power", "PGW_by_log_gamma")]
    [InlineData("ew", "shape", "EW_by_nu")]
    public void Profiles_agree_with_the_reference_and_with_holding_the_shape(string family, string shape, string key)
    {
        var fit = Fit(family, "progressive");
        var points = Near.Reference("power-generalized-weibull")["profiles_scheme"]![key]!
            .AsObject()
            .Select(pair =>
                (
                    At: double.Parse(pair.Key, System.Globalization.CultureInfo.InvariantCulture),
                    Height: pair.Value.Number()
                )
            )
            .Select(point => family == "pgw" ? (At: Math.Exp(point.At), point.Height) : point)
            .ToArray();
        var curve = fit.Profile(shape, points.Select(point => point.At))["logLikelihood"];
        foreach (var (i, (at, height)) in points.Index())
        {
            Near.Absolute(height, (double)curve[i], 1e-6, $"profile at {at}");
            Near.Absolute(height, fit.Model.Fix(shape, at).Fit(fit.Test).LogLikelihood, 1e-6, $"held at {at}");
        }
    }

    [Fact]
    public void The_profile_interval_of_a_shape_that_runs_off_has_one_end()
    {
        var fit = Fit("pgw", "progressive");
        var interval = fit.ProfileInterval("power");
        Assert.Equal(double.PositiveInfinity, interval.Upper);
        Near.Absolute(
            3.841458821 / 2,
            fit.LogLikelihood - fit.Model.Fix("power", interval.Lower).Fit(fit.Test).LogLikelihood,
            1e-6
        );
    }

    [Fact]
    public void The_papers_own_parameters_set_a_point()
    {
        var point = Family
            .PowerGeneralizedWeibull.With(Acceleration.InversePower(14.4))
            .At(("power", 0.5047), (Rate, 0.0006), (Theta, 38.435), ("shape", 0.99));
        Near.Absolute(-136.18003987, point.LogLikelihood(Examples.Transformers("progressive")), 1e-7);
        Near.Relative(360.34619284, point.AtUse.Life(10), 1e-9);
    }

    private static Fit Fit(string family, string reading) =>
        Family.Named(family).With(Acceleration.InversePower(14.4)).Fit(Examples.Transformers(reading));

    private static void Same(double[] expected, Interval actual)
    {
        Near.Relative(expected[0], actual.Lower, 1e-5, "lower");
        Near.Relative(expected[1], actual.Upper, 1e-5, "upper");
    }
}
