using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Workspaces;

/// <summary>A folder with an <c>environment.json</c> and <c>notebooks/</c>: a checkout, or a copy anywhere.</summary>
internal sealed record Workspace(string Root)
{
    private const string SettingsName = "environment.json";

    /// <summary>The longest wait that .NET accepts, some 24 days.</summary>
    private const int LongestWaitSeconds = int.MaxValue / 1000;

    public IReadOnlyList<string> Notebooks => NotebooksIn(Path.Combine(Root, "notebooks"));

    public Tolerances Tolerances => new(Setting("tolerances", "relative"), Setting("tolerances", "absolute"));

    /// <summary>How many notebooks may run side by side. Unless it is set, one may rely on another's files.</summary>
    public int NotebooksAtOnce
    {
        get
        {
            const string Key = "notebooksAtOnce";
            var setting = SettingsOrNull()?[Key];
            if (setting is null)
            {
                return 1;
            }

            if (setting is JsonValue value && value.TryGetValue(out int count) && count >= 1)
            {
                return count;
            }

            throw new InvalidInputException($"{SettingsPath}: set {Key} to a whole number, 1 or more.");
        }
    }

    private string SettingsPath => Path.Combine(Root, SettingsName);

    /// <summary>The workspace that holds the folder, or null.</summary>
    public static Workspace? Around(string folder)
    {
        if (File.Exists(Path.Combine(folder, SettingsName)))
        {
            return new Workspace(folder);
        }

        var parent = Path.GetDirectoryName(folder);
        return parent is null ? null : Around(parent);
    }

    public static Workspace Containing(string folder)
    {
        var workspace = Around(folder);
        if (workspace is null)
        {
            throw new InvalidInputException(
                $"There is no {SettingsName} in {folder} or above it. Work inside a checkout, "
                    + "or a folder made by 'overstress new', where that file sets the seed and the profiles."
            );
        }

        return workspace;
    }

    /// <summary>
    /// The notebooks that the arguments name: files, folders, or unique parts of names. With none, all.
    /// </summary>
    public static IReadOnlyList<string> Select(IReadOnlyList<string> arguments, string currentFolder)
    {
        if (arguments.Count > 0)
        {
            return [.. arguments.SelectMany(argument => Named(argument, currentFolder)).Distinct()];
        }

        var workspace = Containing(currentFolder);
        var all = workspace.Notebooks;
        if (all.Count == 0)
        {
            var folder = Path.Combine(workspace.Root, "notebooks");
            throw new InvalidInputException($"There are no notebooks in {folder}. Give the path of one.");
        }

        return all;
    }

    /// <summary>What an index lists: the notebooks, and those of their workspace beside the first.</summary>
    public static List<string> WithNeighbours(IReadOnlyList<string> notebooks)
    {
        var folder = Path.GetDirectoryName(notebooks[0])!;
        var inWorkspace = Around(folder)?.Notebooks ?? [];
        return [.. notebooks.Union(inWorkspace.Where(path => Path.GetDirectoryName(path) == folder))];
    }

    public TimeSpan CellTimeLimit(string profile)
    {
        var seconds = Setting("profiles", profile, "cellTimeLimitSeconds");
        return TimeSpan.FromSeconds(Math.Min(seconds, LongestWaitSeconds));
    }

    private static string[] Named(string argument, string currentFolder)
    {
        var path = Path.GetFullPath(argument, currentFolder);
        if (File.Exists(path))
        {
            return [path];
        }

        var inFolder = NotebooksIn(path);
        if (inFolder.Length > 0)
        {
            return inFolder;
        }

        return [NotebookNames.Find(argument, Around(currentFolder)?.Notebooks ?? [])];
    }

    private static string[] NotebooksIn(string folder) =>
        Directory.Exists(folder) ? [.. Directory.EnumerateFiles(folder, "*.ipynb").Order(StringComparer.Ordinal)] : [];

    private static JsonNode? Parse(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path));
        }
        catch (JsonException problem)
        {
            throw new InvalidInputException($"{path} is not valid JSON. Correct line {problem.LineNumber + 1}.");
        }
    }

    // A broken file fails the notebooks that need it, each in its turn, and not a whole run.
    private JsonObject? SettingsOrNull()
    {
        try
        {
            return Parse(SettingsPath) as JsonObject;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>The number at a path of keys in the settings.</summary>
    private double Setting(params string[] keys)
    {
        var value = Parse(SettingsPath);
        foreach (var key in keys)
        {
            value = (value as JsonObject)?[key];
        }

        if (value?.GetValueKind() != JsonValueKind.Number || (double)value < 0)
        {
            throw new InvalidInputException(
                $"{SettingsPath}: set {string.Join('.', keys)} to a number that is not negative."
            );
        }

        return (double)value;
    }
}
