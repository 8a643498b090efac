using System.Diagnostics;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// Times the study of a typical paper: maximum likelihood, spacings and Bayes, in 20 settings of 1000 replications.
/// </summary>
internal static class ThreeEstimators
{
    private const int Replications = 1000;
    private const long Seed = 1;

    /// <summary>The usual least effective sample size for a posterior summary to be trusted.</summary>
    private const double EnoughDraws = 400;

    /// <summary>The first replications of each setting have their chains examined, after the clock has stopped.</summary>
    private const int ChainsExamined = 25;

    private static readonly Sampler OneChain = Sampler.Default with { Chains = 1, Warmup = 1000, Draws = 2000 };

    public static void Print()
    {
        Quantity[] quantities = ["shape", "slope", Quantity.Life(10)];
        StudyMethod[] methods = [StudyMethod.LogWald(), StudyMethod.Spacings(), StudyMethod.Bayes(sampler: OneChain)];
        var study = new Study(Settings(), quantities, methods, Replications, Seed) { CommonRandomNumbers = true };

        var clock = Stopwatch.StartNew();
        var before = Environment.CpuUsage.TotalTime;
        var result = study.Run();
        var processorTime = Environment.CpuUsage.TotalTime - before;
        clock.Stop();

        Console.WriteLine(
            Invariant($"{study.Cells.Count} settings, {Replications} replications, {methods.Length} estimators: ")
                + Invariant($"{clock.Elapsed.TotalSeconds:F1} s on {Environment.ProcessorCount} cores, ")
                + Invariant($"{processorTime.TotalSeconds:F1} s of processor time.")
        );
        foreach (var method in methods)
        {
            PrintQuality(method, [.. result.Rows.Where(row => row.Method == method)]);
        }

        PrintEffectiveDraws(study);
    }

    /// <summary>Five sizes by four schemes, for Weibull lives at three voltages.</summary>
    private static List<StudyCell> Settings()
    {
        var model = Family.Weibull.With(Acceleration.InversePower(use: 10));
        var truth = model.At(("scale", 1000), ("slope", -3), ("shape", 1.5));
        List<StudyCell> settings = [];
        foreach (var units in new[] { 10, 20, 30, 40, 50 })
        {
            var failures = units * 7 / 10;
            (string Name, Scheme Scheme)[] schemes =
            [
                ("complete", Scheme.Complete(units)),
                ("first", Scheme.Progressive(units, failures, RemovalPattern.First)),
                ("last", Scheme.Progressive(units, failures, RemovalPattern.Last)),
                ("binomial", Scheme.BinomialRemovals(units, failures, probability: 0.2)),
            ];
            foreach (var (name, scheme) in schemes)
            {
                var plan = new TestPlan((15, scheme), (20, scheme), (30, scheme));
                settings.Add(new StudyCell(truth, plan, ("n", plan.Units), ("scheme", name)));
            }
        }

        return settings;
    }

    private static void PrintQuality(StudyMethod method, Performance[] rows)
    {
        var least = rows.Min(row => row.Coverage.Value);
        var most = rows.Max(row => row.Coverage.Value);
        var unusable = rows.Max(row => row.Unusable.Total);
        Console.WriteLine(
            Invariant($"{method}: coverage {100 * least:F1} to {100 * most:F1}%; ")
                + Invariant($"at most {unusable} unusable samples in a setting.")
        );
    }

    /// <summary>For each chain examined, the least effective sample size of any quantity, bulk or tail.</summary>
    private static void PrintEffectiveDraws(Study study)
    {
        var sizes = new double[study.Cells.Count * ChainsExamined];
        Cores.For(sizes.Length, index =>
        {
            var sample = study.Replication(index / ChainsExamined, index % ChainsExamined);
            var posterior = sample.Posterior(sampler: OneChain);
            var diagnostics = study.Quantities.Select(quantity => posterior[quantity].Diagnostics);
            sizes[index] = diagnostics.Min(each => Math.Min(each.BulkEss, each.TailEss));
        });

        Array.Sort(sizes);
        var tooFew = sizes.Count(size => size < EnoughDraws);
        Console.WriteLine(
            Invariant($"Least effective sample size in {sizes.Length} chains of {OneChain.Draws} draws: ")
                + Invariant($"median {sizes[sizes.Length / 2]:F0}, lowest {sizes[0]:F0}; {tooFew} under {EnoughDraws}.")
        );
    }
}
