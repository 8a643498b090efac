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

    public void SetOutputs(int? executionCount, IEnumerable<Output> outputs)
    {
        Json["execution_count"] = executionCount;
        Json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json.DeepClone())]);
    }
}
