using System.Diagnostics;

namespace Overstress.Cli.Simulating;

/// <summary>A line now and then, as suits a batch job's log.</summary>
internal sealed class ProgressLog(TextWriter error, string name) : IProgress<double>
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);
    private readonly Stopwatch sinceLastLine = new();

    public void Report(double value)
    {
        var isFirst = !sinceLastLine.IsRunning;
        var isLast = value == 1;
        if (!isFirst && !isLast && sinceLastLine.Elapsed <= Interval)
        {
            return;
        }

        var percent = Math.Floor(100 * value);
        var state = isFirst && value > 0 ? "already saved" : "done";
        error.WriteLine(FormattableString.Invariant($"{name}: {percent}% {state}"));
        sinceLastLine.Restart();
    }
}
