using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>Where a profile's outputs are kept: the paper's in the notebook, any other's in a snapshot.</summary>
internal static class StoredOutputs
{
    public const string PaperProfile = OutputProfile.Paper;

    public static CheckResult Check(Notebook stored, Notebook executed, Tolerances tolerances)
    {
        var snapshot = Find(stored, executed.Profile!);
        if (snapshot is null)
        {
            var absence = $"no outputs of the {executed.Profile} profile are stored";
            if (executed.Profile == PaperProfile && IsShortened(stored))
            {
                absence += $": it was last saved from a {stored.Profile} run";
            }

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

    /// <summary>Says so if the notebook holds the outputs of a shortened run in place of the paper's.</summary>
    public static void WarnIfShortened(Notebook stored, TextWriter error)
    {
        if (IsShortened(stored))
        {
            error.WriteLine(
                $"warning: {stored.Name} was last saved from a {stored.Profile} run, which is not at full size. "
                    + Remedy(stored)
            );
        }
    }

    /// <summary>How to give a notebook the outputs of a whole run at full size.</summary>
    public static string Remedy(Notebook stored)
    {
        var path = Path.GetRelativePath(".", stored.FilePath);
        return $"Store its outputs with: overstress run \"{path}\" --profile paper --update";
    }

    private static bool IsShortened(Notebook stored) => stored.Profile is not (null or PaperProfile);

    private static Snapshot? Find(Notebook stored, string profile)
    {
        if (profile == PaperProfile)
        {
            return stored.Profile == PaperProfile ? Snapshot.Of(JupyterSetup.Removed(stored)) : null;
        }

        var path = Snapshot.PathFor(stored, profile);
        return File.Exists(path) ? Snapshot.Read(path) : null;
    }

    // The table is held to the stored outputs, so that a quick check also finds one that was edited or never filled.
    private static IEnumerable<string> StaleVerdicts(Notebook stored)
    {
        // The table is the paper profile's, and a quick run in Jupyter leaves it as it was.
        if (IsShortened(stored))
        {
            yield break;
        }

        foreach (var (cell, _) in VerdictsInBrief.Stale(stored))
        {
            yield return $"cell {cell.Number}: the verdicts in brief are not those of the stored outputs "
                + "(--update --profile paper writes them)";
        }
    }
}
