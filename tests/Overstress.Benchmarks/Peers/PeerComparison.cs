using System.Diagnostics;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// Runs ours and R's on the same data, checks that the answers agree, and prints the tables of docs/performance.md.
/// </summary>
internal sealed class PeerComparison : IDisposable
{
    private static readonly LifeModel Model = Family.Weibull.With(Acceleration.InversePower(14.4));
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("overstress-peers");

    public void Print(bool withNotebooks)
    {
        Console.WriteLine(
            $"Vectors of {System.Numerics.Vector<double>.Count} doubles, {Environment.ProcessorCount} cores.\n"
        );
        string[] profiles = withNotebooks ? ["quick", "paper"] : [];
        foreach (var profile in profiles)
        {
            var run = Timed.Overstress("run", "--profile", profile, "--check", "--out", Scratch("out"));
            Console.WriteLine(Invariant($"All notebooks, {profile} profile, all cores: {run.Seconds:F0} s"));
        }

        // From here on one core is compared with one core. Child processes inherit this.
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            Process.GetCurrentProcess().ProcessorAffinity = 1;
        }

        var (large, tenth) = (Simulated(1_000_000), Simulated(100_000));
        Console.WriteLine("\n| Work | Ours | Peer | Ratio |\n|---|---|---|---|");
        Fit("Weibull fit of the transformer data", Transformers.File(), "small", "survreg.fit", batch: 5000);
        Fit("The same model on a million units", large, "large", "survreg", batch: 1);
        Posterior();
        WholeProcess("`overstress fit` on the transformer file, whole process", Transformers.File(), runs: 7);
        WholeProcess("The same on a million rows", large, runs: 2);

        Console.WriteLine("\n| Work | Time | Peak memory |\n|---|---|---|");
        foreach (
            var (name, run) in new (string, Func<Timed>)[]
            {
                ("`fit`, 30 units", () => OurFit(Transformers.File())),
                ("`fit`, 100,000 units", () => OurFit(tenth)),
                ("`fit`, 1 million units", () => OurFit(large)),
                ("`fit`, 10 million units", () => OurFit(Simulated(10_000_000))),
                ("`simulate`, 100,000 replications", () => Study(100_000)),
                ("`simulate`, 1 million replications", () => Study(1_000_000)),
            }
        )
        {
            var timed = run();
            Console.WriteLine(Invariant($"| {name} | {Duration(timed.Seconds)} | {timed.Megabytes:F0} MB |"));
        }
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private static void Fit(string work, string file, string task, string peer, int batch)
    {
        // From the rows, so that grouping them and taking their logarithms counts.
        Observation[] rows = [.. LifeTest.Read(file).Observations];
        var (seconds, fit) = (Timed.Call(batch, () => _ = Model.Fit(new(rows)).Parameters), Model.Fit(new(rows)));
        var theirs = Timed.R("peers.R", task, file).Numbers;
        Agree(work, fit.LogLikelihood, theirs[1], 1e-9 * Math.Abs(theirs[1]));
        Agree(work, fit["slope"].StandardError, theirs[2], 1e-4 * theirs[2]);
        Row(work, Duration(seconds), $"`{peer}`, {Duration(theirs[0])}", theirs[0] / seconds);
    }

    private static void Posterior()
    {
        var (test, posterior) = (Transformers.Read(), (Posterior?)null);
        Prior NewPrior() =>
            new(
                (Quantity.Scale(40), Belief.Lognormal(0, 10)),
                ("slope", Belief.Normal(0, 20)),
                ("shape", Belief.Lognormal(0, 2))
            );
        var seconds = Timed.Call(1, () =>
            posterior = Model.Posterior(test, NewPrior(), seed: 1, Sampler.Default with { Chains = 1, Draws = 50_000 })
        );
        var (rate, life) = (
            posterior!.Parameters.Append(posterior.Life(10)).Min(margin => margin.Diagnostics.BulkEss) / seconds,
            posterior.Life(10).MeanOfLog
        );
        var (metropolis, jags) = (
            Timed.R("peers.R", "mcmcpack", Transformers.File()).Numbers,
            Timed.R("peers.R", "jags", Transformers.File()).Numbers
        );
        Array.ForEach([metropolis, jags], theirs =>
            Agree("The posterior mean of log B10", life.Value, theirs[1], 4 * double.Hypot(life.Error, theirs[2]))
        );
        Row(
            "Its posterior: least bulk effective draws a second",
            Invariant($"{rate:N0}"),
            Invariant($"MCMCpack {metropolis[0]:N0}; JAGS {jags[0]:N0}"),
            rate / Math.Max(metropolis[0], jags[0])
        );
    }

    private static void WholeProcess(string work, string file, int runs)
    {
        var (ours, theirs) = (
            Timed.Fastest(runs, () => OurFit(file)),
            Timed.Fastest(runs, () => Timed.R("fit.R", file))
        );
        var json = JsonNode.Parse(ours.Output)!;
        Agree(work, (double)json["logLikelihood"]!, theirs.Numbers[0], 1e-9 * Math.Abs(theirs.Numbers[0]));
        Agree(work, (double)json["lives"]![0]!["estimate"]!, theirs.Numbers[1], 1e-4 * theirs.Numbers[1]);
        Row(work, Duration(ours.Seconds), $"`Rscript`, {Duration(theirs.Seconds)}", theirs.Seconds / ours.Seconds);
    }

    // With the default intervals, so ours also profiles every answer and tests the shape and the link.
    private static Timed OurFit(string file) =>
        Timed.Overstress("fit", file, "--dist", "weibull", "--link", "power", "--use", "14.4", "--json");

    private static void Agree(string work, double ours, double theirs, double tolerance)
    {
        if (!(Math.Abs(ours - theirs) <= tolerance))
        {
            throw new InvalidOperationException(Invariant($"{work}: ours is {ours}, and the peer's is {theirs}."));
        }
    }

    private static void Row(string work, string ours, string peer, double ratio) =>
        Console.WriteLine(
            Invariant($"| {work} | {ours} | {peer} | {ratio.ToString(ratio < 10 ? "F1" : "F0", null)}× |")
        );

    private static string Duration(double seconds) =>
        seconds < 1e-3 ? Invariant($"{seconds * 1e6:G3} µs")
        : seconds < 1 ? Invariant($"{seconds * 1e3:G3} ms")
        : Invariant($"{seconds:G3} s");

    private string Scratch(string name) => Path.Combine(scratch.FullName, name);

    /// <summary>A file of units like the transformers, each with its own time of failure or of removal.</summary>
    private string Simulated(int units)
    {
        var (truth, random, path) = (
            Model.Fit(Transformers.Read()).Point,
            new SeededRandom(1),
            Scratch($"{units}.csv")
        );
        double[] stresses = [35.4, 42.4, 46.7];
        var lives = Array.ConvertAll(stresses, stress => truth.At(stress));
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, units)
                .Select(unit =>
                {
                    var (life, removal) = (lives[unit % 3].Life(100 * random.NextDouble()), 1000 * random.NextDouble());
                    return Invariant($"{Math.Min(life, removal):G12},{(life <= removal ? 1 : 0)},{stresses[unit % 3]}");
                })
                .Prepend("time,status,stress")
        );
        return path;
    }

    private Timed Study(int replications)
    {
        File.WriteAllText(
            Scratch("study.json"),
            Invariant(
                $$"""
                { "version": 1, "seed": 1, "replications": {{replications}},
                  "model": { "family": "weibull" }, "quantities": { "shape": "shape" },
                  "truth": { "scale": 1, "shape": 2 }, "methods": [{ "method": "wald" }],
                  "cells": [{ "plan": [{ "units": 30, "failures": 20 }] }] }
                """
            )
        );
        return Timed.Overstress("simulate", Scratch("study.json"), "--out", Scratch($"study-{replications}"));
    }
}
