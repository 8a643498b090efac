using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>The files of a new workspace, gathered in memory so that nothing is written until all are known to be sound.</summary>
internal sealed class WorkspaceCopy
{
    private const string KeyFile = Notebooks.Exercise.KeyFile;
    private static readonly string[] Folders = ["notebooks", "data", "docs"];
    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> keys;

    public WorkspaceCopy(Workspace source, bool student)
    {
        keys = ReadKeys(Path.Combine(source.Root, KeyFile));
        var paths = Folders
            .Select(folder => Path.Combine(source.Root, folder))
            .Where(Directory.Exists)
            .SelectMany(VisibleFiles.Under)
            .Append(Path.Combine(source.Root, "environment.json"))
            .Append(Path.Combine(source.Root, "LICENSE"))
            .Where(File.Exists)
            .ToList();
        paths.ForEach(path => files[Path.GetRelativePath(source.Root, path)] = File.ReadAllBytes(path));

        var computed = new Dictionary<string, Notebook>();
        foreach (var notebook in paths.Where(VisibleFiles.IsNotebook).Select(Notebook.Read))
        {
            foreach (var (exercise, key) in ExerciseCells.Keys(notebook))
            {
                keys[exercise] =
                    computed.TryAdd(exercise, notebook) || keys[exercise] == key
                        ? key
                        : throw new InvalidInputException(
                            $"Exercise {exercise} has one key in {computed[exercise].FilePath} and another in {notebook.FilePath}. Renumber one of them."
                        );
            }

            if (student)
            {
                RequireKeys(notebook);
                DropSolutions(notebook, source.Root);
            }
        }

        var sealedKeys = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Key, (JsonNode?)key.Value)));
        Add(
            KeyFile,
            JupyterJson.Write(new JsonObject { ["version"] = Notebooks.AnswerKey.Version, ["keys"] = sealedKeys })
                + "\n"
        );
        Add("README.md", Readme(student));
    }

    /// <summary>The workspace that the program carries.</summary>
    public static Workspace Shipped => new(Path.Combine(AppContext.BaseDirectory, "workspace"));

    /// <summary>The exercises that have a key.</summary>
    public IReadOnlyCollection<string> Exercises => keys.Keys;

    /// <summary>Writes every file or none, and none over one that exists.</summary>
    public void WriteTo(string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var needed = files
            .Keys.SelectMany(name => Parents(Path.Combine(folder, name)))
            .Distinct()
            .OrderBy(path => path.Length)
            .ToList();
        if (
            (
                needed.FirstOrDefault(File.Exists)
                ?? files.Keys.Select(name => Path.Combine(folder, name)).FirstOrDefault(Path.Exists)
            ) is
            { } taken
        )
        {
            throw new InvalidInputException(
                $"{taken} already exists, so nothing was written. Name a new or empty folder."
            );
        }

        // A new folder appears in one rename. One that exists, perhaps as the current directory, receives finished files.
        var exists = Directory.Exists(folder);
        var staging = Path.Combine(
            exists ? folder : Path.GetDirectoryName(folder)!,
            $".overstress.{Environment.ProcessId}.partial"
        );
        var undo = new Stack<Action>();
        try
        {
            foreach (var (name, content) in files)
            {
                var file = new FileInfo(Path.Combine(staging, name));
                file.Directory!.Create();
                File.WriteAllBytes(file.FullName, content);
            }

            if (!exists)
            {
                Directory.Move(staging, folder);
                return;
            }

            foreach (var path in needed.Where(path => !Directory.Exists(path)))
            {
                undo.Push(Directory.CreateDirectory(path).Delete);
            }

            foreach (var name in files.Keys)
            {
                File.Move(Path.Combine(staging, name), Path.Combine(folder, name), overwrite: false);
                undo.Push(() => File.Delete(Path.Combine(folder, name)));
            }

            undo.Clear();
        }
        finally
        {
            while (undo.TryPop(out var step))
            {
                step();
            }

            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }
        }
    }

    private static IEnumerable<string> Parents(string path) =>
        Path.GetDirectoryName(path) is { } parent ? Parents(parent).Append(parent) : [];

    // A student's copy has keys and no solutions to take them from.
    private static Dictionary<string, string> ReadKeys(string path)
    {
        try
        {
            return !File.Exists(path) ? []
                : JsonSerializer.Deserialize<StoredKeys>(File.ReadAllText(path), JsonSerializerOptions.Web)
                    is { Version: Notebooks.AnswerKey.Version, Keys: { } stored }
                    ? stored
                : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InvalidInputException(
                $"{path} is not a version {Notebooks.AnswerKey.Version} file of keys. Restore it, or delete it if the notebooks hold their solutions."
            );
        }
    }

    private static string Readme(bool student) =>
        $"""
            # An Overstress workspace

            Notebooks on accelerated life testing under progressive censoring. They are yours to edit. In this folder:

            ```sh
            overstress run               # executes every notebook, and writes pages to read: open out/index.html
            overstress kernel install    # once, to let Jupyter run C#
            jupyter notebook notebooks   # to edit and run them
            ```

            Start with notebook 1. Each ends with exercises{(
                student ? "" : " and their solutions"
            )}. Put an answer in place of `null` in its cell,
            and run that cell and the next, which says whether it is right.

            | Path | Holds |
            |---|---|
            | `notebooks/` | The notebooks, their set-up, and the stored outputs that `overstress run --check` compares with |
            | `data/` | Data and printed tables, with their sources |
            | `docs/` | The manual |
            | `environment.json` | The seed, the sizes of simulations and the time limits |
            | `{KeyFile}` | What the checks compare your answers with |

            """;

    private void RequireKeys(Notebook notebook)
    {
        if (ExerciseCells.Checked(notebook).FirstOrDefault(exercise => !keys.ContainsKey(exercise)) is { } keyless)
        {
            throw new InvalidInputException(
                $"{notebook.FilePath} checks exercise {keyless} and stores no key to it. Call Exercise.Key in its solution, then run it with --update --profile paper."
            );
        }
    }

    private void DropSolutions(Notebook notebook, string root)
    {
        Add(Path.GetRelativePath(root, notebook.FilePath), notebook.Without(ExerciseCells.IsSolution).ToJson());
        var path = Snapshot.PathFor(notebook, "quick");
        if (
            files.Remove(Path.GetRelativePath(root, path))
            && Snapshot.Read(path).Cells is var outputs
            && outputs.Count == notebook.CodeCells.Count
        )
        {
            // A snapshot of other cells than these is left out, since its solutions cannot be found.
            var kept = outputs
                .Zip(notebook.CodeCells)
                .Where(pair => !ExerciseCells.IsSolution(pair.Second))
                .Select(pair => pair.First);
            Add(Path.GetRelativePath(root, path), new Snapshot([.. kept]).ToJson());
        }
    }

    private void Add(string name, string text) => files[name] = Encoding.UTF8.GetBytes(text);

    private sealed record StoredKeys(int Version, Dictionary<string, string>? Keys);
}
