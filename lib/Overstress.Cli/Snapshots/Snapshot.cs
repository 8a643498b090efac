using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>The <see cref="OutputDigest"/> of each code cell in turn, so that editing prose leaves it valid.</summary>
internal sealed record Snapshot(IReadOnlyList<JsonArray> Cells)
{
    private const int Version = 1;

    /// <summary>The file, its list of cells and a cell's list of lines each open a level.</summary>
    private const int DepthOfLines = 3;

    /// <summary>The version of the program that produced the outputs.</summary>
    public string StoredBy { get; init; } = ProgramVersion.Unrecorded;

    public static Snapshot Of(Notebook notebook) =>
        new([.. notebook.CodeCells.Select(OutputDigest.Of)]) { StoredBy = notebook.StoredBy };

    public static string PathFor(Notebook notebook, string profile) =>
        Path.Combine(notebook.Folder, "snapshots", $"{notebook.Name}.{profile}.json");

    public static Snapshot Read(string path)
    {
        var json = ParseObject(path);
        var isKnownVersion = json?["version"]?.ToJsonString() == $"{Version}";
        if (!isKnownVersion || json?["cells"] is not JsonArray cells || !cells.All(IsDigest))
        {
            throw new InvalidInputException(
                $"{path} is not a version {Version} snapshot. Restore it, or write it again with --update."
            );
        }

        return new Snapshot([.. cells.Cast<JsonArray>()]) { StoredBy = ProgramVersion.RecordedIn(json) };
    }

    /// <summary>One line of the digest to a line of the file, for readable differences in version control.</summary>
    public string ToJson()
    {
        var json = new JsonObject
        {
            ["version"] = Version,
            ["cells"] = new JsonArray([.. Cells.Select(cell => cell.DeepClone())]),
        };
        if (StoredBy != ProgramVersion.Unrecorded)
        {
            json[ProgramVersion.Field] = StoredBy;
        }

        return JupyterJson.Write(json, DepthOfLines) + "\n";
    }

    private static JsonObject? ParseObject(string path)
    {
        try
        {
            return StrictJson.Parse(File.ReadAllText(path)) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static bool IsDigest(JsonNode? cell) => cell is JsonArray lines && lines.All(IsLine);

    private static bool IsLine(JsonNode? line) => line is JsonArray labelAndValues && labelAndValues.Count > 0;
}
