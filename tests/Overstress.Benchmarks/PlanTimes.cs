using System.Globalization;

namespace Overstress.Benchmarks;

/// <summary>Each reference problem of <c>plan</c> as a whole process, simulation included, against its limit.</summary>
internal static class PlanTimes
{
    private const int Runs = 3;
    private const double UsualLimit = 2;
    private const double LongLimit = 5;

    private static readonly string[] LongProblems = ["budget", "robust-worst"];

    /// <summary>The exit code: 1 if a problem is over its limit.</summary>
    public static int Print()
    {
        Console.WriteLine("| Problem | Seconds | Limit | |");
        Console.WriteLine("|---|---|---|---|");
        var exitCode = 0;
        foreach (var path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plans"), "*.json").Order())
        {
            var name = Path.GetFileNameWithoutExtension(path);
            var limit = LongProblems.Contains(name) ? LongLimit : UsualLimit;
            var seconds = Timed.Fastest(Runs, () => Timed.Overstress("plan", path, "--json")).Seconds;
            var verdict = seconds < limit ? "within" : "OVER";
            Console.WriteLine(
                string.Create(CultureInfo.InvariantCulture, $"| {name} | {seconds:F2} | {limit} | {verdict} |")
            );
            exitCode = seconds < limit ? exitCode : 1;
        }

        return exitCode;
    }
}
