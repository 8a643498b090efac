using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Where a profile's outputs are kept: the paper's in the notebook, any other's in a snapshot.</summary>
internal static class StoredOutputs
{
    public const string PaperProfile = "paper";

    public static CheckResult Check(Notebook stored, Notebook executed, Tolerances tolerances)
    {
        var snapshot = Find(stored, executed.Profile!);
        if (snapshot is null)
        {
            var absence = $"no outputs of the {executed.Profile} profile are stored";
            return new CheckResult([absence, .. StaleVerdicts(stored)], OtherVersion: null);
        }

        var differences = new SnapshotComparison(tolerances).Differences(snapshot, executed).ToList();
        var mayBeTheVersion = differences.Count > 0 && snapshot.StoredBy != ProgramVersion.Current;
        return new CheckResult([.. differences, .. StaleVerdicts(stored)], mayBeTheVersion ? snapshot.StoredBy : null);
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

    private static Snapshot? Find(Notebook stored, string profile)
    {
        if (profile == PaperProfile)
        {
            return stored.Profile == PaperProfile ? Snapshot.Of(stored) : null;
        }

        var path = Snapshot.PathFor(stored, profile);
        return File.Exists(path) ? Snapshot.Read(path) : null;
    }

    // The table is held to the stored outputs, so that a quick check also finds one that was edited or never filled.
    private static IEnumerable<string> StaleVerdicts(Notebook stored)
    {
        foreach (var (cell, _) in VerdictsInBrief.Stale(stored))
        {
            yield return $"cell {cell.Number}: the verdicts in brief are not those of the stored outputs "
                + "(--update --profile paper writes them)";
        }
    }
}
