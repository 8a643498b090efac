using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Kernels;

/// <summary>The <c>kernel.json</c> of the C# kernel in one of Jupyter's data folders.</summary>
internal sealed record KernelSpec(string DataFolder)
{
    /// <summary>The name that the notebooks ask for, which is also the stock kernel's.</summary>
    public const string Name = ".net-csharp";

    private const int Version = 1;

    public string FilePath => Path.Combine(DataFolder, "kernels", Name, "kernel.json");

    public bool IsForeign => File.Exists(FilePath) && !IsOurs;

    public bool IsOurs
    {
        get
        {
            try
            {
                return File.Exists(FilePath)
                    && JsonNode.Parse(File.ReadAllText(FilePath)) is JsonObject spec
                    && spec["metadata"] is JsonObject metadata
                    && metadata.ContainsKey("overstress");
            }
            catch (JsonException)
            {
                return false;
            }
        }
    }

    /// <summary>Copies the file to a name that is free, and returns that name.</summary>
    public string SetAside()
    {
        var copy = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"{FilePath}.replaced-{number}")
            .First(path => !File.Exists(path));
        File.Copy(FilePath, copy);
        return copy;
    }

    public void Write(InteractiveTool tool) =>
        WholeFile.Write(
            FilePath,
            JupyterJson.Write(
                new JsonObject
                {
                    // Without --http-local-only the kernel's HTTP port is open on every interface.
                    ["argv"] = new JsonArray(
                        tool.Program,
                        "jupyter",
                        "--default-kernel",
                        "csharp",
                        "{connection_file}",
                        "--http-local-only"
                    ),
                    ["display_name"] = ".NET (C#)",
                    ["language"] = "C#",
                    ["env"] = new JsonObject
                    {
                        ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                        ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
                        ["DOTNET_MaxVectorTBitWidth"] = "512",
                        ["DOTNET_ROOT"] = Literal(Path.GetDirectoryName(InteractiveTool.Host)!),
                        ["OVERSTRESS_LIBRARY"] = Literal(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory)),
                    },
                    ["metadata"] = new JsonObject { ["overstress"] = new JsonObject { ["version"] = Version } },
                }
            ) + "\n"
        );

    // Jupyter expands $NAME in these values.
    private static string Literal(string path) => path.Replace("$", "$$", StringComparison.Ordinal);
}
