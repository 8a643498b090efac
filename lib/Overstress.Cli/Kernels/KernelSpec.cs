using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Kernels;

/// <summary>The <c>kernel.json</c> of the C# kernel in one of Jupyter's data folders.</summary>
internal sealed record KernelSpec(string DataFolder)
{
    /// <summary>The name that the notebooks ask for, which is also the stock kernel's.</summary>
    public const string Name = ".net-csharp";

    /// <summary>The key in the file's metadata that marks it as ours.</summary>
    private const string OurMark = "overstress";

    private const int FormatVersion = 1;

    public string FilePath => Path.Combine(DataFolder, "kernels", Name, "kernel.json");

    public bool Exists => File.Exists(FilePath);

    public bool IsOurs => Exists && HasOurMark(File.ReadAllText(FilePath));

    /// <summary>Whether something else registered a kernel of this name here.</summary>
    public bool IsForeign => Exists && !IsOurs;

    /// <summary>Copies the file to a name that is free, and returns that name.</summary>
    public string SetAside()
    {
        var copy = FreeName.Find($"{FilePath}.replaced-1", number => $"{FilePath}.replaced-{number}", File.Exists);
        File.Copy(FilePath, copy);
        return copy;
    }

    public void Write(InteractiveTool tool)
    {
        var spec = new JsonObject
        {
            ["argv"] = StartCommand(tool),
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
            ["env"] = Variables(),
            ["metadata"] = new JsonObject { [OurMark] = new JsonObject { ["version"] = FormatVersion } },
        };
        WholeFile.Write(FilePath, JupyterJson.Write(spec) + "\n");
    }

    private static bool HasOurMark(string json)
    {
        try
        {
            var spec = JsonNode.Parse(json) as JsonObject;
            return spec?["metadata"] is JsonObject metadata && metadata.ContainsKey(OurMark);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    // Without --http-local-only the kernel's HTTP port is open on every interface.
    private static JsonArray StartCommand(InteractiveTool tool) =>
        new(tool.Program, "jupyter", "--default-kernel", "csharp", "{connection_file}", "--http-local-only");

    private static JsonObject Variables()
    {
        var variables = InteractiveTool.Variables;
        variables["DOTNET_MaxVectorTBitWidth"] = "512";
        variables["OVERSTRESS_LIBRARY"] = Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);

        var json = new JsonObject();
        foreach (var (name, value) in variables)
        {
            json[name] = EscapeDollars(value);
        }

        return json;
    }

    // Jupyter expands $NAME in the values of variables.
    private static string EscapeDollars(string value) => value.Replace("$", "$$", StringComparison.Ordinal);
}
