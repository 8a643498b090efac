using System.Text.Json.Nodes;
using Overstress.Cli.Execution;

namespace Overstress.Cli.Kernels;

/// <summary>
/// The .NET Interactive tool in a folder of its own, so that no global tool of the user's is touched.
/// </summary>
internal sealed record InteractiveTool(string Folder)
{
    private const string Package = "Microsoft.dotnet-interactive";

    private static readonly TimeSpan DownloadLimit = TimeSpan.FromMinutes(30);

    /// <summary>The version in the <c>environment.json</c> that this program was built with.</summary>
    public static string Version
    {
        get
        {
            using var settings = typeof(InteractiveTool).Assembly.GetManifestResourceStream("pinned-environment.json")!;
            var packages = JsonNode.Parse(settings)!["packages"]!;
            return (string)packages[Package]!;
        }
    }

    /// <summary>The <c>dotnet</c> that runs this program.</summary>
    public static string Host => KernelProcess.ThisProgram().FileName;

    public string Program => Path.Combine(Folder, ExternalProgram.FileName("dotnet-interactive"));

    public bool IsInstalled => File.Exists(Program) && Directory.Exists(PinnedVersionFolder);

    private string PinnedVersionFolder => Path.Combine(Folder, ".store", Package.ToLowerInvariant(), Version);

    public void Install()
    {
        string[] args = ["tool", "update", Package, "--version", Version, "--allow-downgrade", "--tool-path", Folder];
        try
        {
            ExternalProgram.Run(Host, args, DownloadLimit);
        }
        catch (IOException problem)
        {
            throw new InvalidInputException(
                $"{Package} {Version} could not be installed, so no kernel was registered. "
                    + $"It needs the .NET SDK and a NuGet source that has it. {problem.Message}"
            );
        }
    }
}
