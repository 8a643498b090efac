using System.Text.Json;
using System.Text.Json.Nodes;
using static System.Environment;

namespace Overstress.Cli.Kernels;

/// <summary>Where Jupyter keeps kernels.</summary>
/// <param name="IsInstalled">Whether Jupyter is on PATH.</param>
/// <param name="User">The user's own data folder.</param>
/// <param name="Searched">All the folders in which Jupyter looks for kernels, in its order.</param>
internal sealed record JupyterFolders(bool IsInstalled, string User, IReadOnlyList<string> Searched)
{
    private static readonly TimeSpan AnswerLimit = TimeSpan.FromMinutes(2);

    /// <summary>Asks Jupyter, and without it follows its documented defaults.</summary>
    public static JupyterFolders Find()
    {
        var jupyter = ExternalProgram.OnPath("jupyter");
        try
        {
            var user = FullPath(UserFolder(jupyter));
            var searched = SearchedFolders(jupyter).Append(user).Distinct().ToList();
            return new JupyterFolders(IsInstalled: jupyter is not null, user, searched);
        }
        catch (Exception problem) when (problem is IOException or JsonException)
        {
            throw new InvalidInputException(
                "Jupyter did not say where its kernels are. "
                    + $"Repair it until 'jupyter --paths --json' works. {problem.Message}"
            );
        }
    }

    private static string UserFolder(string? jupyter)
    {
        var chosen = GetEnvironmentVariable("JUPYTER_DATA_DIR");
        if (!string.IsNullOrEmpty(chosen))
        {
            return chosen;
        }

        return jupyter is null ? DefaultUserFolder() : Ask(jupyter, "--data-dir");
    }

    private static IEnumerable<string> SearchedFolders(string? jupyter)
    {
        if (jupyter is null)
        {
            return [];
        }

        var paths = JsonNode.Parse(Ask(jupyter, "--paths", "--json"));
        var dataFolders = paths?["data"]?.AsArray() ?? [];
        return dataFolders.Select(folder => FullPath((string)folder!));
    }

    private static string DefaultUserFolder()
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(GetFolderPath(SpecialFolder.ApplicationData), "jupyter");
        }

        var home = GetFolderPath(SpecialFolder.UserProfile, SpecialFolderOption.DoNotVerify);
        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(home, "Library", "Jupyter");
        }

        var dataHome = GetEnvironmentVariable("XDG_DATA_HOME");
        if (string.IsNullOrEmpty(dataHome))
        {
            dataHome = Path.Combine(home, ".local", "share");
        }

        return Path.Combine(dataHome, "jupyter");
    }

    private static string Ask(string jupyter, params string[] args) =>
        ExternalProgram.Run(jupyter, args, AnswerLimit).Trim();

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
}
