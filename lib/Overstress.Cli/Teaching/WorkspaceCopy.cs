using System.Text;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>
/// The files of a new workspace, gathered in memory so that nothing is written until all are known to be sound.
/// </summary>
internal sealed class WorkspaceCopy
{
    private const string KeyFile = Notebooks.Exercise.KeyFile;
    private static readonly string[] CopiedFolders = ["notebooks", "data", "docs"];
    private static readonly string[] CopiedFiles = ["environment.json", "LICENSE"];

    private readonly string sourceRoot;
    private readonly ExerciseKeys keys;

    /// <summary>The content of each file, by its path within the workspace.</summary>
    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);

    private WorkspaceCopy(string sourceRoot, ExerciseKeys keys)
    {
        this.sourceRoot = sourceRoot;
        this.keys = keys;
    }

    /// <summary>The workspace that the program carries.</summary>
    public static Workspace Shipped => new(Path.Combine(AppContext.BaseDirectory, "workspace"));

    /// <summary>The exercises that have a key.</summary>
    public IReadOnlyCollection<string> Exercises => keys.Exercises;

    /// <summary>The notebooks as the source has them.</summary>
    public List<Notebook> SourceNotebooks { get; } = [];

    /// <summary>Reads a workspace. A copy for students has the keys to the exercises, but no solutions.</summary>
    public static WorkspaceCopy Of(Workspace source, bool forStudents)
    {
        var keys = ExerciseKeys.Read(Path.Combine(source.Root, KeyFile));
        var copy = new WorkspaceCopy(source.Root, keys);
        var paths = PathsToCopy(source.Root);
        foreach (var path in paths)
        {
            copy.files[copy.NameOf(path)] = File.ReadAllBytes(path);
        }

        foreach (var path in paths.Where(VisibleFiles.IsNotebook))
        {
            var notebook = Notebook.Read(path);
            copy.SourceNotebooks.Add(notebook);
            keys.AddFrom(notebook);
            if (forStudents)
            {
                keys.RequireAllFor(notebook);
                copy.DropSolutions(notebook);
                copy.DropSolutionsFromSnapshot(notebook);
            }
        }

        copy.SetText(KeyFile, keys.ToJson());
        copy.SetText("README.md", Readme(forStudents));
        return copy;
    }

    /// <summary>Writes every file or none, and none over one that exists.</summary>
    public void WriteTo(string folder) => WholeFolder.Write(folder, files);

    private static List<string> PathsToCopy(string root)
    {
        var folders = CopiedFolders.Select(name => Path.Combine(root, name)).Where(Directory.Exists);
        var inFolders = folders.SelectMany(VisibleFiles.Under);
        var inRoot = CopiedFiles.Select(name => Path.Combine(root, name));
        return inFolders.Concat(inRoot).Where(File.Exists).ToList();
    }

    private static string Readme(bool forStudents)
    {
        const string Notebooks =
            "The notebooks, their set-up, and the stored outputs that `overstress run --check` compares with";
        const string Introduction =
            "Notebooks on accelerated life testing under progressive censoring. They are yours to edit.";
        var ending = forStudents ? "exercises" : "exercises and their solutions";
        return $"""
            # An Overstress workspace

            {Introduction} In this folder:

            ```sh
            overstress pages                 # writes pages to read from the stored outputs: open out/index.html
            overstress run --profile paper   # executes every notebook at full size, and writes the same pages
            overstress kernel install        # once, to let Jupyter run C#
            jupyter notebook notebooks       # to edit and run them
            ```

            Start with notebook 1. Each ends with {ending}. Put an answer in place of `null` in its cell,
            and run that cell and the next, which says whether it is right.
            To skip the wait for the simulation studies, change `Profile.Use("paper")` near the top to `"quick"`.

            | Path | Holds |
            |---|---|
            | `notebooks/` | {Notebooks} |
            | `data/` | Data and printed tables, with their sources |
            | `docs/` | The manual |
            | `environment.json` | The seed, the sizes of simulations, and the limits on time and parallel runs |
            | `{KeyFile}` | What the checks compare your answers with |

            """;
    }

    private void DropSolutions(Notebook notebook)
    {
        var withoutSolutions = notebook.Without(ExerciseCells.IsSolution);
        SetText(NameOf(notebook.FilePath), withoutSolutions.ToJson());
    }

    private void DropSolutionsFromSnapshot(Notebook notebook)
    {
        var path = Snapshot.PathFor(notebook, "quick");
        var name = NameOf(path);
        if (!files.ContainsKey(name))
        {
            return;
        }

        // A snapshot of other cells than these is left out, since its solutions cannot be found.
        var cells = notebook.CodeCells;
        var snapshot = Snapshot.Read(path);
        var outputsByCell = snapshot.Cells;
        if (outputsByCell.Count != cells.Count)
        {
            files.Remove(name);
            return;
        }

        var kept = outputsByCell.Where((_, index) => !ExerciseCells.IsSolution(cells[index]));
        var withoutSolutions = snapshot with { Cells = [.. kept] };
        SetText(name, withoutSolutions.ToJson());
    }

    private string NameOf(string path) => Path.GetRelativePath(sourceRoot, path);

    private void SetText(string name, string text) => files[name] = Encoding.UTF8.GetBytes(text);
}
