using MathNet.Numerics.RootFinding;

namespace Overstress.Benchmarks;

/// <summary>
/// How often each kind of 95% interval holds the true B10 life at use stress. It prints the table in docs/fitting.md.
/// </summary>
internal static class Coverage
{
    private const int Replications = 2000;

    public static void Print()
    {
        // Weibull lives with shape 2 and 0.7 eV, in equal groups at three temperatures.
        // The test stops when half are expected to have failed, or runs until all have.
        var truth = Family
            .Weibull.With(Acceleration.Arrhenius(50))
            .At(("scale", 20_000), (Quantity.ActivationEnergy, 0.7), ("shape", 2));
        double[] celsius = [80, 100, 120];
        var stop = Brent.FindRoot(
            time => celsius.Average(stress => truth.At(stress).FailureProbability(time)) - 0.5,
            1,
            1e5
        );
        int[] stopped = [7, 20, 67],
            complete = [3, 10, 33];
        StudyCell Cell(string name, Scheme scheme) =>
            new(truth, new(celsius.Select(stress => ((Stress)stress, scheme))), ("test", name));
        StudyCell[] cells =
        [
            .. stopped.Select(units => Cell("half fail", Scheme.TypeI(units, stop))),
            .. complete.Select(units => Cell("all fail", Scheme.Complete(units))),
        ];
        var (life, failures) = (
            Quantity.Life(10),
            StudyMethod.Statistic("failures", (sample, _) => sample.Test.Failures)
        );
        StudyMethod[] methods =
        [
            StudyMethod.LogWald(),
            StudyMethod.Profile(),
            StudyMethod.WeightedBootstrap(1000),
            StudyMethod.Bayes(sampler: Sampler.Default with { Chains = 1 }),
        ];
        var result = new Study(cells, [life], [failures, .. methods], Replications, seed: 1).Run();

        Console.WriteLine(
            "| Test | Mean failures | Wald | Profile | Bootstrap | Bayes | Tests with no maximum |\n"
                + "|---|---|---|---|---|---|---|"
        );
        foreach (var cell in cells)
        {
            var coverages = methods
                .Select(method => result[cell, method, life].Coverage)
                .Select(each => FormattableString.Invariant($"{100 * each.Value:F1} ± {100 * each.Error:F1}"));
            var meanFailures = result[cell, failures, life].Mean.Value;
            var withoutMaximum = result[cell, methods[1], life].Unusable;
            Console.WriteLine(
                FormattableString.Invariant(
                    $"| {cell["test"]} | {meanFailures:F1} | {string.Join(" | ", coverages)} | {withoutMaximum} |"
                )
            );
        }
    }
}
