using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Kernels;

/// <summary>The user's Jupyter data folder, and all the folders in which Jupyter looks for kernels, in its order.</summary>
internal sealed record JupyterFolders(bool IsInstalled, string User, IReadOnlyList<string> Searched)
{
    /// <summary>Asks Jupyter, and without it follows its documented defaults.</summary>
    public static JupyterFolders Find()
    {
        var jupyter = ExternalProgram.OnPath("jupyter");
        string? Ask(params string[] args) =>
            jupyter is null ? null : ExternalProgram.Run(jupyter, args, TimeSpan.FromMinutes(2)).Trim();
        try
        {
            var user = Full(Variable("JUPYTER_DATA_DIR") ?? Ask("--data-dir") ?? Default());
            var searched = JsonNode
                .Parse(Ask("--paths", "--json") ?? "{}")
                ?["data"]?.AsArray()
                .Select(folder => Full((string)folder!))
                ?? [];
            return new(jupyter is not null, user, [.. searched.Union([user])]);
        }
        catch (Exception problem) when (problem is IOException or JsonException)
        {
            throw new InvalidInputException(
                $"Jupyter did not say where its kernels are. Repair it until 'jupyter --paths --json' works. {problem.Message}"
            );
        }
    }

    private static string Default()
    {
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return OperatingSystem.IsWindows()
                ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }

    private static string Full(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
