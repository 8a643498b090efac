using System.Diagnostics;
using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>Executes, exports, and checks or updates each notebook in turn. One that fails does not stop the rest.</summary>
internal sealed class NotebookRun(TextWriter output, TextWriter error)
{
    private const int DifferencesShown = 12;

    public required string Profile { get; init; }

    public bool Check { get; init; }

    public bool Update { get; init; }

    public int Execute(IReadOnlyList<string> paths, string outFolder, string? katexFolder)
    {
        var site = Site.Create(outFolder, paths, katexFolder);
        using var kernels = new KernelProcess();
        var exitCode = ExitCodes.Done;
        foreach (var path in paths)
        {
            try
            {
                exitCode = Math.Max(exitCode, Execute(Notebook.Read(path), kernels, site));
            }
            catch (InvalidInputException problem)
            {
                error.WriteLine($"error: {problem.Message}");
                exitCode = ExitCodes.InvalidInput;
            }
        }

        var neighbours = Workspace
            .Around(Path.GetDirectoryName(paths[0])!)
            ?.Notebooks.Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(paths[0]));
        output.WriteLine($"Open {site.WriteIndex(paths.Union(neighbours ?? []))}");
        return exitCode;
    }

    private int Execute(Notebook stored, KernelProcess kernels, Site site)
    {
        var workspace = Workspace.Containing(stored.Folder);
        var (tolerances, clock) = (workspace.Tolerances, Stopwatch.StartNew());
        Notebook executed;
        using (var progress = new RunProgress(error, stored.Name))
        {
            executed = kernels.Execute(stored, Profile, workspace.CellTimeLimit(Profile), progress.Starting);
        }

        if (Profile == StoredOutputs.PaperProfile && executed.FailedCell is null)
        {
            VerdictsInBrief.Fill(executed);
        }

        site.Add(executed);
        if (executed.FailedCell is { } failed)
        {
            error.WriteLine($"error: {stored.Name}, {failed.Label} {failed.Outputs.Last().Text}");
            output.WriteLine($"{stored.Name}: failed at cell {failed.Number}");
            return ExitCodes.Failed;
        }

        if (Update && Profile == StoredOutputs.PaperProfile)
        {
            Pictures.ChartPictures.Add(executed, stored, error);
        }

        var differences = Check ? StoredOutputs.Check(stored, executed, tolerances) : [];
        Report(stored.Name, differences);
        var outcome =
            differences.Count > 0 ? ", differs from the stored outputs"
            : Check ? ", agrees with the stored outputs"
            : Update ? $", stored in {Path.GetRelativePath(".", StoredOutputs.Update(stored, executed))}"
            : "";
        output.WriteLine($"{stored.Name}: ran in {clock.Elapsed.TotalSeconds:0.0} s ({Profile} profile){outcome}");
        return differences.Count > 0 ? ExitCodes.Failed : ExitCodes.Done;
    }

    private void Report(string name, IReadOnlyList<string> differences)
    {
        foreach (var difference in differences.Take(DifferencesShown))
        {
            error.WriteLine($"error: {name}, {difference}");
        }

        if (differences.Count > 0)
        {
            var more =
                differences.Count > DifferencesShown
                    ? $"There are {differences.Count - DifferencesShown} more differences. "
                    : "";
            error.WriteLine($"{more}If the change is intended, run --update in both profiles.");
        }
    }
}
