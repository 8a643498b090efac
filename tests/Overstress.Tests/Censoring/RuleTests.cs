namespace Overstress.Tests;

/// <summary>Schemes given by a rule, in simulations, studies and the bootstrap.</summary>
public class RuleTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.None);
    private static readonly ModelPoint Truth = Weibull.At(("scale", 100), ("shape", 2));
    private static readonly ProgressiveScheme Planned = Scheme.Progressive(20, 8, RemovalPattern.Spread);

    private static readonly ModelPoint Stepped = Family
        .Lognormal.With(Acceleration.Step(40))
        .At(("scale", 100), ("sigma", 0.8), ("factor", 3));

    private static readonly ModelPoint TwoCauses = Weibull
        .ForEachCause(["wear", "shock"])
        .At(
            (Quantity.Parameter("scale").OfCause("wear"), 100),
            (Quantity.Parameter("shape").OfCause("wear"), 3),
            (Quantity.Parameter("scale").OfCause("shock"), 200),
            (Quantity.Parameter("shape").OfCause("shock"), 0.7)
        );

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void With_common_random_numbers_a_rule_gives_the_very_sample_of_the_scheme_that_it_describes()
    {
        var byRule = Scheme.Define(
            "progressive",
            units: 20,
            stop: now => now.Failures == 8,
            removeAtFailure: now => Planned.Removals[now.Failures - 1],
            times: [10, 30, 50]
        );
        (Scheme Plain, Scheme Ruled)[] pairs =
        [
            (Planned, byRule),
            (Planned, Planned.RemoveOnlyUntil(double.PositiveInfinity)),
            (Planned, Planned.StopAtLater(1e-30)),
            (Planned.FirstFailure(3), Planned.FirstFailure(3).StopAtEarlier(1e9)),
            (Scheme.TypeII(20, 8), Planned.RemoveOnlyUntil(0)),
            (Scheme.TypeI(20, 70), Scheme.Complete(20).StopAtEarlier(70)),
            (Scheme.Complete(20), Scheme.Define("never says stop", units: 20)),
        ];
        foreach (var truth in new[] { Truth, Stepped, TwoCauses })
        {
            foreach (var (plain, ruled) in pairs)
            {
                Assert.Equal(CommonRows(truth, plain), CommonRows(truth, ruled), AreAlike);
            }
        }
    }

    [Fact]
    public void Inspections_find_each_cause_as_often_as_its_cumulative_incidence_says()
    {
        const int Units = 20_000;
        var test = TwoCauses.Simulate(Scheme.Inspections(Units, [40, 90]), new SeededRandom(2));
        var life = TwoCauses.OnTest();
        var failures = test.Observations.Where(row => row.IsFailure).ToList();

        Assert.Equal(4, failures.Count);
        foreach (var row in failures)
        {
            var chance =
                life.CumulativeIncidence(row.Cause!, row.Upper) - life.CumulativeIncidence(row.Cause!, row.Lower);
            Near.Absolute(Units * chance, row.Count, 4 * Math.Sqrt(Units * chance));
        }
    }

    [Fact]
    public void A_random_rule_follows_the_seed_and_its_rows_pass_its_check()
    {
        var scheme = Scheme.Define(
            "coin",
            30,
            removeAtFailure: now => now.Random.Next(2),
            stop: now => now.Failures == 10
        );
        var test = Truth.Simulate(scheme, new SeededRandom(3));

        Assert.Equal(test.Observations, Truth.Simulate(scheme, new SeededRandom(3)).Observations);
        Assert.NotNull(Truth.Simulate(scheme, new SeededRandom(4)).WithPlan(scheme).Plan);
        Assert.Throws<InvalidInputException>(() =>
            Truth.Simulate(Scheme.Complete(30), new SeededRandom(4)).WithPlan(scheme)
        );
    }

    [Fact]
    public void The_bootstrap_and_the_model_checks_replay_the_rule()
    {
        var scheme = Planned.RemoveOnlyUntil(40);
        var test = Truth.Simulate(scheme, new SeededRandom(5));
        var fit = Weibull.Fit(test);
        var checks = new TestReplay(test, test.Levels, fit.Point);
        foreach (var draw in new[] { Resampling.Replay(fit, plan: null).Draw, checks.Run })
        {
            var random = new SeededRandom(6);
            var resamples = Enumerable.Range(0, 50).Select(_ => draw(random).WithPlan(scheme));
            var lastRemovals = resamples.Select(resample => resample.Observations[^1].Count);
            Assert.True(lastRemovals.Distinct().Count() > 2);
        }
    }

    [Fact]
    public void The_bootstrap_counts_resamples_with_no_failures()
    {
        const int Resamples = 2000;
        var rows = new LifeTest([Observation.Failed(12), Observation.Survived(30, count: 5)]);
        var test = rows.WithPlan(Scheme.TypeII(6, 2).StopAtEarlier(30));
        var bootstrap = Family
            .Exponential.With(Acceleration.None)
            .Fit(test)
            .Bootstrap(Resamples, 1, null, Cancellation);

        // The estimated mean life is the total time on test, 162.
        var chance = Math.Exp(-6 * 30 / 162.0);
        Near.Absolute(Resamples * chance, bootstrap.WithoutFailures, 4 * Math.Sqrt(Resamples * chance * (1 - chance)));
        Assert.Equal(bootstrap.WithoutFailures, bootstrap.Unusable.Total);
        Assert.Contains($"{bootstrap.WithoutFailures} had no failures", bootstrap.Rule);
    }

    [Fact]
    public void A_study_counts_tests_with_no_failures_as_unusable()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 100));
        StudyCell[] cells = [new(truth, Scheme.TypeII(6, 2).StopAtEarlier(30))];
        var study = new Study(cells, ["scale"], [StudyMethod.Percentile(20)], replications: 100, seed: 1);
        var empty = Enumerable
            .Range(0, 100)
            .Count(index => study.Replication(0, index, Cancellation).Test.Failures == 0);

        Assert.True(empty > 0);
        Assert.Equal(empty, study.Run(null, Cancellation).Rows[0].Unusable.Total);
    }

    [Fact]
    public void A_test_that_is_stopped_by_the_clock_lasts_exactly_until_then() =>
        Assert.Equal(200, Truth.Simulate(Scheme.Inspections(1000, [200]), new SeededRandom(1)).Duration);

    [Fact]
    public void A_faulty_rule_is_named_with_the_moment_and_a_remedy()
    {
        int[] tooShort = [1];
        AssertRefused("'greedy' removes 7 at failure 2", Scheme.Define("greedy", 10, removeAtFailure: _ => 7));
        AssertRefused("Make removeAtTime give", Scheme.Define("minus", 10, times: [1], removeAtTime: _ => -1));
        AssertRefused("'endless' never stops", Scheme.Define("endless", 10, times: [1, 2], inspected: true));

        var throwing = Scheme.Define("short", 10, removeAtFailure: now => tooShort[now.Failures - 1]);
        var error = AssertRefused("removeAtFailure threw IndexOutOfRangeException at failure 2", throwing);
        Assert.IsType<IndexOutOfRangeException>(error.InnerException);
    }

    [Fact]
    public void A_scheme_that_cannot_be_run_is_refused_at_once()
    {
        var endless = Enumerable.Range(1, int.MaxValue - 1).Select(hour => (double)hour);
        Func<Scheme>[] mistakes =
        [
            () => Scheme.Define("none", units: 0),
            () => Scheme.Define("endless", 5, times: endless),
            () => Scheme.Define("backwards", 5, times: [2, 1]),
            () => Scheme.Define("no times", 5, removeAtTime: _ => 1),
            () => Scheme.Define("unseen", 5, removeAtFailure: _ => 1, times: [1], inspected: true),
            () => Planned.StopAtEarlier(double.NaN),
            () => Planned.StopAtEarlier(10, minimumFailures: 8),
            () => Planned.StopAtLater(0),
            () => Planned.RemoveOnlyUntil(10, finalTime: 10),
            () => Scheme.Inspections(5, []),
            () => Scheme.Inspections(5, [1, 2], removals: [6]),
            () => Scheme.Inspections(5, [1, 2], removals: [1, 1]),
            () => Scheme.Inspections(5, [1, 2], shares: [25]),
            () => Scheme.Inspections(5, [1, 2], removals: [1], shares: [0.5]),
        ];
        Assert.All(mistakes, mistake => Assert.Throws<InvalidInputException>(mistake));
    }

    [Fact]
    public void Methods_that_a_rule_cannot_support_say_what_to_do()
    {
        var scheme = Planned.StopAtLater(50);
        var fit = Weibull.Fit(Truth.Simulate(scheme, new SeededRandom(1)));

        Assert.Contains("in a Study", MessageOf(() => Truth.ExpectedInformation(scheme)));
        Assert.Contains("in a Study", MessageOf(() => scheme.ChanceOfEndingBy(60, Truth.OnTest())));
        Assert.Contains("probability plot", MessageOf(() => fit.KolmogorovSmirnov(10, 1, Cancellation)));
    }

    private static string MessageOf(Func<object> call) => Assert.Throws<InvalidInputException>(call).Message;

    private static InvalidInputException AssertRefused(string words, Scheme scheme)
    {
        var study = new Study(
            [new StudyCell(Truth, scheme)],
            ["shape"],
            [StudyMethod.Wald()],
            replications: 4,
            seed: 1
        );
        var error = Assert.Throws<InvalidInputException>(() => study.Run(null, Cancellation));
        Assert.Contains(words, error.Message);
        return error;
    }

    private static List<Observation> CommonRows(ModelPoint truth, Scheme scheme)
    {
        var cell = new StudyCell(truth, scheme);
        return [.. Enumerable.Range(0, 5).SelectMany(seed => new CommonSample(cell, seed).Simulate().Observations)];
    }

    private static bool AreAlike(Observation x, Observation y) =>
        (x.IsFailure, x.Count, x.Cause) == (y.IsFailure, y.Count, y.Cause) && Math.Abs(x.Time / y.Time - 1) < 1e-8;
}
