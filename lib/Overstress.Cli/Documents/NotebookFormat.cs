using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>What a file must have to be run as a notebook. Past this check, the rest trusts the JSON's shape.</summary>
internal static class NotebookFormat
{
    /// <summary>The first thing that is wrong, as the end of a sentence; null if nothing is.</summary>
    public static string? Fault(JsonNode? json)
    {
        if (json is not JsonObject)
        {
            return "it is not a JSON object";
        }

        if (json["nbformat"]?.ToJsonString() != "4")
        {
            return "it is not in nbformat 4";
        }

        if (json["cells"] is not JsonArray cells)
        {
            return "it has no list of cells";
        }

        if (json["metadata"] is not JsonObject metadata)
        {
            return "it has no metadata";
        }

        return MetadataFault(metadata) ?? FirstCellFault(cells);
    }

    private static string? MetadataFault(JsonObject metadata)
    {
        var ours = metadata["overstress"];
        var namesProfile = ours is JsonObject && IsString(ours["profile"]);
        if (ours is not null && !namesProfile)
        {
            return "its 'overstress' metadata names no profile";
        }

        var language = Language(metadata);
        if (language is not null && language.ToUpperInvariant() is not ("C#" or "CSHARP"))
        {
            return $"its language is {language}, not C#";
        }

        return null;
    }

    /// <summary>The language of the notebook's kernel, or else of the one that ran it last. Null if unknown.</summary>
    private static string? Language(JsonObject metadata)
    {
        var kernel = metadata["kernelspec"] as JsonObject;
        var declared = kernel?["language"]?.ToString();
        if (declared is not null || kernel?["name"]?.ToString() == ".net-csharp")
        {
            return declared;
        }

        // VS Code's name for any .NET Interactive notebook says nothing of the language.
        var lastRun = (metadata["language_info"] as JsonObject)?["name"]?.ToString();
        return lastRun is "" or "polyglot-notebook" ? null : lastRun;
    }

    private static string? FirstCellFault(JsonArray cells)
    {
        foreach (var (index, cell) in cells.Index())
        {
            var fault = CellFault(cell);
            if (fault is not null)
            {
                return $"cell {index + 1} {fault}";
            }
        }

        return null;
    }

    private static string? CellFault(JsonNode? cell)
    {
        if (cell is not JsonObject)
        {
            return "is not a JSON object";
        }

        if (cell["cell_type"]?.ToString() is not ("code" or "markdown" or "raw"))
        {
            return "has no known cell_type";
        }

        if (!IsText(cell["source"]))
        {
            return "has no source text";
        }

        if (!IsCellMetadata(cell["metadata"]))
        {
            return "has no valid metadata";
        }

        if (cell["outputs"] is not null && !IsListOfOutputs(cell["outputs"]))
        {
            return "has invalid outputs";
        }

        return null;
    }

    private static bool IsCellMetadata(JsonNode? metadata) =>
        metadata is JsonObject && (metadata["tags"] is null || IsText(metadata["tags"]));

    private static bool IsListOfOutputs(JsonNode? outputs) => outputs is JsonArray list && list.All(IsOutput);

    private static bool IsOutput(JsonNode? output)
    {
        if (output is not JsonObject)
        {
            return false;
        }

        return output["output_type"]?.ToString() switch
        {
            "stream" => IsString(output["name"]) && IsText(output["text"]),
            "error" => IsString(output["evalue"]),
            "display_data" or "execute_result" => IsDisplayedData(output["data"]),
            _ => false,
        };
    }

    // Each form is text, but for the media types that hold JSON.
    private static bool IsDisplayedData(JsonNode? data) =>
        data is JsonObject forms
        && forms.All(form => form.Key.EndsWith("json", StringComparison.Ordinal) || IsText(form.Value));

    private static bool IsString(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String;

    private static bool IsText(JsonNode? node) => node is JsonArray lines ? lines.All(IsString) : IsString(node);
}
