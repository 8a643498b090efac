using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace Overstress.Notebooks;

/// <summary>Gives a cell under Jupyter a progress bar, and lets the interrupt button stop it. <c>setup.csx</c> ties this to the kernel.</summary>
public static class RunningCell
{
    private const int InterruptSignal = 2;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.5);
    private static CancellationTokenSource? running;
    private static PosixSignalRegistration? interrupts;

    /// <summary>Makes Jupyter's interrupt signal stop the running cell's work, where it would end the kernel. False if that was done before.</summary>
    public static bool CatchInterrupts()
    {
        if (interrupts is not null)
        {
            return false;
        }

        // The kernel's web host shuts down on this signal, and .NET has no public way to remove another's handler.
        if (
            typeof(PosixSignalRegistration)
                .GetField("s_registrations", BindingFlags.NonPublic | BindingFlags.Static)
                ?.GetValue(null)
            is IDictionary handlers
        )
        {
            lock (handlers)
            {
                (handlers[InterruptSignal] as IList)?.Clear();
            }
        }

        interrupts = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            running?.Cancel();
        });
        return true;
    }

    /// <summary>Runs a cell under a <see cref="WorkWatch"/>.</summary>
    /// <param name="cell">Runs the cell.</param>
    /// <param name="show">Gets the bar's HTML, and whether it replaces an earlier one. The last is empty, and a short cell has none.</param>
    public static async Task Watch(Func<Task> cell, Action<string, bool>? show)
    {
        if (running is not null)
        {
            await cell();
            return;
        }

        // Never disposed: it holds no timer, and a signal may still reach it as the cell ends.
        running = new();
        var (watch, interrupted) = (WorkWatch.Current = new(running.Token), running.Token);
        using var ended = new ManualResetEventSlim();

        // The work can fill the thread pool, so the bar has a thread of its own.
        var bar = show is null
            ? Task.CompletedTask
            : Task.Factory.StartNew(() => Follow(watch, show, ended, interrupted), TaskCreationOptions.LongRunning);
        try
        {
            await cell();
        }
        finally
        {
            (running, WorkWatch.Current) = (null, null);
            ended.Set();
            await bar;
        }
    }

    private static void Follow(
        WorkWatch watch,
        Action<string, bool> show,
        ManualResetEventSlim ended,
        CancellationToken interrupted
    )
    {
        var (clock, shown) = (Stopwatch.StartNew(), false);
        while (!ended.Wait(Refresh, CancellationToken.None))
        {
            var progress = watch.Progress;
            if (clock.Elapsed > Patience && (shown || progress is not null || interrupted.IsCancellationRequested))
            {
                show(
                    interrupted.IsCancellationRequested
                        ? "<p class=\"os-progress\">Stopping. A loop of your own stops only when you restart the kernel.</p>"
                        : Bar(progress, clock.Elapsed),
                    shown
                );
                shown = true;
            }
        }

        if (shown)
        {
            show("", true);
        }
    }

    private static string Bar((string Name, double Share)? progress, TimeSpan elapsed) =>
        progress is var (name, share)
            ? FormattableString.Invariant(
                $"<p class=\"os-progress\"><progress value=\"{share:F3}\"></progress> {name}: {Math.Floor(100 * share)}%, {elapsed.TotalSeconds:F0} s</p>"
            )
            : FormattableString.Invariant(
                $"<p class=\"os-progress\"><progress></progress> Computing: {elapsed.TotalSeconds:F0} s</p>"
            );
}
