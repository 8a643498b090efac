using System.Text.Json.Nodes;
using Overstress.Cli.Execution;

namespace Overstress.Cli.Kernels;

/// <summary>
/// The .NET Interactive tool in a folder of its own, so that no global tool of the user's is touched.
/// </summary>
internal sealed record InteractiveTool(string Folder)
{
    private const string Package = "Microsoft.dotnet-interactive";
    private const string SdkAddress = "https://dotnet.microsoft.com/download/dotnet/10.0";

    private static readonly TimeSpan DownloadLimit = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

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

    /// <summary>The environment in which the tool finds the .NET that runs this program, and sends nothing.</summary>
    public static Dictionary<string, string> Variables =>
        new()
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_ROOT"] = Path.GetDirectoryName(Host)!,
            // The tool is built for .NET 10. This lets it take a newer one where 10 is absent.
            ["DOTNET_ROLL_FORWARD"] = "Major",
        };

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

    /// <summary>Starts the tool once. If it cannot start, Jupyter shows only a dead kernel.</summary>
    public void CheckThatItStarts()
    {
        try
        {
            ExternalProgram.Run(Program, ["--version"], StartLimit, Variables);
        }
        catch (IOException problem)
        {
            throw new InvalidInputException(
                $"{Package} does not start, so no kernel was registered. It needs the ASP.NET Core runtime, "
                    + $"which comes with the .NET SDK: {SdkAddress}. If you have that, remove the tool with "
                    + $"'dotnet tool uninstall {Package} --tool-path \"{Folder}\"', and try again. {problem.Message}"
            );
        }
    }
}
