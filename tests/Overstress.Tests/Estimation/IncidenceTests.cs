using Microsoft.Data.Analysis;

namespace Overstress.Tests;

public class IncidenceTests
{
    private static readonly ModelPoint Race = Family
        .Weibull.With(Acceleration.None)
        .ForEachCause("a", "b")
        .At(("scale[a]", 100), ("shape[a]", 0.7), ("scale[b]", 130), ("shape[b]", 3));

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(4)]
    public void Weibull_causes_of_one_shape_share_the_failures_in_a_fixed_ratio(double shape)
    {
        var life = Family
            .Weibull.With(Acceleration.None)
            .ForEachCause("a", "b")
            .At(("scale[a]", 2), ("shape[a]", shape), ("scale[b]", 3), ("shape[b]", shape))
            .AtUse;
        var (a, b) = (Math.Pow(2, -shape), Math.Pow(3, -shape));
        Assert.All([0, 0.1, 2, 1e6], time =>
            Near.Absolute(
                a / (a + b) * (1 - Math.Exp(-(a + b) * Math.Pow(time, shape))),
                life.CumulativeIncidence("a", time),
                1e-9
            )
        );
    }

    [Fact]
    public void Inverse_Weibull_causes_of_one_shape_have_their_closed_form()
    {
        // With F_b = F_a^r, the incidence of a is the integral of (1 − F_a^r) dF_a.
        var life = Family
            .InverseWeibull.With(Acceleration.None)
            .ForEachCause("a", "b")
            .At(("scale[a]", 2), ("shape[a]", 1.5), ("scale[b]", 3), ("shape[b]", 1.5))
            .AtUse;
        var r = Math.Pow(1.5, 1.5);
        foreach (var time in new[] { 0.8, 2, 10, 1e5 })
        {
            var alone = Math.Exp(-Math.Pow(2 / time, 1.5));
            Near.Absolute(alone - Math.Pow(alone, r + 1) / (r + 1), life.CumulativeIncidence("a", time), 1e-8);
            Near.Absolute(
                life.FailureProbability(time),
                life.CumulativeIncidence("a", time) + life.CumulativeIncidence("b", time),
                1e-8
            );
        }

        Assert.Contains(
            "no cause 'c'",
            Assert.Throws<InvalidInputException>(() => life.CumulativeIncidence("c", 1)).Message
        );
    }

    [Fact]
    public void Aalen_Johansen_passes_the_share_of_a_withdrawn_unit_to_those_still_at_risk()
    {
        var test = new LifeTest([
            Observation.Failed(1, cause: "a"),
            Observation.Failed(2, cause: "b"),
            Observation.Survived(2),
            Observation.Failed(3, cause: "a"),
            Observation.Survived(4),
        ]);
        Assert.Equal([0.2, 0.2, 0.5], Column(AalenJohansen.Estimate(test, "a"), "incidence"), (x, y) =>
            Math.Abs(x - y) < 1e-14
        );

        // The standard errors are those of survfit in R's survival package.
        Assert.Equal(
            [0.178885438200, 0.178885438200, 0.254950975680],
            Column(AalenJohansen.Estimate(test, "a"), "standardError"),
            (x, y) => Math.Abs(x - y) < 1e-11
        );
        Assert.Equal([0, 0, 0], Column(AalenJohansen.Estimate(test, "never"), "incidence"));
        Assert.Contains(
            "time 7 has no cause",
            Assert
                .Throws<InvalidInputException>(() => AalenJohansen.Estimate(new([Observation.Failed(7)]), "a"))
                .Message
        );
    }

    [Fact]
    public void Without_censoring_Aalen_Johansen_is_a_binomial_share()
    {
        var test = LifeTest.Read(Checkout.File("data", "competing-risks", "motors.csv"));
        var steps = AalenJohansen.Estimate(test, "2");
        foreach (var (k, time) in Column(steps, "time").Index())
        {
            var share = test.Observations.Where(row => row.Cause == "2" && row.Time <= time).Sum(row => row.Count) / 20;
            Near.Absolute(share, Column(steps, "incidence")[k], 1e-14);
            Near.Absolute(Math.Sqrt(share * (1 - share) / 20), Column(steps, "standardError")[k], 1e-12);
        }
    }

    [Fact]
    public void With_one_cause_Aalen_Johansen_is_Kaplan_Meier_with_the_error_of_Greenwood()
    {
        var simulated = Race.Simulate(Scheme.Progressive(60, 30, RemovalPattern.Spread), new(1));
        var test = new LifeTest(
            simulated.Observations.Select(row => row.IsFailure ? Observation.Failed(row.Time, cause: "any") : row)
        );
        var (ours, expected) = (AalenJohansen.Estimate(test, "any"), KaplanMeier.Estimate(test));
        Assert.Equal(Column(expected, "reliability"), Column(ours, "incidence"), (x, y) => Math.Abs(x + y - 1) < 1e-12);
        Assert.Equal(Column(expected, "standardError"), Column(ours, "standardError"), (x, y) =>
            Math.Abs(x - y) < 1e-12
        );
    }

    [Fact]
    public void In_a_large_censored_test_Aalen_Johansen_finds_the_true_incidence()
    {
        var steps = AalenJohansen.Estimate(
            Race.Simulate(Scheme.Progressive(8000, 4000, RemovalPattern.Spread), new(2)),
            "b"
        );
        Assert.All([2000, 3000, 3900], k =>
            Near.Absolute(
                Race.AtUse.CumulativeIncidence("b", Column(steps, "time")[k]),
                Column(steps, "incidence")[k],
                4 * Column(steps, "standardError")[k]
            )
        );
    }

    private static double[] Column(DataFrame frame, string name) => [.. frame[name].Cast<double>()];
}
