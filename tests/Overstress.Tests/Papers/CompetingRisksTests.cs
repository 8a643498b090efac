namespace Overstress.Tests;

public class CompetingRisksTests
{
    private static readonly LifeTest Motors = LifeTest.Read(Checkout.File("data", "competing-risks", "motors.csv"));
    private static readonly double[] Levels = [220, 240];

    public static MatrixTheoryData<string, bool> CausesAndLaws => new(["1", "2"], [false, true]);

    [Theory]
    [MemberData(nameof(CausesAndLaws))]
    public void The_motor_fit_agrees_with_the_reference(string cause, bool arrhenius)
    {
        var (expected, whole) = (Near.Reference("competing-risks")["cause" + cause]!, Fit(Motors, arrhenius));
        var shape = whole[Quantity.Parameter("shape").OfCause(cause)];
        Near.Relative(Near.Reference("competing-risks")["loglik_total"].Number(), whole.LogLikelihood, 1e-6);
        Near.Relative(expected["loglik"].Number(), whole.Cause(cause).LogLikelihood, 1e-6);
        Near.Relative(expected["alpha"].Number(), shape.Value, 1e-6);
        Near.Relative(expected["se_alpha"].Number(), shape.StandardError, 1e-6);
        Near.Relative(expected["wald95_alpha"]![0].Number(), shape.WaldInterval().Lower, 1e-6);
        foreach (var (i, level) in Levels.Index())
        {
            var lambda = whole[Quantity.ScaleToShape(level).OfCause(cause)];
            Near.Relative(expected["scale"]![i].Number(), whole.Point[Quantity.Scale(level).OfCause(cause)], 1e-6);
            Near.Relative(expected["lambda"]![i].Number(), lambda.Value, 1e-6);
            Near.Relative(expected["se_lambda"]![i].Number(), lambda.StandardError, 1e-6);
            Near.Relative(expected["wald95_lambda"]![i]![0].Number(), lambda.WaldInterval().Lower, 1e-6);
        }
    }

    [Theory]
    [InlineData("1", "kelvin_273.15", 273.15)]
    [InlineData("2", "kelvin_273.15", 273.15)]
    [InlineData("1", "celsius", 0)]
    [InlineData("2", "celsius", 0)]
    public void The_life_stress_line_agrees_with_the_reference(string cause, string unit, double zero)
    {
        var (expected, fit) = (Near.Reference("competing-risks")["cause" + cause]![unit]!, Fit(Motors).Cause(cause));
        double Slope(ModelPoint point) =>
            (LogLambda(point, 220) - LogLambda(point, 240)) / (1 / (220 + zero) - 1 / (240 + zero));
        var (a, b) = (
            fit[Quantity.Of("a", point => LogLambda(point, 220) - Slope(point) / (220 + zero))],
            fit[Quantity.Of("b", Slope)]
        );
        Assert.All(
            new[] { ("a", a.Value), ("b", b.Value), ("se_a", a.StandardError), ("se_b", b.StandardError) },
            each => Near.Relative(expected[each.Item1].Number(), each.Item2, 1e-6, each.Item1)
        );
    }

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    public void Reading_3180_as_3108_agrees_with_the_reference(string cause)
    {
        var expected = Near.Reference("competing-risks")["if_3180_is_3108"]!["cause" + cause]!;
        var point = Fit(
            new(
                Motors.Observations.Select(row =>
                    row.Time == 3180 ? Observation.Failed(3108, row.Stress, row.Count, row.Cause) : row
                )
            )
        )
            .Point.Cause(cause);
        Near.Relative(expected["alpha"].Number(), point["shape"], 1e-6);
        Near.Relative(expected["ln_lambda_220"].Number(), LogLambda(point, 220), 1e-6);
        Near.Relative(expected["ln_lambda_240"].Number(), LogLambda(point, 240), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(50)]
    public void The_profile_interval_of_a_life_under_both_causes_reaches_as_low_as_that_under_either(double percent)
    {
        // No unit outlives its weaker cause, so parameters that are plausible for one cause bound the life under both.
        var fit = Fit(Motors, arrhenius: true);
        var (both, alone) = (
            fit.Life(percent).ProfileInterval(),
            Motors.Causes.Select(cause => fit.Cause(cause).Life(percent).ProfileInterval()).ToArray()
        );
        Assert.InRange(both.Lower, 0.5 * alone.Min(each => each.Lower), 1.00001 * alone.Min(each => each.Lower));
        Assert.InRange(both.Upper, fit.Life(percent).Value, 1.00001 * alone.Min(each => each.Upper));
    }

    [Fact]
    public void A_simulated_test_lacks_an_estimate_when_a_cause_is_missing_at_a_level_and_as_often_as_in_the_reference()
    {
        Quantity[] lambdas =
        [
            .. from stress in new[] { 200, 250 }
            from cause in Motors.Causes
            select Quantity.ScaleToShape(stress).OfCause(cause),
        ];
        var truth = Family
            .InverseWeibull.With(Acceleration.LevelByLevel(200, 250))
            .ForEachCause("1", "2")
            .At([("shape[1]", 1.2), ("shape[2]", 0.8), .. lambdas.Zip(new[] { 4.6, 3.5, 4, 2.5 }.Select(Math.Exp))]);
        var (plan, random) = (
            new TestPlan((200, Scheme.BinomialRemovals(24, 12, 0.5)), (250, Scheme.BinomialRemovals(16, 8, 0.5))),
            new SeededRandom(1)
        );
        var tests = Enumerable
            .Range(0, 5000)
            .Select(_ => truth.Simulate(plan, random))
            .ToLookup(test => test.Stresses.Any(stress => test.At(stress).Causes.Count < 2));
        Assert.All(tests[true], test => Assert.Equal(FitStatus.NoMaximum, truth.Model.Fit(test).Status));
        Assert.All(tests[false], test => Assert.Equal(FitStatus.Estimated, truth.Model.Fit(test).Status));

        var (ours, expected) = (
            Simulated.Share(tests[true].Count(), 5000),
            Near.Reference("competing-risks", "simulation.json")["other_readings"]![0]!["share_empty_cell"]!
        );
        Near.Absolute(expected["value"].Number(), ours.Value, 4 * double.Hypot(ours.Error, expected["mcse"].Number()));
    }

    private static double LogLambda(ModelPoint point, double stress) => Math.Log(point[Quantity.ScaleToShape(stress)]);

    private static Fit Fit(LifeTest test, bool arrhenius = false) =>
        Family
            .InverseWeibull.With(arrhenius ? Acceleration.Arrhenius(180) : Acceleration.LevelByLevel(220, 240))
            .ForEachCause("1", "2")
            .Fit(test);
}
