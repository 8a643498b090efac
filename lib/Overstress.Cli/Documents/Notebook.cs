using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>An nbformat 4 notebook, kept as JSON so that metadata we know nothing of survives.</summary>
internal sealed class Notebook
{
    private const int MetadataVersion = 1;
    private readonly JsonObject json;

    private Notebook(string path, JsonObject json)
    {
        FilePath = Path.GetFullPath(path);
        this.json = json;
        Cells = [.. json["cells"]!.AsArray().Select((cell, index) => new Cell(index + 1, cell!.AsObject()))];
    }

    public string FilePath { get; }

    public string Folder => Path.GetDirectoryName(FilePath)!;

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    public IReadOnlyList<Cell> CodeCells => [.. Cells.Where(cell => cell.IsCode)];

    /// <summary>The profile that the runner produced the outputs with, or null if it never did.</summary>
    public string? Profile
    {
        get => (string?)json["metadata"]!["overstress"]?["profile"];
        set => json["metadata"]!["overstress"] = new JsonObject { ["profile"] = value, ["version"] = MetadataVersion };
    }

    /// <summary>The cell at which the run stopped, or null.</summary>
    public Cell? FailedCell => Cells.FirstOrDefault(cell => cell.Outputs.Any(output => output.IsError));

    public static Notebook Read(string path)
    {
        try
        {
            var json = JsonNode.Parse(
                File.ReadAllText(path),
                documentOptions: new() { AllowDuplicateProperties = false }
            );
            if (Fault(json) is { } fault)
            {
                throw Broken(fault);
            }

            return new Notebook(path, json!.AsObject());
        }
        catch (JsonException problem)
        {
            throw Broken($"its JSON is invalid at line {problem.LineNumber + 1}");
        }

        InvalidInputException Broken(string fault) =>
            new($"{path} is not a notebook that can be run: {fault}. Restore it, or save it again from Jupyter.");
    }

    public Notebook Copy() => new(FilePath, json.DeepClone().AsObject());

    /// <summary>A copy that stands for a file elsewhere.</summary>
    public Notebook At(string path) => new(path, json.DeepClone().AsObject());

    /// <summary>A copy without some cells. Those that were run are numbered again, so that no gap shows.</summary>
    public Notebook Without(Func<Cell, bool> dropped)
    {
        var rest = json.DeepClone().AsObject();
        rest["cells"] = new JsonArray([.. Cells.Where(cell => !dropped(cell)).Select(cell => cell.Json.DeepClone())]);
        var copy = new Notebook(FilePath, rest);
        foreach (var (index, cell) in copy.CodeCells.Where(cell => cell.Json["execution_count"] is not null).Index())
        {
            cell.Json["execution_count"] = index + 1;
        }

        return copy;
    }

    public string ToJson() => JupyterJson.Write(json) + "\n";

    private static string? Fault(JsonNode? json) =>
        json switch
        {
            not JsonObject => "it is not a JSON object",
            _ when json["nbformat"]?.ToJsonString() != "4" => "it is not in nbformat 4",
            _ when json["cells"] is not JsonArray => "it has no list of cells",
            _ when json["metadata"] is not JsonObject => "it has no metadata",
            _ when json["metadata"]!["overstress"] is { } ours
                    && (ours is not JsonObject || !IsString(ours["profile"])) =>
                "its 'overstress' metadata names no profile",
            _ when (json["metadata"]!["kernelspec"] as JsonObject)?["language"]?.ToString() is { } language
                    && language.ToUpperInvariant() is not ("C#" or "CSHARP") => $"its language is {language}, not C#",
            _ => json["cells"]!
                .AsArray()
                .Select((cell, index) => CellFault(cell) is { } fault ? $"cell {index + 1} {fault}" : null)
                .FirstOrDefault(fault => fault is not null),
        };

    private static string? CellFault(JsonNode? cell) =>
        cell switch
        {
            not JsonObject => "is not a JSON object",
            _ when cell["cell_type"]?.ToString() is not ("code" or "markdown" or "raw") => "has no known cell_type",
            _ when !IsText(cell["source"]) => "has no source text",
            _ when cell["metadata"] is not JsonObject || (cell["metadata"]!["tags"] is { } tags && !IsText(tags)) =>
                "has no valid metadata",
            _ when cell["outputs"] is { } outputs && !(outputs is JsonArray list && list.All(IsOutput)) =>
                "has invalid outputs",
            _ => null,
        };

    private static bool IsOutput(JsonNode? output) =>
        output is JsonObject
        && output["output_type"]?.ToString() switch
        {
            "stream" => IsString(output["name"]) && IsText(output["text"]),
            "error" => IsString(output["evalue"]),
            "display_data" or "execute_result" => output["data"] is JsonObject data
                && data.All(form => form.Key.EndsWith("json", StringComparison.Ordinal) || IsText(form.Value)),
            _ => false,
        };

    private static bool IsString(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String;

    private static bool IsText(JsonNode? node) => node is JsonArray lines ? lines.All(IsString) : IsString(node);
}
