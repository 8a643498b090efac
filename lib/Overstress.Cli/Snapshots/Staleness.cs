using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Tells, without running it, whether a notebook's outputs are those of a whole run of its code.</summary>
internal static class Staleness
{
    /// <summary>Why they are not, to follow the notebook's name. Null if nothing speaks against them.</summary>
    public static string? Of(Notebook notebook)
    {
        var cells = notebook.CellsWithCode;
        if (cells.Count > 0 && !cells.Any(cell => cell.HasRun))
        {
            return "has no stored outputs";
        }

        var failed = notebook.FailedCell;
        if (failed is not null)
        {
            return $"was saved with an error in {failed.Label}";
        }

        var notRun = cells.FirstOrDefault(cell => !cell.HasRun);
        if (notRun is not null)
        {
            return $"was saved before {notRun.Label} had run";
        }

        // Jupyter keeps the runner's record of the code while it replaces the outputs, so there it says nothing.
        return JupyterSetup.HasRunIn(notebook) ? OutOfOrder(cells) : Edited(cells, notebook.RecordedCode);
    }

    private static string? OutOfOrder(IReadOnlyList<Cell> cells)
    {
        foreach (var (above, below) in cells.Zip(cells.Skip(1)))
        {
            if (below.ExecutionCount <= above.ExecutionCount)
            {
                return $"has stale outputs: {below.Label} was not run again after the cell above it";
            }
        }

        return null;
    }

    private static string? Edited(IReadOnlyList<Cell> cells, IReadOnlyList<string>? recorded)
    {
        if (recorded is null || cells.Select(cell => cell.Fingerprint).SequenceEqual(recorded))
        {
            return null;
        }

        var edited = cells.FirstOrDefault(cell => !recorded.Contains(cell.Fingerprint));
        return edited is null
            ? "has stale outputs: code cells were deleted, repeated or moved after they were stored"
            : $"has stale outputs: {edited.Label} was edited after they were stored";
    }
}
