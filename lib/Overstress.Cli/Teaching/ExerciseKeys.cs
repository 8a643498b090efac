using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Notebooks;

namespace Overstress.Cli.Teaching;

/// <summary>The sealed key of each exercise of a workspace, from its file of keys and from its solutions.</summary>
internal sealed class ExerciseKeys
{
    private readonly Dictionary<string, string> keys;
    private readonly Dictionary<string, Notebook> solvedIn = [];

    private ExerciseKeys(Dictionary<string, string> keys) => this.keys = keys;

    /// <summary>The exercises that have a key.</summary>
    public IReadOnlyCollection<string> Exercises => keys.Keys;

    /// <summary>The keys in the file, if it exists. A student's copy has no solutions to take them from.</summary>
    public static ExerciseKeys Read(string path)
    {
        if (!File.Exists(path))
        {
            return new ExerciseKeys([]);
        }

        var stored = ParseOrNull(File.ReadAllText(path));
        if (stored is null || stored.Version != AnswerKey.Version || stored.Keys is null)
        {
            throw new InvalidInputException(
                $"{path} is not a version {AnswerKey.Version} file of keys. "
                    + "Restore it, or delete it if the notebooks hold their solutions."
            );
        }

        return new ExerciseKeys(stored.Keys);
    }

    /// <summary>Takes the keys that the notebook's solutions computed. They win over those of the file.</summary>
    public void AddFrom(Notebook notebook)
    {
        foreach (var (exercise, key) in ExerciseCells.Keys(notebook))
        {
            if (solvedIn.TryGetValue(exercise, out var earlier) && keys[exercise] != key)
            {
                throw new InvalidInputException(
                    $"Exercise {exercise} has one key in {earlier.FilePath} and another in {notebook.FilePath}. "
                        + "Renumber one of them."
                );
            }

            solvedIn.TryAdd(exercise, notebook);
            keys[exercise] = key;
        }
    }

    /// <summary>Refuses a notebook with a check that could not work once the solutions are gone.</summary>
    public void RequireAllFor(Notebook notebook)
    {
        var keyless = ExerciseCells.Checked(notebook).FirstOrDefault(exercise => !keys.ContainsKey(exercise));
        if (keyless is not null)
        {
            throw new InvalidInputException(
                $"{notebook.FilePath} checks exercise {keyless} and stores no key to it. "
                    + "Call Exercise.Key in its solution, then run it with --update --profile paper."
            );
        }
    }

    public string ToJson()
    {
        var sealedKeys = new JsonObject();
        foreach (var (exercise, key) in keys)
        {
            sealedKeys[exercise] = key;
        }

        var file = new JsonObject { ["version"] = AnswerKey.Version, ["keys"] = sealedKeys };
        return JupyterJson.Write(file) + "\n";
    }

    private static StoredKeys? ParseOrNull(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<StoredKeys>(json, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record StoredKeys(int Version, Dictionary<string, string>? Keys);
}
