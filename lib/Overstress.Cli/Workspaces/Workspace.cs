using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Snapshots;

namespace Overstress.Cli.Workspaces;

/// <summary>A folder with an <c>environment.json</c> and <c>notebooks/</c>: a checkout, or a copy anywhere.</summary>
internal sealed record Workspace(string Root)
{
    private const string SettingsName = "environment.json";

    public IReadOnlyList<string> Notebooks => NotebooksIn(Path.Combine(Root, "notebooks"));

    public Tolerances Tolerances => new(Setting("tolerances", "relative"), Setting("tolerances", "absolute"));

    /// <summary>The workspace that holds the folder, or null.</summary>
    public static Workspace? Around(string folder) =>
        File.Exists(Path.Combine(folder, SettingsName)) ? new(folder)
        : Path.GetDirectoryName(folder) is { } parent ? Around(parent)
        : null;

    public static Workspace Containing(string folder) =>
        Around(folder)
        ?? throw new InvalidInputException(
            $"There is no {SettingsName} in {folder} or above it. Work inside a checkout, or a folder made by 'overstress new', where that file sets the seed and the profiles."
        );

    /// <summary>The notebooks that the arguments name: files, folders, or unique parts of names. With none, all.</summary>
    public static IReadOnlyList<string> Select(IReadOnlyList<string> arguments, string currentFolder)
    {
        var paths =
            arguments.Count == 0
                ? Containing(currentFolder).Notebooks
                : [.. arguments.SelectMany(argument => Named(argument, currentFolder)).Distinct()];
        if (paths.Count == 0)
        {
            throw new InvalidInputException(
                $"There are no notebooks in {Path.Combine(Containing(currentFolder).Root, "notebooks")}. Give the path of one."
            );
        }

        return paths;
    }

    // The upper bound is the longest wait that .NET accepts, some 24 days.
    public TimeSpan CellTimeLimit(string profile) =>
        TimeSpan.FromSeconds(Math.Min(Setting("profiles", profile, "cellTimeLimitSeconds"), int.MaxValue / 1000));

    private static IReadOnlyList<string> Named(string argument, string currentFolder)
    {
        var path = Path.GetFullPath(argument, currentFolder);
        if (File.Exists(path))
        {
            return [path];
        }

        if (NotebooksIn(path) is { Length: > 0 } inFolder)
        {
            return inFolder;
        }

        var all = Around(currentFolder)?.Notebooks ?? [];
        var exact = all.Where(file =>
                Path.GetFileNameWithoutExtension(file) == argument || Path.GetFileName(file) == argument
            )
            .ToList();
        var matches =
            exact.Count > 0
                ? exact
                :
                [
                    .. all.Where(file =>
                        Path.GetFileNameWithoutExtension(file).Contains(argument, StringComparison.OrdinalIgnoreCase)
                    ),
                ];
        return matches.Count switch
        {
            1 => matches,
            0 => throw new InvalidInputException(
                $"No notebook is called '{argument}'. Give a path{(all.Count > 0 ? $", or part of one of: {Names(all)}" : " to an .ipynb file")}."
            ),
            _ => throw new InvalidInputException(
                $"'{argument}' is part of several names: {Names(matches)}. Give more of the one you mean."
            ),
        };
    }

    private static string Names(IEnumerable<string> paths) =>
        string.Join(", ", paths.Select(Path.GetFileNameWithoutExtension));

    private static string[] NotebooksIn(string folder) =>
        Directory.Exists(folder) ? [.. Directory.EnumerateFiles(folder, "*.ipynb").Order(StringComparer.Ordinal)] : [];

    private double Setting(params string[] keys)
    {
        var path = Path.Combine(Root, SettingsName);
        try
        {
            var value = keys.Aggregate(JsonNode.Parse(File.ReadAllText(path)), (node, key) =>
                (node as JsonObject)?[key]
            );
            return value?.GetValueKind() == JsonValueKind.Number && (double)value >= 0
                ? (double)value
                : throw new InvalidInputException(
                    $"{path}: set {string.Join('.', keys)} to a number that is not negative."
                );
        }
        catch (JsonException problem)
        {
            throw new InvalidInputException($"{path} is not valid JSON. Correct line {problem.LineNumber + 1}.");
        }
    }
}
