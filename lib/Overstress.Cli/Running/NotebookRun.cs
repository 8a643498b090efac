using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary>
/// Executes, exports, and checks or updates notebooks. A failure does not stop the rest. Each page is written as its
/// notebook ends, but the messages keep the order in which the notebooks were given.
/// </summary>
internal sealed class NotebookRun(TextWriter output, TextWriter error)
{
    public required string Profile { get; init; }

    public bool Check { get; init; }

    public bool Update { get; init; }

    public int Execute(IReadOnlyList<string> paths, string outFolder, string? katexFolder)
    {
        var site = Site.Create(outFolder, paths, katexFolder, SiteArguments.SourcesAround(paths));
        var reports = new NotebookReport?[paths.Count];
        var reported = 0;
        string? index = null;
        using var progress = new RunProgress(error, paths.Select(Planned));
        try
        {
            foreach (var (place, ended) in KernelPool.Run(KernelsFor(paths), paths.Count, ExecuteOne))
            {
                reports[place] = Finish(ended, site);
                var isFirstToEnd = index is null;
                index = site.Publish();
                progress.Interrupt(ReportThoseInTurn);
                if (isFirstToEnd && paths.Count > 1)
                {
                    var hint = $"You can start to read: {index} lists each page as it is ready.";
                    progress.Interrupt(() => error.WriteLine(hint));
                }
            }
        }
        finally
        {
            // If the run is cut short, as by a full disk, what was done out of turn must still be told.
            foreach (var report in reports.Skip(reported).OfType<NotebookReport>())
            {
                progress.Interrupt(() => report.WriteTo(output, error));
            }
        }

        site.Finish();
        output.WriteLine($"Open {index}");
        return reports.Max(report => report!.ExitCode);

        ExecutedNotebook ExecuteOne(int place, KernelProcess kernel)
        {
            try
            {
                return new ExecutedNotebook(paths[place], Profile, kernel, cell => progress.Starting(place, cell));
            }
            finally
            {
                progress.EndNotebook(place);
            }
        }

        void ReportThoseInTurn()
        {
            while (reports.ElementAtOrDefault(reported) is { } report)
            {
                report.WriteTo(output, error);
                reported++;
            }
        }
    }

    /// <summary>Notebooks run side by side only as far as the workspace of every one allows.</summary>
    private static int KernelsFor(IReadOnlyList<string> paths)
    {
        var workspaces = paths.Select(path => Workspace.Around(Path.GetDirectoryName(path)!));
        var allowed = workspaces.Min(workspace => workspace?.NotebooksAtOnce ?? 1);
        return KernelPool.Size(allowed, Environment.ProcessorCount, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
    }

    // A broken notebook is reported in its turn, and takes no time.
    private PlannedNotebook Planned(string path)
    {
        var notebook = Notebook.ReadOrNull(path);
        return notebook is null
            ? new PlannedNotebook(Path.GetFileNameWithoutExtension(path), Costs: [], MayHideSlowCells: false)
            : PlannedNotebook.Of(notebook, Profile);
    }

    /// <summary>Writes a notebook's page, and checks or stores its outputs if that was asked.</summary>
    private NotebookReport Finish(Task<ExecutedNotebook> ended, Site site)
    {
        try
        {
            var notebook = ended.GetAwaiter().GetResult();
            site.Add(notebook.WithOutputs);
            if (notebook.WithOutputs.FailedCell is not null)
            {
                return notebook.Report();
            }

            if (Check)
            {
                return notebook.Check();
            }

            return Update ? notebook.Update() : notebook.Report();
        }
        catch (InvalidInputException problem)
        {
            var line = $"error: {problem.Message}{Environment.NewLine}";
            return new NotebookReport(ExitCodes.InvalidInput, line, Summary: null);
        }
    }
}
