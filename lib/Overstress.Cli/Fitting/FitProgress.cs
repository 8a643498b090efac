using System.Diagnostics;
using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>
/// One line on a terminal that says how far the work has come. It appears once the work proves slow, rewrites itself,
/// and is rubbed out at the end.
/// </summary>
internal sealed class FitProgress : IDisposable
{
    /// <summary>For work that is quicker than this, the line would only flicker.</summary>
    private static readonly TimeSpan UsualDelay = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan RefreshInterval = TimeSpan.FromSeconds(0.25);

    private readonly TextWriter terminal;
    private readonly Func<(string Name, double Share)?> progress;
    private readonly ManualResetEventSlim workEnded = new();
    private readonly Thread follower;

    /// <param name="terminal">Where to write.</param>
    /// <param name="progress">Gives the work that is running and its share done, or null if none is counted.</param>
    /// <param name="delay">How long to wait before the first line.</param>
    public FitProgress(TextWriter terminal, Func<(string Name, double Share)?> progress, TimeSpan delay)
    {
        this.terminal = terminal;
        this.progress = progress;

        // A thread of its own, since the work keeps those of the pool busy.
        follower = new Thread(() => Follow(delay)) { IsBackground = true };
        follower.Start();
    }

    /// <summary>Does the work, with progress if standard error is a terminal. A log or a pipe gets none.</summary>
    public static T Showing<T>(TextWriter error, Func<T> work)
    {
        var isTerminal = error == Console.Error && !Console.IsErrorRedirected;
        if (!isTerminal)
        {
            return work();
        }

        var watch = new WorkWatch(CancellationToken.None);
        WorkWatch.Current = watch;
        try
        {
            using var line = new FitProgress(error, () => watch.Progress, UsualDelay);
            return work();
        }
        finally
        {
            WorkWatch.Current = null;
        }
    }

    public void Dispose()
    {
        workEnded.Set();
        follower.Join();
        workEnded.Dispose();
    }

    private void Follow(TimeSpan delay)
    {
        var clock = Stopwatch.StartNew();
        var width = 0;
        var pause = delay;
        while (!workEnded.Wait(pause))
        {
            var line = Line(clock.Elapsed);
            width = Math.Max(width, line.Length);
            terminal.Write($"\r{line.PadRight(width)}");
            pause = RefreshInterval;
        }

        if (width > 0)
        {
            terminal.Write($"\r{new string(' ', width)}\r");
        }
    }

    private string Line(TimeSpan elapsed)
    {
        var seconds = Invariant($"{elapsed.TotalSeconds:F0} s");
        if (progress() is not { } running)
        {
            return $"Fitting: {seconds}";
        }

        return Invariant($"{running.Name}: {Math.Floor(100 * running.Share)}%, {seconds}");
    }
}
