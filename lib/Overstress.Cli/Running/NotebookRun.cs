using System.Diagnostics;
using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Pictures;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>Executes, exports, and checks or updates each notebook in turn. A failure does not stop the rest.</summary>
internal sealed class NotebookRun(TextWriter output, TextWriter error)
{
    private const int DifferencesShown = 12;

    public required string Profile { get; init; }

    public bool Check { get; init; }

    public bool Update { get; init; }

    public int Execute(IReadOnlyList<string> paths, string outFolder, string? katexFolder)
    {
        var site = Site.Create(outFolder, paths, katexFolder);
        var listed = Workspace.WithNeighbours(paths);
        using var kernels = new KernelProcess();
        using var progress = new RunProgress(error, paths.Select(Planned));
        var exitCode = ExitCodes.Done;
        var index = "";
        foreach (var path in paths)
        {
            try
            {
                exitCode = Math.Max(exitCode, Execute(path, kernels, site, progress));
            }
            catch (InvalidInputException problem)
            {
                error.WriteLine($"error: {problem.Message}");
                exitCode = ExitCodes.InvalidInput;
            }

            index = site.WriteIndex(listed);
            if (path == paths[0] && paths.Count > 1)
            {
                error.WriteLine($"You can start to read: {index} lists each page as it is ready.");
            }
        }

        output.WriteLine($"Open {index}");
        return exitCode;
    }

    // A broken notebook is reported in its turn, and takes no time.
    private PlannedNotebook Planned(string path)
    {
        var notebook = Notebook.ReadOrNull(path);
        return notebook is null
            ? new PlannedNotebook(Path.GetFileNameWithoutExtension(path), Costs: [], MayHideSlowCells: false)
            : PlannedNotebook.Of(notebook, Profile);
    }

    private int Execute(string path, KernelProcess kernels, Site site, RunProgress progress)
    {
        var clock = Stopwatch.StartNew();
        Notebook stored;
        Notebook executed;
        Tolerances tolerances;
        try
        {
            stored = Notebook.Read(path);
            var workspace = Workspace.Containing(stored.Folder);
            tolerances = workspace.Tolerances;
            executed = kernels.Execute(stored, Profile, workspace.CellTimeLimit(Profile), progress.Starting);
        }
        finally
        {
            progress.EndNotebook();
        }

        if (Profile == StoredOutputs.PaperProfile && executed.FailedCell is null)
        {
            VerdictsInBrief.Fill(executed);
        }

        site.Add(executed);

        var failed = executed.FailedCell;
        if (failed is not null)
        {
            error.WriteLine($"error: {stored.Name}, {failed.Label} {failed.Outputs.Last().Text}");
            output.WriteLine($"{stored.Name}: failed at cell {failed.Number}");
            return ExitCodes.Failed;
        }

        var outcome = "";
        var exitCode = ExitCodes.Done;
        if (Check)
        {
            StoredOutputs.WarnIfShortened(stored, error);
            var result = StoredOutputs.Check(stored, executed, tolerances);
            Report(stored.Name, result);
            outcome = result.Agrees ? ", agrees with the stored outputs" : ", differs from the stored outputs";
            exitCode = result.Agrees ? ExitCodes.Done : ExitCodes.Failed;
        }
        else if (Update)
        {
            outcome = $", stored in {Path.GetRelativePath(".", Store(stored, executed, kernels.Costs))}";
        }

        output.WriteLine($"{stored.Name}: ran in {clock.Elapsed.TotalSeconds:0.0} s ({Profile} profile){outcome}");
        return exitCode;
    }

    private string Store(Notebook stored, Notebook executed, CellCosts costs)
    {
        if (Profile != StoredOutputs.PaperProfile)
        {
            return StoredOutputs.Update(stored, executed);
        }

        ChartPictures.Add(executed, stored, error);
        var path = StoredOutputs.Update(stored, executed);
        costs.Update(stored);
        return path;
    }

    private void Report(string name, CheckResult result)
    {
        if (result.Agrees)
        {
            return;
        }

        foreach (var difference in result.Differences.Take(DifferencesShown))
        {
            error.WriteLine($"error: {name}, {difference}");
        }

        var notShown = result.Differences.Count - DifferencesShown;
        if (notShown > 0)
        {
            error.Write($"There are {notShown} more differences. ");
        }

        if (result.OtherVersion is not null)
        {
            error.Write(
                $"These outputs were stored by version {result.OtherVersion}, and this is {ProgramVersion.Current}, "
                    + "which may compute or show them differently. "
                    + $"To tell that from an edit of your own, run --check with version {result.OtherVersion}. "
            );
        }

        error.WriteLine("If the change is intended, run --update in both profiles.");
    }
}
