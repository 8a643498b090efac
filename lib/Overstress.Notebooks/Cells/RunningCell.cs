using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;

namespace Overstress.Notebooks;

/// <summary>
/// Gives a cell under Jupyter a progress bar, and lets the interrupt button stop it.
/// A notebook's set-up ties this to the kernel.
/// </summary>
public static class RunningCell
{
    /// <summary>The number of SIGINT on Linux and macOS, under which the runtime lists its handlers.</summary>
    private const int InterruptSignal = 2;

    /// <summary>Stops the work of the cell that is running. Null between cells.</summary>
    private static CancellationTokenSource? running;

    /// <summary>Held for good, since a handler is removed when its registration is collected.</summary>
    private static PosixSignalRegistration? interruptHandler;

    /// <summary>
    /// Makes Jupyter's interrupt signal stop the running cell's work, where it would end the kernel.
    /// False if that was done before.
    /// </summary>
    public static bool CatchInterrupts()
    {
        if (interruptHandler is not null)
        {
            return false;
        }

        RemoveOtherInterruptHandlers();
        interruptHandler = PosixSignalRegistration.Create(PosixSignal.SIGINT, StopRunningCell);
        if (OperatingSystem.IsWindows())
        {
            var handle = Environment.GetEnvironmentVariable(InterruptEvent.Variable);
            InterruptEvent.Listen(handle, () => running?.Cancel());
        }

        return true;
    }

    /// <summary>Runs a cell under a <see cref="WorkWatch"/>.</summary>
    /// <param name="cell">Runs the cell.</param>
    /// <param name="show">
    /// Gets the bar's HTML, and whether it replaces an earlier one. The last is empty, and a short cell has none.
    /// </param>
    public static async Task Watch(Func<Task> cell, Action<string, bool>? show)
    {
        // Code that a cell submits in turn, as #!import does, is watched as a part of that cell.
        if (running is not null)
        {
            await cell();
            return;
        }

        // Never disposed: it holds no timer, and a signal may still reach it as the cell ends.
        running = new CancellationTokenSource();
        var watch = new WorkWatch(running.Token);
        WorkWatch.Current = watch;

        using var cellEnded = new ManualResetEventSlim();
        var following = Task.CompletedTask;
        if (show is not null)
        {
            // The work can fill the thread pool, so the bar has a thread of its own.
            var bar = new ProgressBar(watch, show, running.Token);
            following = Task.Factory.StartNew(() => bar.FollowUntil(cellEnded), TaskCreationOptions.LongRunning);
        }

        try
        {
            await cell();
        }
        finally
        {
            running = null;
            WorkWatch.Current = null;
            cellEnded.Set();
            await following;
        }
    }

    private static void StopRunningCell(PosixSignalContext signal)
    {
        // This cancels what the signal would otherwise do, which is to end the process.
        signal.Cancel = true;
        running?.Cancel();
    }

    // The kernel's web host shuts down on this signal, and .NET has no public way to remove another's handler.
    private static void RemoveOtherInterruptHandlers()
    {
        var privateStatic = BindingFlags.NonPublic | BindingFlags.Static;
        var field = typeof(PosixSignalRegistration).GetField("s_registrations", privateStatic);
        if (field?.GetValue(null) is not IDictionary handlersBySignal)
        {
            return;
        }

        lock (handlersBySignal)
        {
            var handlers = handlersBySignal[InterruptSignal] as IList;
            handlers?.Clear();
        }
    }
}
