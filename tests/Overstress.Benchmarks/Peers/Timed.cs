using System.Diagnostics;
using System.Globalization;

namespace Overstress.Benchmarks;

/// <summary>A whole process: what it printed, how long it took, and the most memory it was seen to hold.</summary>
internal sealed record Timed(string Output, double Seconds, double Megabytes)
{
    public double[] Numbers =>
        [
            .. Output
                .Split((char[])[' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    public static Timed R(string script, params string[] args) =>
        Run("Rscript", [Path.Combine(AppContext.BaseDirectory, "Peers", script), .. args]);

    public static Timed Overstress(params string[] args) =>
        Run("dotnet", [Path.Combine(AppContext.BaseDirectory, "Overstress.Cli.dll"), .. args]);

    public static Timed Fastest(int runs, Func<Timed> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).MinBy(each => each.Seconds)!;

    /// <summary>
    /// The seconds for one call, in the fastest of several batches, after a second to let the compiler settle.
    /// </summary>
    public static double Call(int batch, Action work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 1; )
        {
            work();
        }

        return Enumerable
            .Range(0, 15)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                for (var i = 0; i < batch; i++)
                {
                    work();
                }

                return clock.Elapsed.TotalSeconds / batch;
            });
    }

    public static Timed Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the look.
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(output.Result, seconds, peak / 1e6)
            : throw new InvalidOperationException($"{string.Join(' ', start.ArgumentList)} failed: {error.Result}");
    }

    private static Timed Run(string program, string[] args) => Run(new ProcessStartInfo(program, args));
}
