namespace Overstress.Tests;

/// <summary>Common random numbers must be common, and must leave each cell's distribution as it was.</summary>
public class CommonSampleTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.Factor());
    private static readonly ModelPoint OneCause = Weibull.At(("scale", 100), ("shape", 2), ("factor", 3));

    private static readonly ModelPoint TwoCauses = LifeModel
        .Competing(("wear", Weibull), ("shock", Weibull))
        .At(
            (Quantity.Parameter("scale").OfCause("wear"), 100),
            (Quantity.Parameter("shape").OfCause("wear"), 3),
            (Quantity.Parameter("factor").OfCause("wear"), 2),
            (Quantity.Parameter("scale").OfCause("shock"), 200),
            (Quantity.Parameter("shape").OfCause("shock"), 0.7),
            (Quantity.Parameter("factor").OfCause("shock"), 4)
        );

    private static readonly Scheme[] Schemes =
    [
        Scheme.Complete(9),
        Scheme.TypeII(30, 8),
        Scheme.Progressive(25, 11, RemovalPattern.First),
        Scheme.Progressive(20, 7, RemovalPattern.Spread).FirstFailure(3),
        Scheme.BinomialRemovals(24, 10, 0.3),
        Scheme.BinomialRemovals(24, 10, 0),
        Scheme.BinomialRemovals(24, 10, 1),
        Scheme.TypeI(30, 90),
    ];

    [Fact]
    public void Every_group_of_every_cell_is_made_from_the_same_exponentials()
    {
        var study = StudyOf(
            from truth in new[] { OneCause, TwoCauses }
            from low in Schemes
            from high in Schemes
            select new StudyCell(truth, new TestPlan((0, low), (1, high)))
        );
        for (var replication = 0; replication < 3; replication++)
        {
            var reference = study.Replication(0, replication);
            Assert.NotEqual(Exponentials(reference, 0)[0], Exponentials(reference, 1)[0], 6);
            for (var cell = 1; cell < study.Cells.Count; cell++)
            {
                var sample = study.Replication(cell, replication);
                Assert.Equal(reference.Seed, sample.Seed);
                foreach (var stress in new[] { 0, 1 })
                {
                    var pairs = Exponentials(reference, stress).Zip(Exponentials(sample, stress)).ToList();
                    Assert.NotEmpty(pairs);
                    Assert.All(pairs, pair => Assert.Equal(pair.First, pair.Second, 1e-8));
                }
            }
        }
    }

    [Fact]
    public void The_streams_keep_their_names_so_that_a_seed_keeps_its_samples()
    {
        var plan = new TestPlan((0, Scheme.Complete(4)), (1, Scheme.BinomialRemovals(9, 3, 0.5)));
        var sample = StudyOf([new StudyCell(TwoCauses, plan)]).Replication(cell: 0, replication: 5);

        var root = new SeededRandom(seed: 3, cell: -7, replication: 5);
        Assert.Equal(root.NextInt64(), sample.Seed);
        var failures = new SeededRandom(root.NextInt64(), cell: 1, replication: 0);
        Assert.All(Exponentials(sample, stress: 1), each => Assert.Equal(-Math.Log(failures.NextDouble()), each, 1e-8));
    }

    [Fact]
    public void A_shorter_test_has_the_first_failures_and_causes_of_a_longer_one()
    {
        Scheme[] schemes = [Scheme.Complete(30), Scheme.TypeII(30, 12), Scheme.TypeI(30, 70)];
        var study = StudyOf(schemes.Select(scheme => new StudyCell(TwoCauses, scheme)));
        var complete = Failures(study.Replication(0, 0).Test);
        Assert.Equal(2, complete.DistinctBy(failure => failure.Cause).Count());
        Assert.Equal(complete.Take(12), Failures(study.Replication(1, 0).Test));
        Assert.Equal(complete.Where(failure => failure.Time <= 70), Failures(study.Replication(2, 0).Test));
    }

    [Fact]
    public void A_higher_removal_probability_only_brings_removals_forward()
    {
        double[] probabilities = [0, 0.1, 0.4, 1];
        var study = StudyOf(probabilities.Select(p => new StudyCell(OneCause, Scheme.BinomialRemovals(30, 10, p))));
        for (var replication = 0; replication < 50; replication++)
        {
            var atRisk = Enumerable.Range(0, 4).Select(cell => AtRisk(study.Replication(cell, replication))).ToArray();
            Assert.Equal(Scheme.TypeII(30, 10).AtRisk, atRisk[0]);
            Assert.Equal(Scheme.Progressive(30, 10, RemovalPattern.First).AtRisk, atRisk[3]);
            Assert.All(atRisk[1].Zip(atRisk[2]), pair => Assert.True(pair.First >= pair.Second));
        }

        static IReadOnlyList<int> AtRisk(Replication sample) =>
            ((ProgressiveScheme)sample.Test.Plan!.Groups[0].Scheme).AtRisk;
    }

    [Fact]
    public void Each_cell_has_the_distribution_that_it_has_with_its_own_numbers()
    {
        StudyCell[] cells =
        [
            .. from truth in new[] { OneCause, TwoCauses }
            from scheme in Schemes
            select new StudyCell(truth, new TestPlan((1, scheme))),
        ];
        StudyMethod[] statistics =
        [
            Total("time on test", row => row.Time),
            Total("failures", row => row.IsFailure ? 1 : 0),
            Total("shocks", row => row.Cause == "shock" ? 1 : 0),
            Total("time of shocks", row => row.Cause == "shock" ? row.Time : 0),
            Total("time of removals", row => row.IsFailure ? 0 : row.Time),
        ];
        var own = new Study(cells, [Quantity.Life(10)], statistics, 1500, seed: 1).Run();
        var common = new Study(cells, [Quantity.Life(10)], statistics, 1500, seed: 1) { CommonRandomNumbers = true };
        foreach (var (expected, actual) in own.Rows.Zip(common.Run().Rows))
        {
            Assert.Equal(
                expected.Mean.Value,
                actual.Mean.Value,
                4 * double.Hypot(expected.Mean.Error, actual.Mean.Error)
            );
        }

        static StudyMethod Total(string name, Func<Observation, double> of) =>
            StudyMethod.Statistic(name, (sample, _) => sample.Test.Observations.Sum(row => row.Count * of(row)));
    }

    private static Study StudyOf(IEnumerable<StudyCell> cells) =>
        new(cells, [Quantity.Life(10)], [StudyMethod.Wald()], replications: 50, seed: 3) { CommonRandomNumbers = true };

    private static List<(double Time, string? Cause)> Failures(LifeTest test) =>
        [.. test.Observations.Where(row => row.IsFailure).Select(row => (Math.Round(row.Time, 8), row.Cause))];

    /// <summary>The gaps in true cumulative hazard between failures, times the units at risk.</summary>
    private static List<double> Exponentials(Replication sample, double stress)
    {
        var life = sample.Cell.Truth.OnTest(stress);
        var test = sample.Test.At(stress);
        var atRisk = test.Units;
        var hazardBefore = 0.0;
        List<double> exponentials = [];
        foreach (var row in test.Observations)
        {
            if (row.IsFailure)
            {
                var hazard = life.CumulativeHazard(row.Time);
                exponentials.Add(atRisk * (hazard - hazardBefore));
                hazardBefore = hazard;
            }

            atRisk -= row.Count;
        }

        return exponentials;
    }
}
