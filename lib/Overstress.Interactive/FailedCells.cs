using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace Overstress.Interactive;

/// <summary>
/// Keeps a mistake in one cell from giving a stale answer in another. Left alone, the kernel would run the cells that
/// are queued behind it, on the values that its variables had before.
/// </summary>
internal sealed class FailedCells
{
    private const string QueuedMessage =
        "Not run, because an earlier cell failed. Mend that cell, and run again from there.";

    /// <summary>
    /// The kernel shows no queue, but takes a queued cell within milliseconds. No reader mends a cell this fast.
    /// </summary>
    private static readonly TimeSpan QueuedWithin = TimeSpan.FromSeconds(1);

    private readonly CSharpKernel kernel;
    private readonly StaleNames staleNames = new();

    /// <summary>When the last cell failed. Null if it ran, or if the front end wants to go on after an error.</summary>
    private long? lastFailure;

    private FailedCells(CSharpKernel kernel) => this.kernel = kernel;

    private bool IsQueuedBehindFailure => lastFailure is { } time && Stopwatch.GetElapsedTime(time) < QueuedWithin;

    /// <summary>Guards the kernel's later cells. Call it once for a kernel.</summary>
    public static void GuardIn(CSharpKernel kernel) => kernel.AddMiddleware(new FailedCells(kernel).Handle);

    private async Task Handle(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        if (command is not SubmitCode cell || kernel.ScriptState is not { } before)
        {
            await next(command, context);
            return;
        }

        var parts = CellPart.AllIn(before.Script.ContinueWith(cell.Code).GetCompilation());
        string[] declared = [.. parts.SelectMany(part => part.Declared)];
        var stopsOnError = JupyterRequest.Current?.StopsOnError ?? true;
        var isQueued = IsQueuedBehindFailure;
        var objection = isQueued ? QueuedMessage : UseOfStaleName(parts, staleNames.SetBy(cell.Code, declared));
        var failed = objection is not null;
        if (objection is not null)
        {
            context.Fail(command, message: objection);
        }
        else
        {
            using var subscription = context.KernelEvents.Subscribe(each => failed |= each is CommandFailed);
            await next(command, context);
        }

        if (failed)
        {
            staleNames.Failed(cell.Code, declared);
        }
        else
        {
            staleNames.Ran(cell.Code, declared);
        }

        // After a stale name the reader may run the mended cell at once, and the names guard whatever is queued.
        var metStaleName = objection is not null && !isQueued;
        lastFailure = failed && stopsOnError && !metStaleName ? Stopwatch.GetTimestamp() : null;
    }

    private string? UseOfStaleName(List<CellPart> parts, HashSet<string> renewed)
    {
        if (!staleNames.Any)
        {
            return null;
        }

        var suspects = parts.SelectMany(part => part.Uses(name => staleNames.Behind(name, renewed) is not null));
        var used = suspects.FirstOrDefault(CellPart.IsNotebookName);
        if (used is null)
        {
            return null;
        }

        var stale = staleNames.Behind(used.Name, renewed);
        return $"Not run, because '{stale}' is out of date: the last cell to set it failed, or was not run. "
            + $"Mend or run a cell that sets '{stale}', and run again from there.";
    }
}
