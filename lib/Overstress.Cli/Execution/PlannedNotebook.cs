using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Execution;

/// <summary>The work that a notebook is expected to be.</summary>
/// <param name="Name">The notebook's name.</param>
/// <param name="Costs">The processor seconds of each code cell, or 0 for one that is not known to be slow.</param>
/// <param name="MayHideSlowCells">Whether it runs at full size with no costs stored.</param>
internal sealed record PlannedNotebook(string Name, IReadOnlyList<double> Costs, bool MayHideSlowCells)
{
    public static PlannedNotebook Of(Notebook notebook, string profile)
    {
        var isFullSize = profile == StoredOutputs.PaperProfile;
        var stored = isFullSize ? CellCosts.Read(notebook) : null;
        var costs = notebook.CodeCells.Select(cell => stored?.Seconds.GetValueOrDefault(cell.Fingerprint) ?? 0);
        return new PlannedNotebook(notebook.Name, [.. costs], MayHideSlowCells: isFullSize && stored is null);
    }
}
