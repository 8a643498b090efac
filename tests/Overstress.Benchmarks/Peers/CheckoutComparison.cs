using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>Times the papers with this build and with that of another checkout, turn about in one run.</summary>
/// <param name="checkout">A checkout in which <c>lib/Overstress.Cli</c> has been built for release.</param>
internal sealed class CheckoutComparison(string checkout)
{
    private const int Rounds = 5;
    private const int Replications = 20;

    /// <summary>Far above rounding, and far below what another sample or another chain would change.</summary>
    private const double Tolerance = 1e-5;

    private static readonly int[] StudyNotebooks = [1, 3, 5];
    private static readonly string[] Papers = ["1", "2", "3", "4", "5"];

    private readonly string otherBuild = Path.GetFullPath(
        "lib/Overstress.Cli/bin/Release/net10.0",
        Path.GetFullPath(checkout)
    );

    /// <returns>The exit code.</returns>
    public int Print(bool withNotebooks)
    {
        if (!File.Exists(Path.Combine(otherBuild, "Overstress.Cli.dll")))
        {
            Console.Error.WriteLine(
                $"There is no build in {otherBuild}. Run 'dotnet build -c Release lib/Overstress.Cli' in {checkout}."
            );
            return 2;
        }

        Console.WriteLine(
            $"Vectors of {System.Numerics.Vector<double>.Count} doubles, {Environment.ProcessorCount} cores.\n"
        );
        Console.WriteLine("| Work | The other build | This one | Ratio |\n|---|---|---|---|");
        var other = OtherStudies();
        foreach (var notebook in StudyNotebooks)
        {
            if (!CompareStudy(notebook, other))
            {
                Console.Error.WriteLine($"The two builds give different results in the study of notebook {notebook}.");
                return 1;
            }
        }

        if (withNotebooks)
        {
            ComparePapers();
        }

        return 0;
    }

    private static bool CompareStudy(int notebook, Func<int, int, double[]> other)
    {
        // These runs also let the compiler settle.
        var results = other(notebook, Replications).Zip(PaperStudies.Run(notebook, Replications));
        var different = results.Index().Where(result => !Agree(result.Item.First, result.Item.Second)).ToList();
        foreach (var (index, (there, here)) in different)
        {
            Console.Error.WriteLine(Invariant($"Result {index} is {there:G9} there and {here:G9} here."));
        }

        if (different.Count > 0)
        {
            return false;
        }

        var theirs = double.PositiveInfinity;
        var ours = double.PositiveInfinity;
        for (var round = 0; round < Rounds; round++)
        {
            theirs = Math.Min(theirs, ProcessorSeconds(() => other(notebook, Replications)));
            ours = Math.Min(ours, ProcessorSeconds(() => PaperStudies.Run(notebook, Replications)));
        }

        PrintRow($"Part of the study of notebook {notebook}, processor time", theirs, ours);
        return true;
    }

    private static bool Agree(double x, double y)
    {
        // A log-Wald length can be e to the power of hundreds, which multiplies its rounding error by that power.
        var magnification = Math.Max(1, Math.Log(Math.Abs(x)));
        return x.Equals(y) || Math.Abs(x - y) <= Tolerance * magnification * Math.Abs(x);
    }

    private static double ProcessorSeconds(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static void PrintRow(string work, double theirs, double ours) =>
        Console.WriteLine(Invariant($"| {work} | {theirs:G3} s | {ours:G3} s | {theirs / ours:F2}× |"));

    /// <summary>The seconds that a build takes over the papers of the checkout that holds the folder.</summary>
    private static double RunPapers(string build, string folder)
    {
        var pages = Directory.CreateTempSubdirectory("overstress-against");
        try
        {
            string[] args =
            [
                Path.Combine(build, "Overstress.Cli.dll"),
                "run",
                .. Papers,
                "--profile",
                "paper",
                "--out",
                pages.FullName,
            ];
            return Timed.Run(new ProcessStartInfo("dotnet", args) { WorkingDirectory = folder }).Seconds;
        }
        finally
        {
            pages.Delete(recursive: true);
        }
    }

    private void ComparePapers()
    {
        var theirs = RunPapers(otherBuild, checkout);
        var ours = RunPapers(AppContext.BaseDirectory, Environment.CurrentDirectory);
        PrintRow("The five papers at the paper profile, in one command", theirs, ours);
    }

    /// <summary><see cref="PaperStudies.Run"/>, in a second copy of this program that has the other library.</summary>
    private Func<int, int, double[]> OtherStudies()
    {
        var context = new OtherLibrary(Path.Combine(otherBuild, "Overstress.dll"));
        var copy = context.LoadFromAssemblyPath(typeof(PaperStudies).Assembly.Location);
        var run = copy.GetType(typeof(PaperStudies).FullName!)!.GetMethod(nameof(PaperStudies.Run))!;
        return run.CreateDelegate<Func<int, int, double[]>>();
    }

    /// <summary>Answers with this file whichever version of the library is asked for.</summary>
    private sealed class OtherLibrary(string path) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == Path.GetFileNameWithoutExtension(path) ? LoadFromAssemblyPath(path) : null;
    }
}
