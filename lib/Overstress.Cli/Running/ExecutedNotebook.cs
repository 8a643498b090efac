using System.Diagnostics;
using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pictures;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>A notebook that has just run. Its outputs can be compared with the stored ones, or replace them.</summary>
internal sealed class ExecutedNotebook
{
    private const int DifferencesShown = 12;

    private readonly Notebook stored;
    private readonly string profile;
    private readonly Tolerances tolerances;
    private readonly CellCosts costs;
    private readonly TimeSpan duration;

    /// <summary>Runs the notebook. Before each code cell, <paramref name="starting"/> is told its number.</summary>
    public ExecutedNotebook(string path, string profile, KernelProcess kernel, Action<int> starting)
    {
        var clock = Stopwatch.StartNew();
        this.profile = profile;
        stored = Notebook.Read(path);
        var workspace = Workspace.Containing(stored.Folder);
        tolerances = workspace.Tolerances;

        WithOutputs = kernel.Execute(stored, profile, workspace.CellTimeLimit(profile), starting);
        costs = kernel.Costs;
        duration = clock.Elapsed;
        if (IsFullSize && WithOutputs.FailedCell is null)
        {
            VerdictsInBrief.Fill(WithOutputs);
        }
    }

    /// <summary>A copy of the notebook with this run's outputs.</summary>
    public Notebook WithOutputs { get; }

    /// <summary>The line that says that it ran.</summary>
    private string Ran => $"{stored.Name}: ran in {duration.TotalSeconds:0.0} s ({profile} profile)";

    private bool IsFullSize => profile == StoredOutputs.PaperProfile;

    /// <summary>Says whether every cell ran, and leaves the stored outputs alone.</summary>
    public NotebookReport Report()
    {
        var failed = WithOutputs.FailedCell;
        if (failed is null)
        {
            return new NotebookReport(ExitCodes.Done, Problems: "", Ran);
        }

        var problem = $"error: {stored.Name}, {failed.Label} {failed.Outputs.Last().Text}{Environment.NewLine}";
        return new NotebookReport(ExitCodes.Failed, problem, $"{stored.Name}: failed at cell {failed.Number}");
    }

    /// <summary>Compares the outputs with the stored ones.</summary>
    public NotebookReport Check()
    {
        using var problems = new StringWriter();
        StoredOutputs.WarnIfShortened(stored, problems);
        var result = StoredOutputs.Check(stored, WithOutputs, tolerances);
        if (result.Agrees)
        {
            return new NotebookReport(ExitCodes.Done, problems.ToString(), $"{Ran}, agrees with the stored outputs");
        }

        WriteDifferences(result, problems);
        return new NotebookReport(ExitCodes.Failed, problems.ToString(), $"{Ran}, differs from the stored outputs");
    }

    /// <summary>Replaces the stored outputs. At full size, the pictures of charts and the costs go with them.</summary>
    public NotebookReport Update()
    {
        using var problems = new StringWriter();
        if (IsFullSize)
        {
            ChartPictures.Add(WithOutputs, stored, problems);
            CollapseFoldedCode();
        }

        var path = Path.GetRelativePath(".", StoredOutputs.Update(stored, WithOutputs));
        if (IsFullSize)
        {
            costs.Update(stored);
        }

        return new NotebookReport(ExitCodes.Done, problems.ToString(), $"{Ran}, stored in {path}");
    }

    /// <summary>Jupyter knows nothing of our folds, but it can collapse a cell's code.</summary>
    private void CollapseFoldedCode()
    {
        foreach (var cell in WithOutputs.CodeCells.Where(cell => cell.IsFolded || cell.HasFoldedCode))
        {
            cell.CollapseInJupyter();
        }
    }

    private void WriteDifferences(CheckResult result, TextWriter problems)
    {
        foreach (var difference in result.Differences.Take(DifferencesShown))
        {
            problems.WriteLine($"error: {stored.Name}, {difference}");
        }

        var notShown = result.Differences.Count - DifferencesShown;
        if (notShown > 0)
        {
            problems.Write($"There are {notShown} more differences. ");
        }

        if (result.OtherVersion is not null)
        {
            problems.Write(
                $"These outputs were stored by version {result.OtherVersion}, and this is {ProgramVersion.Current}, "
                    + "which may compute or show them differently. "
                    + $"To tell that from an edit of your own, run --check with version {result.OtherVersion}. "
            );
        }

        problems.WriteLine("If the change is intended, run --update in both profiles.");
    }
}
