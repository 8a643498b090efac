using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// The shape that each estimator finds, and how often the 95% intervals of spacings hold the true B10 life at use
/// stress. It prints the table in docs/fitting.md.
/// </summary>
internal static class SpacingsCoverage
{
    private const int Replications = 1000;

    /// <summary>The bootstraps are slow, so their columns rest on the first tests of a row alone.</summary>
    private const int SlowReplications = 200;
    private const int Resamples = 99;
    private const long Seed = 2;

    public static void Print()
    {
        StudyCell[] settings =
        [
            Setting("3 × 3", Scheme.Complete(3)),
            Setting("3 × 5", Scheme.Complete(5)),
            Setting("3 × 10", Scheme.Complete(10)),
            Setting("3 × 20, half fail", Scheme.TypeII(20, 10)),
            Setting("3 × 33", Scheme.Complete(33)),
        ];
        Quantity shape = "shape";
        var b10 = Quantity.Life(10);
        StudyMethod[] estimators = [StudyMethod.LogWald(), StudyMethod.Spacings()];
        StudyMethod[] intervals = [StudyMethod.Spacings(), StudyMethod.Profile().BySpacings()];
        StudyMethod[] bootstraps =
        [
            StudyMethod.Percentile(Resamples).BySpacings(),
            StudyMethod.WeightedBootstrap(Resamples).BySpacings(),
        ];
        var shapes = new Study(settings, [shape], estimators, Replications, Seed).Run();
        var quick = new Study(settings, [b10], intervals, Replications, Seed).Run();
        var slow = new Study(settings, [b10], bootstraps, SlowReplications, Seed).Run();

        Console.WriteLine(
            "| Test | Shape by likelihood | Shape by spacings | Log-Wald | Profile | Replayed | Weighted |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var setting in settings)
        {
            var means = shapes.Rows.Where(row => row.Cell == setting).Select(row => Mean(row.Mean));
            var coverages = quick.Rows.Concat(slow.Rows).Where(row => row.Cell == setting).Select(Coverage);
            Console.WriteLine($"| {setting["test"]} | {string.Join(" | ", means.Concat(coverages))} |");
        }
    }

    private static StudyCell Setting(string name, Scheme scheme)
    {
        var plan = new TestPlan((80, scheme), (100, scheme), (120, scheme));
        return new StudyCell(Design.Weibull(shape: 2), plan, ("test", name));
    }

    private static string Mean(Simulated mean) => Invariant($"{mean.Value:F2}");

    private static string Coverage(Performance row) =>
        Invariant($"{100 * row.Coverage.Value:F1} ± {100 * row.Coverage.Error:F1}");
}
