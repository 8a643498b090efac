using System.Text.Json;
using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Snapshots;

/// <summary>The <see cref="OutputDigest"/> of each code cell in turn, so that editing prose leaves it valid.</summary>
internal sealed record Snapshot(IReadOnlyList<JsonArray> Cells)
{
    private const int Version = 1;

    public static Snapshot Of(Notebook notebook) => new([.. notebook.CodeCells.Select(OutputDigest.Of)]);

    public static string PathFor(Notebook notebook, string profile) =>
        Path.Combine(notebook.Folder, "snapshots", $"{notebook.Name}.{profile}.json");

    public static Snapshot Read(string path)
    {
        try
        {
            if (
                JsonNode.Parse(File.ReadAllText(path)) is JsonObject json
                && json["version"]?.ToJsonString() == $"{Version}"
                && json["cells"] is JsonArray cells
                && cells.All(cell => cell is JsonArray lines && lines.All(line => line is JsonArray { Count: > 0 }))
            )
            {
                return new([.. cells.Cast<JsonArray>()]);
            }
        }
        catch (JsonException)
        {
            // Reported below, with the other ways of not being a snapshot.
        }

        throw new InvalidInputException(
            $"{path} is not a version {Version} snapshot. Restore it, or write it again with --update."
        );
    }

    /// <summary>One line of the digest to a line of the file, for short and readable differences in version control.</summary>
    public string ToJson() =>
        JupyterJson.Write(
            new JsonObject
            {
                ["version"] = Version,
                ["cells"] = new JsonArray([.. Cells.Select(cell => cell.DeepClone())]),
            },
            depth: 3
        ) + "\n";
}
