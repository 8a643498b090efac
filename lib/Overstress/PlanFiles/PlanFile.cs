namespace Overstress;

/// <summary>
/// A planning problem set out in a JSON file. Reading it checks all that can be checked without a search.
/// </summary>
public sealed class PlanFile
{
    /// <summary>The version of the format that this library reads and its manual describes.</summary>
    internal const int Version = 1;

    private const int MostMebibytes = 4;
    private const int MostReplications = 1_000_000;

    private static readonly string[] Names =
    [
        "version",
        "title",
        "timeUnit",
        "model",
        "quantities",
        "truth",
        "target",
        "plan",
        "units",
        "leastFailures",
        "duration",
        "budget",
        "precision",
        "level",
        "robust",
        "seed",
        "replications",
    ];

    private PlanFile(Field root)
    {
        var version = root["version"];
        if (version.CountBetween(least: 1, most: int.MaxValue) != Version)
        {
            throw version.Error($"this release reads version {Version}. Use a newer release.");
        }

        root.AllowOnly(Names);
        Problem = ProblemFields.Read(root);
        Seed = root["seed"].IsPresent ? root["seed"].WholeBetween(long.MinValue, long.MaxValue) : 1;
        Replications = root["replications"].IsPresent
            ? root["replications"].CountBetween(least: 0, MostReplications)
            : null;
    }

    /// <summary>The problem.</summary>
    public PlanningProblem Problem { get; }

    /// <summary>The seed for simulating the chosen plan; 1 unless the file gives one.</summary>
    public long Seed { get; }

    /// <summary>How many tests to simulate, perhaps 0; null if the file does not say.</summary>
    public int? Replications { get; }

    /// <summary>Reads a problem file.</summary>
    /// <exception cref="InvalidInputException">
    /// The file has a mistake; the message names the field and the remedy.
    /// </exception>
    public static PlanFile Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidInputException($"There is no problem file '{path}'. Check the path.");
        }

        if (new FileInfo(path).Length > MostMebibytes * 1024 * 1024)
        {
            throw new InvalidInputException(
                $"{path} is larger than a problem file can be, {MostMebibytes} MiB. Check the path."
            );
        }

        return Parse(File.ReadAllText(path), path);
    }

    internal static PlanFile Parse(string text, string name)
    {
        using var document = JsonText.Parse(text, name);
        return new PlanFile(new Field(document.RootElement, name, Path: ""));
    }
}
