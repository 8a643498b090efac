using System.CommandLine;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Running;

/// <summary><c>pages</c> writes the site from the outputs that the notebooks hold, and executes nothing.</summary>
internal static class PagesCommand
{
    private const string Description =
        "Write pages to read from the notebooks' stored outputs, running nothing. Example: overstress pages --out site";

    public static Command Create()
    {
        var arguments = new SiteArguments();
        var command = new Command("pages", Description) { arguments.Notebooks, arguments.OutFolder, arguments.Katex };
        command.SetAction(parsed => Execute(parsed, arguments));
        return command;
    }

    private static int Execute(ParseResult parsed, SiteArguments arguments)
    {
        var console = parsed.InvocationConfiguration;
        var paths = Workspace.Select(arguments.CheckedNames(parsed), Environment.CurrentDirectory);
        var notebooks = ReadThoseFitForPages(paths, console.Error);
        if (notebooks.Count == 0)
        {
            return ExitCodes.InvalidInput;
        }

        var written = notebooks.ConvertAll(notebook => notebook.FilePath);
        var outFolder = parsed.GetRequiredValue(arguments.OutFolder);
        var site = Site.Create(
            outFolder,
            written,
            parsed.GetValue(arguments.Katex),
            SiteArguments.SourcesAround(paths)
        );
        foreach (var notebook in notebooks)
        {
            site.Add(notebook);
            console.Output.WriteLine($"{notebook.Name}: written from the stored outputs");
        }

        console.Output.WriteLine($"Open {site.Publish()}");
        return notebooks.Count == paths.Count ? ExitCodes.Done : ExitCodes.InvalidInput;
    }

    /// <summary>Reports each notebook that can have no page, and returns the others.</summary>
    private static List<Notebook> ReadThoseFitForPages(IReadOnlyList<string> paths, TextWriter error)
    {
        var notebooks = new List<Notebook>();
        foreach (var path in paths)
        {
            try
            {
                notebooks.Add(ReadForPage(path, error));
            }
            catch (InvalidInputException problem)
            {
                error.WriteLine($"error: {problem.Message}");
            }
        }

        return notebooks;
    }

    /// <summary>The notebook as its page shows it. One whose outputs are missing or stale is refused.</summary>
    private static Notebook ReadForPage(string path, TextWriter error)
    {
        var notebook = Notebook.Read(path);
        var staleness = Staleness.Of(notebook);
        if (staleness is not null)
        {
            throw new InvalidInputException($"{notebook.Name} {staleness}. {StoredOutputs.Remedy(notebook)}");
        }

        StoredOutputs.WarnIfShortened(notebook, error);

        // The set-up's outputs may be all that tells the profile, so the copy without them records it.
        var copy = JupyterSetup.Removed(notebook);
        if (JupyterSetup.HasRunIn(notebook))
        {
            copy.Profile = notebook.Profile;
        }

        return copy;
    }
}
