using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>A view of one cell's JSON. <paramref name="Number"/> counts all cells from 1, as messages do.</summary>
internal sealed record Cell(int Number, JsonObject Json)
{
    private const int LongestExcerpt = 50;
    private const int FingerprintBytes = 4;

    public bool IsCode => (string?)Json["cell_type"] == "code";

    public bool IsMarkdown => (string?)Json["cell_type"] == "markdown";

    public string Source
    {
        get => JupyterJson.Text(Json["source"]);
        set => Json["source"] = JupyterJson.Lines(value);
    }

    /// <summary>A short hash of the source, which line ends and blanks at its ends do not change.</summary>
    public string Fingerprint
    {
        get
        {
            var source = Encoding.UTF8.GetBytes(Source.ReplaceLineEndings("\n").Trim());
            return Convert.ToHexStringLower(SHA256.HashData(source), 0, FingerprintBytes);
        }
    }

    /// <summary>The cell's turn among those that its kernel ran, or null.</summary>
    public int? ExecutionCount => int.TryParse(Json["execution_count"]?.ToString(), out var count) ? count : null;

    public bool HasRun => ExecutionCount is not null || Outputs.Any();

    public IEnumerable<string> Tags => (Json["metadata"]?["tags"] as JsonArray ?? []).Select(tag => (string?)tag ?? "");

    /// <summary>Whether a page folds the cell away, with its outputs.</summary>
    public bool IsFolded => Tags.Contains("fold");

    /// <summary>Whether a page folds the code away, and shows the outputs.</summary>
    public bool HasFoldedCode => Tags.Contains("fold-code");

    /// <summary>The words on the fold that starts at this cell, or null.</summary>
    public string? FoldSummary
    {
        get
        {
            var summary = (Json["metadata"]?["overstress"] as JsonObject)?["summary"]?.ToString();
            return string.IsNullOrWhiteSpace(summary) ? null : summary;
        }
    }

    /// <summary>The media type that a raw cell is meant for, or nothing. Jupyter has two names for it.</summary>
    public string RawFormat => (Json["metadata"]?["format"] ?? Json["metadata"]?["raw_mimetype"])?.ToString() ?? "";

    public IEnumerable<Output> Outputs =>
        (Json["outputs"] as JsonArray ?? []).Select(output => new Output(output!.AsObject()));

    /// <summary>Names the cell for a reader who sees no cell numbers: its place and its first line.</summary>
    public string Label
    {
        get
        {
            var firstLine = Source.TrimStart().Split('\n')[0].TrimEnd();
            var excerpt = firstLine.Length > LongestExcerpt ? firstLine[..(LongestExcerpt - 1)] + "…" : firstLine;
            return $"cell {Number} ({excerpt})";
        }
    }

    /// <summary>The <c>data:</c> address of an image that was pasted into the cell, or null.</summary>
    public string? AttachedImage(string name)
    {
        var forms = (Json["attachments"] as JsonObject)?[name] as JsonObject ?? [];
        var (type, content) = forms.FirstOrDefault(form => form.Key.StartsWith("image/", StringComparison.Ordinal));
        if (content is null)
        {
            return null;
        }

        var text = content is JsonArray lines ? string.Concat(lines) : content.ToString();
        var isPlainSvg = text.TrimStart().StartsWith('<');
        var base64 = isPlainSvg ? Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) : text.ReplaceLineEndings("");
        return $"data:{type};base64,{base64}";
    }

    /// <summary>Asks Jupyter to collapse the source, as it records when a user does so.</summary>
    public void CollapseInJupyter()
    {
        var metadata = Json["metadata"]!;
        if (metadata["jupyter"] is not JsonObject)
        {
            metadata["jupyter"] = new JsonObject();
        }

        metadata["jupyter"]!["source_hidden"] = true;
    }

    public void SetOutputs(int? executionCount, IEnumerable<Output> outputs)
    {
        Json["execution_count"] = executionCount;
        Json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json.DeepClone())]);
    }
}
