using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>How much simulation a run does, and from which seed, as <c>environment.json</c> sets out.</summary>
public sealed class Profile : IDisplay
{
    /// <summary>The environment variable that chooses the profile. It wins over <see cref="Use"/>.</summary>
    public const string Variable = "OVERSTRESS_PROFILE";

    private const string FileName = "environment.json";
    private const int FileVersion = 1;
    private static Profile? current;
    private readonly Limits limits;

    private Profile(string name, int seed, Limits limits)
    {
        Name = name;
        Seed = seed;
        this.limits = limits;
    }

    /// <summary>
    /// The profile in force: the one <see cref="Variable"/> names, else the one given to <see cref="Use"/>, else quick.
    /// </summary>
    public static Profile Current => current ?? Use("quick");

    /// <summary><c>quick</c> or <c>paper</c>.</summary>
    public string Name { get; }

    /// <summary>The master seed of every simulation.</summary>
    public int Seed { get; }

    /// <summary>Whether simulations run at the papers' own sizes, and so can be judged.</summary>
    public bool IsPaper => Name == "paper";

    /// <summary>The names of the methods through which a profile shortens a simulation.</summary>
    internal static IReadOnlyList<string> SizeMethods { get; } =
    [nameof(Replications), nameof(Resamples), nameof(Steps)];

    /// <summary>Set by a kernel while it runs a cell that it knows to rest on no capped size.</summary>
    internal static bool CellIsFullSize { get; set; }

    /// <summary>Whether the simulations behind the running code are large enough to be judged.</summary>
    internal static bool JudgesSimulations => Current.IsPaper || CellIsFullSize;

    /// <summary>Chooses the profile from a notebook, unless <see cref="Variable"/> has chosen one.</summary>
    public static Profile Use(string name)
    {
        var fromEnvironment = Environment.GetEnvironmentVariable(Variable);
        var chosen = string.IsNullOrEmpty(fromEnvironment) ? name : fromEnvironment;
        var profile = Load(chosen, Environment.CurrentDirectory);
        current = profile;
        return profile;
    }

    /// <summary>Forgets the choice, so that one notebook does not affect the next.</summary>
    public static void Reset() => current = null;

    /// <summary>The replications to run where the paper runs this many.</summary>
    public int Replications(int paper) => Math.Min(paper, limits.MaxReplications ?? paper);

    /// <summary>The bootstrap resamples to draw where the paper draws this many.</summary>
    public int Resamples(int paper) => Math.Min(paper, limits.MaxResamples ?? paper);

    /// <summary>The steps of a Markov chain to take where the paper takes this many.</summary>
    public int Steps(int paper) => Math.Min(paper, limits.MaxSteps ?? paper);

    /// <inheritdoc/>
    public string ToHtml() => Describe().ToHtml();

    /// <inheritdoc/>
    public override string ToString() => Describe().ToString();

    internal static Profile Load(string name, string folder)
    {
        var path = Find(folder);
        if (path is null)
        {
            throw new FileNotFoundException(
                $"There is no {FileName} in {folder} or above it. "
                    + "Run the notebook inside an Overstress checkout, or copy that file beside it."
            );
        }

        var settings = ReadSettings(path);
        if (settings is null || settings.Version != FileVersion || settings.Seed is null || settings.Profiles is null)
        {
            throw new InvalidDataException($"{path} must have \"version\": 1, a \"seed\" and \"profiles\".");
        }

        var limits = settings.Profiles.GetValueOrDefault(name);
        if (limits is null)
        {
            var known = string.Join(", ", settings.Profiles.Keys);
            throw new ArgumentException($"{path} has no profile \"{name}\". Choose from {known}.", nameof(name));
        }

        return new Profile(name, settings.Seed.Value, limits);
    }

    /// <summary>The path of the nearest <c>environment.json</c> in the folder or above it, if there is one.</summary>
    internal static string? Find(string? folder)
    {
        while (folder is not null)
        {
            var path = Path.Combine(folder, FileName);
            if (File.Exists(path))
            {
                return path;
            }

            folder = Path.GetDirectoryName(folder);
        }

        return null;
    }

    /// <summary>The cap that one of <see cref="SizeMethods"/> applies. Null if it applies none.</summary>
    internal SizeCap? CapOn(string method)
    {
        var (most, unit) = method switch
        {
            nameof(Replications) => (limits.MaxReplications, "replications"),
            nameof(Resamples) => (limits.MaxResamples, "resamples"),
            _ => (limits.MaxSteps, "steps of a chain"),
        };
        return most is null ? null : new SizeCap(Name, most.Value, unit);
    }

    private static Settings? ReadSettings(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Settings>(File.ReadAllText(path), JsonSerializerOptions.Web);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{path} cannot be read: {error.Message}", error);
        }
    }

    // The commands read a saved notebook's profile from the start of this sentence.
    private Sentence Describe()
    {
        var effect = IsPaper
            ? "simulations run at the paper's own sizes"
            : "simulations are cut short, and are not judged";
        return Sentence.Of($"Profile **{Name}**, seed {Seed}: {effect}.");
    }

    private sealed record Settings(int Version, int? Seed, Dictionary<string, Limits?>? Profiles);

    private sealed record Limits(int? MaxReplications, int? MaxResamples, int? MaxSteps);
}
