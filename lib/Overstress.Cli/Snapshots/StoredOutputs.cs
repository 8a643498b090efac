using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Where a profile's outputs are kept: the paper's in the notebook itself, any other's in a snapshot file.</summary>
internal static class StoredOutputs
{
    public const string PaperProfile = "paper";

    public static IReadOnlyList<string> Check(Notebook stored, Notebook executed, Tolerances tolerances)
    {
        var comparison = new SnapshotComparison(tolerances);
        var path = Snapshot.PathFor(stored, executed.Profile!);
        List<string> differences = (executed.Profile, stored.Profile) switch
        {
            (PaperProfile, PaperProfile) => [.. comparison.Differences(Snapshot.Of(stored), executed)],
            (not PaperProfile, _) when File.Exists(path) => [.. comparison.Differences(Snapshot.Read(path), executed)],
            _ => [$"no outputs of the {executed.Profile} profile are stored"],
        };

        // The table is held to the stored outputs, so that a quick check also finds one that was edited or never filled.
        return
        [
            .. differences,
            .. VerdictsInBrief
                .Stale(stored)
                .Select(stale =>
                    $"cell {stale.Cell.Number}: the verdicts in brief are not those of the stored outputs (--update --profile paper writes them)"
                ),
        ];
    }

    /// <summary>Stores the outputs of a run that succeeded, and returns the file that holds them.</summary>
    public static string Update(Notebook stored, Notebook executed)
    {
        if (executed.Profile != PaperProfile)
        {
            var path = Snapshot.PathFor(stored, executed.Profile!);
            WholeFile.Write(path, Snapshot.Of(executed).ToJson());
            return path;
        }

        // A paper run takes minutes, and its author may have gone on writing.
        if (Notebook.Read(stored.FilePath).ToJson() != stored.ToJson())
        {
            throw new InvalidInputException(
                $"{stored.FilePath} was edited during the run, so it is left as it is. Run --update again."
            );
        }

        WholeFile.Write(stored.FilePath, executed.ToJson());
        return stored.FilePath;
    }
}
