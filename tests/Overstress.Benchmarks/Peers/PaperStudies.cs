namespace Overstress.Benchmarks;

/// <summary>
/// The three studies that take nearly all the papers' time, on a few of their cells. They use only what the library
/// made public in version 0.2.0, so that any build since can run them.
/// </summary>
internal static class PaperStudies
{
    private const long Seed = 20180101;
    private const int Resamples = 1000;

    /// <summary>Runs the study of notebook 1, 3 or 5, and gives each row's mean estimate and mean length.</summary>
    public static double[] Run(int notebook, int replications)
    {
        var study = notebook switch
        {
            1 => HalfLogistic(replications),
            3 => CompetingRisks(replications),
            5 => PowerGeneralizedWeibull(replications),
            _ => throw new ArgumentOutOfRangeException(nameof(notebook)),
        };
        return [.. study.Run().Rows.SelectMany(row => new[] { row.Mean.Value, row.MeanLength.Value })];
    }

    private static Study HalfLogistic(int replications)
    {
        var model = Family.GeneralizedHalfLogistic.With(Acceleration.Factor()).Fix("scale", 1);
        var power = Quantity.Parameter("power");
        var factor = Quantity.Parameter("factor");
        var first = model.At((power, 0.5), (factor, 2));
        var second = model.At((power, 2.5), (factor, 1.5));
        StudyCell[] cells =
        [
            Cell(first, units: 30, failures: 15, times: 1, RemovalPattern.Last),
            Cell(first, units: 50, failures: 40, times: 1, RemovalPattern.First),
            Cell(second, units: 20, failures: 10, times: 2, RemovalPattern.Middle),
            Cell(second, units: 30, failures: 25, times: 2, RemovalPattern.Spread),
        ];
        StudyMethod[] methods =
        [
            StudyMethod.Wald(0.9),
            StudyMethod.Percentile(Resamples, 0.9),
            StudyMethod.BootstrapT(Resamples, 0.9),
            StudyMethod.BootstrapT(Resamples, 0.9, mirrored: true),
            StudyMethod.Statistic("lost", (sample, _) => sample.Bootstrap(Resamples).Unusable.Total),
        ];
        return new Study(cells, [power, factor], methods, replications, Seed);

        static StudyCell Cell(ModelPoint truth, int units, int failures, int times, RemovalPattern pattern)
        {
            var atUse = Scheme.Progressive(units, failures, pattern);
            var accelerated = Scheme.Progressive(times * units, times * failures, pattern);
            return new StudyCell(truth, new TestPlan((0, atUse), (1, accelerated)));
        }
    }

    private static Study CompetingRisks(int replications)
    {
        Quantity[] quantities =
        [
            Quantity.Parameter("shape").OfCause("1"),
            Quantity.Parameter("shape").OfCause("2"),
            Quantity.ScaleToShape(200).OfCause("1"),
            Quantity.ScaleToShape(200).OfCause("2"),
            Quantity.ScaleToShape(250).OfCause("1"),
            Quantity.ScaleToShape(250).OfCause("2"),
        ];
        var model = Family.InverseWeibull.With(Acceleration.LevelByLevel(200, 250)).ForEachCause("1", "2");
        var truth = model.At(quantities.Zip([1.2, 0.8, 99.48, 33.12, 54.60, 12.18]));
        StudyMethod[] methods =
        [
            StudyMethod.Wald(),
            StudyMethod.NormalBootstrap(Resamples),
            StudyMethod.LogWald(),
            StudyMethod.Percentile(Resamples),
            StudyMethod.OfFit("shorter", IsBootstrapShorter),
        ];
        return new Study([Cell(40), Cell(60), Cell(80)], quantities, methods, replications, Seed);

        StudyCell Cell(int units) => new(truth, new TestPlan((200, Group(units * 3 / 5)), (250, Group(units * 2 / 5))));

        static Scheme Group(int units) => Scheme.BinomialRemovals(units, units * 3 / 4, 0.5);

        static (double, Interval?) IsBootstrapShorter(Replication sample, Quantity quantity)
        {
            var bootstrap = sample.Bootstrap(Resamples).NormalInterval(quantity).Limits;
            return (bootstrap.Length < sample.Fit[quantity].WaldInterval().Length ? 1 : 0, null);
        }
    }

    private static Study PowerGeneralizedWeibull(int replications)
    {
        var power = Quantity.Parameter("power");
        var rate = Quantity.Parameter("scale").Reciprocal();
        var shape = Quantity.Parameter("shape");
        var factor = Quantity.AccelerationFactor(70);
        var model = Family.PowerGeneralizedWeibull.With(Acceleration.By(Link.Exponential, use: 50));
        var truth = model.At((power, 0.9181), (rate, 1.0108), (shape, 1.102), (factor, 3.2102));
        var prior = new Prior(
            (power, Belief.Gamma(84.29, 91.81)),
            (rate, Belief.Gamma(102.17, 101.08)),
            (shape, Belief.Gamma(1214.4, 1102)),
            (factor, Belief.ShiftedExponential(1, 0.452))
        );
        var chain = Sampler.Default with { Chains = 1, Warmup = 1000, Draws = 10_000, Thinning = 1 };
        Loss[] losses = [Loss.SquaredError, Loss.Linex(-2), Loss.Linex(0.001), Loss.Linex(2)];
        StudyMethod[] methods =
        [
            StudyMethod.Wald(),
            StudyMethod.LogWald(),
            .. losses.Select(loss => StudyMethod.Bayes(prior, loss, 0.95, chain)),
        ];
        StudyCell[] cells =
        [
            Cell(units: [29, 16, 13, 7], failures: [25, 13, 11, 6], RemovalPattern.First),
            Cell(units: [35, 20, 15, 10], failures: [35, 20, 15, 10], RemovalPattern.Last),
            Cell(units: [45, 25, 20, 10], failures: [37, 20, 16, 8], RemovalPattern.Middle),
            Cell(units: [50, 30, 25, 15], failures: [44, 25, 21, 12], RemovalPattern.Last),
        ];
        return new Study(cells, [power, rate, shape, factor], methods, replications, Seed);

        StudyCell Cell(int[] units, int[] failures, RemovalPattern pattern)
        {
            Stress[] stresses = [70, 100, 120, 160];
            IEnumerable<Scheme> schemes = units.Zip(failures, (n, m) => Scheme.Progressive(n, m, pattern));
            return new StudyCell(truth, new TestPlan(stresses.Zip(schemes)));
        }
    }
}
