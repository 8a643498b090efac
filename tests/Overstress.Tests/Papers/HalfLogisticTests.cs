using System.Text.Json.Nodes;

namespace Overstress.Tests;

public class HalfLogisticTests
{
    private static readonly JsonNode Reference = Near.Reference("half-logistic");
    private static readonly LifeModel Model = Family
        .GeneralizedHalfLogistic.With(Acceleration.Factor())
        .Fix("scale", 1);
    private static readonly Quantity[] Parameters = ["power", "factor"];

    public static TheoryData<string> OtherSchemes =>
        [.. Reference["other_schemes"]!.AsObject().Select(scheme => scheme.Key)];

    private static Fit Example => Model.Fit(LifeTest.Read(Checkout.File("data", "half-logistic", "example.csv")));

    [Fact]
    public void The_example_agrees_with_the_reference() => AssertAgrees(Reference["recommended"]!, Example);

    [Theory, MemberData(nameof(OtherSchemes))]
    public void So_does_every_other_reading_of_its_scheme(string name)
    {
        var expected = Reference["other_schemes"]![name]!;
        var scheme = Scheme.Progressive(
            (int)expected["n_per_group"].Number(),
            expected["R"].Numbers().Select(removed => (int)removed)
        );
        LifeTest Group(string group, double stress) =>
            LifeTest.Progressive(Reference["data"]![group].Numbers(), scheme, stress);

        AssertAgrees(expected, Model.Fit(Group("normal", 0) + Group("accelerated", 1)));
    }

    [Fact]
    public void The_bootstrap_limits_agree_within_Monte_Carlo_error()
    {
        // The Bonferroni bound for 24 limits at 1 in 1000. The reference has 20 times our resamples.
        var allowed = 4.1 * Math.Sqrt(1 + 1 / 20.0);
        var bootstrap = Example.Bootstrap(10_000, seed: 1);
        foreach (var (level, i) in from level in (int[])[90, 95] from i in (int[])[0, 1] select (level, i))
        {
            Check("percentile", bootstrap.PercentileInterval(Parameters[i], level / 100.0).Limits);
            Check("t_standard", bootstrap.StudentizedInterval(Parameters[i], level / 100.0).Limits);
            Check("t_as_printed", bootstrap.StudentizedInterval(Parameters[i], level / 100.0, mirrored: true).Limits);

            void Check(string method, Interval ours)
            {
                var expected = Reference["bootstrap"]![$"{method}_{level}"]!;
                var (limits, errors) = (expected["B200000"]![i].Numbers(), expected["mc_sd_at_B10000"]![i].Numbers());
                Near.Absolute(limits[0], ours.Lower, allowed * errors[0], $"{method} {level} {Parameters[i]}");
                Near.Absolute(limits[1], ours.Upper, allowed * errors[1], $"{method} {level} {Parameters[i]}");
            }
        }
    }

    [Theory, InlineData(30, 15), InlineData(30, 25), InlineData(50, 40), InlineData(20, 15), InlineData(60, 40)]
    public void The_spread_pattern_is_scheme_IV(int n, int m) =>
        Assert.Equal(
            Enumerable.Range(1, m).Select(i => i > m - n / 2 && i <= n / 2 ? 1 : 0),
            Scheme.Progressive(n, m, RemovalPattern.Spread).Removals
        );

    private static void AssertAgrees(JsonNode expected, Fit fit)
    {
        Assert.Equal(2 * expected["n_per_group"].Number(), fit.Test.Units);
        Near.Relative(expected["loglik"].Number(), fit.LogLikelihood, 1e-6);
        Near.Relative(expected["covariance"].Number(), fit.Covariance(Parameters)[0, 1], 1e-6);
        foreach (var (i, estimate) in Parameters.Select(parameter => fit[parameter]).Index())
        {
            Near.Relative(expected["mle"]![i].Number(), estimate.Value, 1e-6);
            Near.Relative(expected["se"]![i].Number(), estimate.StandardError, 1e-6);
            foreach (var (key, level) in new[] { ("90", 0.9), ("95", 0.95) })
            {
                Near.Relative(expected["wald"]![key]![i]![0].Number(), estimate.WaldInterval(level).Lower, 1e-6);
                Near.Relative(expected["wald"]![key]![i]![1].Number(), estimate.WaldInterval(level).Upper, 1e-6);
            }
        }
    }
}
