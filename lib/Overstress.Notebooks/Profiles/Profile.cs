using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>How much simulation a run does, and from which seed, as <c>environment.json</c> sets out.</summary>
public sealed class Profile : IDisplay
{
    /// <summary>The environment variable that chooses the profile. It wins over <see cref="Use"/>.</summary>
    public const string Variable = "OVERSTRESS_PROFILE";

    private const string FileName = "environment.json";
    private static Profile? current;
    private readonly Limits limits;

    private Profile(string name, int seed, Limits limits) => (Name, Seed, this.limits) = (name, seed, limits);

    /// <summary>The profile in force: the one <see cref="Variable"/> names, else the one given to <see cref="Use"/>, else quick.</summary>
    public static Profile Current => current ?? Use("quick");

    /// <summary><c>quick</c> or <c>paper</c>.</summary>
    public string Name { get; }

    /// <summary>The master seed of every simulation.</summary>
    public int Seed { get; }

    /// <summary>Whether simulations run at the papers' own sizes, and so can be judged.</summary>
    public bool IsPaper => Name == "paper";

    private Sentence Description =>
        $"Profile **{Name}**, seed {Seed}: {(IsPaper ? "simulations run at the paper's own sizes" : "simulations are cut short, and are not judged")}.";

    /// <summary>Chooses the profile from a notebook, unless <see cref="Variable"/> has chosen one.</summary>
    public static Profile Use(string name) =>
        current = Load(
            Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen ? chosen : name,
            Environment.CurrentDirectory
        );

    /// <summary>Forgets the choice, so that one notebook does not affect the next.</summary>
    public static void Reset() => current = null;

    /// <summary>The replications to run where the paper runs this many.</summary>
    public int Replications(int paper) => Math.Min(paper, limits.MaxReplications ?? paper);

    /// <summary>The bootstrap resamples to draw where the paper draws this many.</summary>
    public int Resamples(int paper) => Math.Min(paper, limits.MaxResamples ?? paper);

    /// <summary>The steps of a Markov chain to take where the paper takes this many.</summary>
    public int Steps(int paper) => Math.Min(paper, limits.MaxSteps ?? paper);

    /// <inheritdoc/>
    public string ToHtml() => Description.ToHtml();

    /// <inheritdoc/>
    public override string ToString() => Description.ToString();

    internal static Profile Load(string name, string folder)
    {
        var path = Find(folder)
            ?? throw new FileNotFoundException(
                $"There is no {FileName} in {folder} or above it. Run the notebook inside an Overstress checkout, or copy that file beside it."
            );
        Settings? settings;
        try
        {
            settings = JsonSerializer.Deserialize<Settings>(File.ReadAllText(path), JsonSerializerOptions.Web);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{path} cannot be read: {error.Message}", error);
        }

        if (settings is not { Version: 1, Seed: { } seed, Profiles: { } profiles })
        {
            throw new InvalidDataException($"{path} must have \"version\": 1, a \"seed\" and \"profiles\".");
        }

        return profiles.GetValueOrDefault(name) is { } limits
            ? new(name, seed, limits)
            : throw new ArgumentException(
                $"{path} has no profile \"{name}\". Choose from {string.Join(", ", profiles.Keys)}.",
                nameof(name)
            );
    }

    internal static string? Find(string? folder) =>
        folder is null ? null
        : Path.Combine(folder, FileName) is var path && File.Exists(path) ? path
        : Find(Path.GetDirectoryName(folder));

    private sealed record Settings(int Version, int? Seed, Dictionary<string, Limits?>? Profiles);

    private sealed record Limits(int? MaxReplications, int? MaxResamples, int? MaxSteps);
}
