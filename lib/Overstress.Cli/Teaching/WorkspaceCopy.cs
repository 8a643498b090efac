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
    private const string GitAttributes = ".gitattributes";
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

        if (forStudents)
        {
            copy.ReplaceTeachingPage();
        }

        copy.SetText(KeyFile, keys.ToJson());
        copy.SetText("README.md", WorkspaceTexts.Readme(forStudents));
        copy.SetText(GitAttributes, WorkspaceTexts.GitAttributes);
        return copy;
    }

    /// <summary>Writes every file or none, and none over one that exists.</summary>
    public void WriteTo(string folder)
    {
        // A repository that has its own rules for line ends keeps them.
        var toWrite = new SortedDictionary<string, byte[]>(files, StringComparer.Ordinal);
        if (File.Exists(Path.Combine(folder, GitAttributes)))
        {
            toWrite.Remove(GitAttributes);
        }

        WholeFolder.Write(folder, toWrite);
    }

    private static List<string> PathsToCopy(string root)
    {
        var folders = CopiedFolders.Select(name => Path.Combine(root, name)).Where(Directory.Exists);
        var inFolders = folders.SelectMany(VisibleFiles.Under);
        var inRoot = CopiedFiles.Select(name => Path.Combine(root, name));
        return inFolders.Concat(inRoot).Where(File.Exists).ToList();
    }

    // The teacher's page says how to get the solutions, and how the keys are kept.
    private void ReplaceTeachingPage()
    {
        var name = Path.Combine("docs", "teaching.md");
        if (files.ContainsKey(name))
        {
            SetText(name, WorkspaceTexts.TeachingPageForStudents);
        }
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
