using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class CalibrationTests
{
    private static readonly double[] Stresses = [20, 40, 80, 160];
    private static readonly Acceleration Power = Acceleration.InversePower(10);
    private static readonly ModelPoint Lognormal = Family
        .Lognormal.With(Power)
        .At(("scale", 1000), ("slope", -1), ("sigma", 0.5));

    [Fact]
    public void The_link_of_a_complete_lognormal_test_gets_the_p_value_of_the_exact_F_test()
    {
        // The statistic is n log(RSS₀ / RSS₁), so F = (exp(statistic / n) − 1) × (n − levels) / (levels − 2).
        const int Units = 12;
        List<double> standardisedErrors = [];
        for (var i = 0; i < 100; i++)
        {
            var link = Checks(Lognormal.Model, Simulate(Scheme.Complete(3), i), seed: i).Link!;
            var f = (Math.Exp(link.Statistic / Units) - 1) * 8 / 2;
            var exact = 1 - FisherSnedecor.CDF(2, 8, f);
            standardisedErrors.Add((link.PValue - exact) / Math.Sqrt(exact * (1 - exact) / link.Simulations));
            Assert.True(link.ChiSquarePValue < exact);
        }

        Assert.InRange(standardisedErrors.Average(), -0.4, 0.4);
        Assert.InRange(Math.Sqrt(standardisedErrors.Average(error => error * error)), 0.7, 1.4);
    }

    [Fact]
    public void The_shapes_of_two_equal_lognormal_groups_get_the_p_value_of_the_exact_variance_ratio_test()
    {
        // The log lives are −1, 0, 1 and four times those, so the variances are as 1 to 16.
        double[] logLives = [-1, 0, 1];
        var narrow = logLives.Select(logLife => Observation.Failed(Math.Exp(logLife), stress: 20));
        var wide = logLives.Select(logLife => Observation.Failed(Math.Exp(4 * logLife), stress: 40));
        var test = new LifeTest(narrow.Concat(wide));

        var pValues = Enumerable.Range(0, 20).Select(seed => Checks(Lognormal.Model, test, seed).CommonShape!.PValue);

        var mean = Simulated.Mean(pValues);
        Near.Absolute(2 * FisherSnedecor.CDF(2, 2, 1.0 / 16), mean.Value, 4 * mean.Error);
    }

    [Fact]
    public void The_seed_of_the_questions_fixes_the_p_values()
    {
        var fit = Lognormal.Model.Fit(Simulate(Scheme.Complete(4), 0));
        Assert.Equal(TestsWith(seed: 1), TestsWith(seed: 1));
        Assert.NotEqual(TestsWith(seed: 1), TestsWith(seed: 2));

        IReadOnlyList<AssumptionTest> TestsWith(long seed) =>
            new Analysis(fit, new Questions { Intervals = [IntervalMethod.Wald], Seed = seed }).Tests;
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(5, 1.5)]
    public void Many_failures_and_weights_get_the_chi_square_p_value(int units, double weight)
    {
        var rows = Simulate(Scheme.Complete(units), 0).Observations;
        var test = new LifeTest(rows.Select(row => Observation.Failed(row.Time, row.Stress, weight)));

        var link = Checks(Lognormal.Model, test, seed: 1).Link!;

        Assert.Null(link.SimulatedPValue);
        Near.Relative(Math.Exp(-link.Statistic / 2), link.PValue, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Examples.FamilyKeys), MemberType = typeof(Examples))]
    public void Every_family_gets_simulated_p_values_on_the_transformers(string family)
    {
        var model = Examples.Keyed(family).With(Acceleration.InversePower(14.4));
        var tests = Checks(model, Examples.Transformers("as-listed"), seed: 1).Tests;
        Assert.NotEmpty(tests);
        Assert.All(tests, test => Assert.InRange(test.SimulatedPValue!.Value.Value, 1e-4, 1));
    }

    [Theory]
    [InlineData(10, 2)]
    [InlineData(50, 0)]
    public void A_family_with_an_edge_is_not_simulated_on_intervals_nor_checked_on_many(int units, int expectedTests)
    {
        var rows = Simulate(Scheme.Complete(units), 0).Observations;
        var test = new LifeTest(rows.Select(row => Observation.FailedBetween(0.8 * row.Time, row.Time, row.Stress)));

        var tests = Checks(Family.PowerGeneralizedWeibull.With(Power), test, seed: 1).Tests;

        Assert.Equal(expectedTests, tests.Count);
        Assert.All(tests, each => Assert.Null(each.SimulatedPValue));
    }

    [Fact]
    public void A_replay_keeps_the_stop_time_however_many_survive()
    {
        Observation[] rows = [Observation.Failed(30, 20), Observation.Survived(50, 20, count: 1e6 - 1)];

        var replays = Replays(rows);

        Assert.All(replays, test => Assert.Equal(1e6, test.Units));
        Assert.All(replays, test => Near.Relative(50, test.Observations.Single(row => !row.IsFailure).Time, 1e-12));
        AssertMean(1e6 * Lognormal.At(20).FailureProbability(50), replays.Select(test => test.Failures));
    }

    [Fact]
    public void A_replay_keeps_removals_at_failures()
    {
        Observation[] rows = [.. LifeTest.Progressive([1, 2, 3], Scheme.Progressive(8, [4, 0, 1]), 20).Observations];
        Assert.All(Replays(rows), test => Assert.Equal([1, 4, 1, 1, 1], test.Observations.Select(row => row.Count)));
    }

    [Fact]
    public void A_replay_withdraws_the_share_that_was_withdrawn()
    {
        // Of the four that worked at 400, one left.
        Observation[] rows =
        [
            Observation.Failed(100, 20, count: 6),
            Observation.Survived(400, 20),
            Observation.Failed(900, 20, count: 3),
        ];
        AssertMean(10 * Lognormal.At(20).Reliability(400) / 4, Replays(rows).Select(test => 10 - test.Failures));
    }

    [Fact]
    public void A_replay_borrows_the_inspections_that_found_nothing()
    {
        Observation[] rows =
        [
            Observation.FailedBetween(400, 800, 20),
            Observation.Survived(800, 20, count: 9),
            Observation.FailedBetween(0, 300, 40, count: 5),
            Observation.FailedBetween(300, 600, 40, count: 5),
        ];

        var found = Replays(rows).SelectMany(test => test.At(20).Observations).Where(row => row.IsFailure);

        var intervals = found.Select(row => (Math.Round(row.Lower), Math.Round(row.Upper))).Distinct().Order();
        Assert.Equal([(0, 300), (300, 400), (400, 800)], intervals);
    }

    [Fact]
    public void A_replay_inspects_once_what_was_inspected_once()
    {
        Observation[] rows =
        [
            Observation.FailedBetween(0, 300, 20),
            Observation.Survived(300, 20, count: 3),
            Observation.FailedBetween(0, 700, 20, count: 6),
        ];

        var replays = Replays(rows);

        var life = Lognormal.At(20);
        var expected = 4 * life.FailureProbability(300) + 6 * life.FailureProbability(700);
        AssertMean(expected, replays.Select(test => test.Failures));
        Assert.All(replays.SelectMany(test => test.Observations), row => Assert.True(!row.IsFailure || row.Lower == 0));
    }

    private static ModelChecks Checks(LifeModel model, LifeTest test, long seed) =>
        ModelChecks.Of(model.Fit(test), seed, CancellationToken.None);

    private static LifeTest Simulate(Scheme scheme, int replication)
    {
        var plan = new TestPlan(Stresses.Select(stress => ((Stress)stress, scheme)));
        return Lognormal.Simulate(plan, new SeededRandom(1, 0, replication));
    }

    private static LifeTest[] Replays(Observation[] rows)
    {
        var test = new LifeTest(rows);
        var replay = new TestReplay(test, test.Levels, Lognormal);
        var random = new SeededRandom(1);
        return [.. Enumerable.Range(0, 2000).Select(_ => replay.Run(random))];
    }

    private static void AssertMean(double expected, IEnumerable<double> values)
    {
        var mean = Simulated.Mean(values);
        Near.Absolute(expected, mean.Value, 4 * mean.Error);
    }
}
