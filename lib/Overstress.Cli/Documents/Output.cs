using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>A view of one nbformat output: a stream, displayed data or an error.</summary>
internal sealed record Output(JsonObject Json)
{
    public bool IsError => (string?)Json["output_type"] == "error";

    /// <summary>"stdout" or "stderr" for a stream, otherwise null.</summary>
    public string? StreamName => (string?)Json["name"];

    /// <summary>The output as HTML, if it has that form.</summary>
    public string? Html => Data("text/html") ?? Data("image/svg+xml");

    public string Text =>
        IsError ? (string?)Json["evalue"] ?? "" : Data("text/plain") ?? JupyterJson.Text(Json["text"]);

    /// <summary>The content of one media type, or null.</summary>
    public string? Data(string mediaType) => Json["data"]?[mediaType] is { } content ? JupyterJson.Text(content) : null;

    /// <summary>Appends to a stream, at a cost that does not grow with what it already holds.</summary>
    public void Continue(string text)
    {
        var lines = Json["text"]!.AsArray();
        if (lines.Count > 0 && (string)lines[^1]! is var last && !last.EndsWith('\n'))
        {
            lines.RemoveAt(lines.Count - 1);
            text = last + text;
        }

        foreach (var line in JupyterJson.Lines(text))
        {
            lines.Add(line!.DeepClone());
        }
    }

    public static Output Stream(string name, string text) =>
        new(
            new JsonObject
            {
                ["output_type"] = "stream",
                ["name"] = name,
                ["text"] = JupyterJson.Lines(text),
            }
        );

    public static Output Display(IEnumerable<(string MediaType, string Content)> forms) =>
        new(
            new JsonObject
            {
                ["output_type"] = "display_data",
                ["metadata"] = new JsonObject(),
                ["data"] = new JsonObject(
                    forms.Select(form =>
                        KeyValuePair.Create(form.MediaType, (JsonNode?)JupyterJson.Lines(form.Content))
                    )
                ),
            }
        );

    public static Output Error(string cause) =>
        new(
            new JsonObject
            {
                ["output_type"] = "error",
                ["ename"] = "Error",
                ["evalue"] = cause,
                ["traceback"] = new JsonArray(cause),
            }
        );
}
