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

        output.WriteLine($"Open {site.WriteIndex(paths.Union(Neighbours(paths[0])))}");
        return exitCode;
    }

    /// <summary>The workspace's notebooks in the same folder, which the index lists whether or not they ran.</summary>
    private static IEnumerable<string> Neighbours(string notebook)
    {
        var folder = Path.GetDirectoryName(notebook)!;
        var notebooks = Workspace.Around(folder)?.Notebooks ?? [];
        return notebooks.Where(path => Path.GetDirectoryName(path) == folder);
    }

    private int Execute(Notebook stored, KernelProcess kernels, Site site)
    {
        var workspace = Workspace.Containing(stored.Folder);
        var tolerances = workspace.Tolerances;
        var clock = Stopwatch.StartNew();
        var executed = RunCells(stored, kernels, workspace);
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
            var result = StoredOutputs.Check(stored, executed, tolerances);
            Report(stored.Name, result);
            outcome = result.Agrees ? ", agrees with the stored outputs" : ", differs from the stored outputs";
            exitCode = result.Agrees ? ExitCodes.Done : ExitCodes.Failed;
        }
        else if (Update)
        {
            outcome = $", stored in {Path.GetRelativePath(".", Store(stored, executed))}";
        }

        output.WriteLine($"{stored.Name}: ran in {clock.Elapsed.TotalSeconds:0.0} s ({Profile} profile){outcome}");
        return exitCode;
    }

    private Notebook RunCells(Notebook stored, KernelProcess kernels, Workspace workspace)
    {
        using var progress = new RunProgress(error, stored.Name);
        var executed = kernels.Execute(stored, Profile, workspace.CellTimeLimit(Profile), progress.Starting);
        if (Profile == StoredOutputs.PaperProfile && executed.FailedCell is null)
        {
            VerdictsInBrief.Fill(executed);
        }

        return executed;
    }

    private string Store(Notebook stored, Notebook executed)
    {
        if (Profile == StoredOutputs.PaperProfile)
        {
            ChartPictures.Add(executed, stored, error);
        }

        return StoredOutputs.Update(stored, executed);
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
