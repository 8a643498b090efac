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

    /// <summary>The names whose latest declaration is in a cell that failed or was not run.</summary>
    private readonly HashSet<string> staleNames = [];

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

        // Reading a cell's names costs a compilation, so it is done only where a failure calls for it.
        var parts = new Lazy<List<CellPart>>(() =>
            CellPart.AllIn(before.Script.ContinueWith(cell.Code).GetCompilation())
        );
        var objection = IsQueuedBehindFailure ? QueuedMessage : UseOfStaleName(parts);
        var stopsOnError = JupyterRequest.Current?.StopsOnError ?? true;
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
            staleNames.UnionWith(DeclaredBy(parts.Value));
        }
        else if (staleNames.Count > 0)
        {
            staleNames.ExceptWith(DeclaredBy(parts.Value));
        }

        lastFailure = failed && stopsOnError ? Stopwatch.GetTimestamp() : null;
    }

    private static IEnumerable<string> DeclaredBy(List<CellPart> parts) => parts.SelectMany(part => part.Declared);

    private string? UseOfStaleName(Lazy<List<CellPart>> parts)
    {
        if (staleNames.Count == 0)
        {
            return null;
        }

        var stale = staleNames.Except(DeclaredBy(parts.Value)).ToHashSet();
        var used = parts.Value.SelectMany(part => part.Uses(stale.Contains)).FirstOrDefault(CellPart.IsNotebookName);
        if (used is null)
        {
            return null;
        }

        return $"Not run, because '{used.Name}' is out of date: the last cell to set it failed, or was not run. "
            + $"Mend or run the cell that sets '{used.Name}', and then run this one again.";
    }
}
