using System.Text.Json;
using System.Text.Json.Nodes;
using AngleSharp.Dom;

namespace Overstress.Cli.Documents;

/// <summary>A view of one nbformat output: a stream, displayed data or an error.</summary>
internal sealed record Output(JsonObject Json)
{
    /// <summary>nbclient's name for the error.</summary>
    private const string LostKernelName = "DeadKernelError";

    /// <summary>A notebook is read to a depth of 64, and an output's data lie some levels down in it.</summary>
    private const int DeepestJson = 56;

    public bool IsError => (string?)Json["output_type"] == "error";

    /// <summary>Whether the cell crashed the kernel or was stopped at its time limit.</summary>
    public bool IsLostKernel => IsError && Json["ename"]?.ToString() == LostKernelName;

    /// <summary>"stdout" or "stderr" for a stream, otherwise null.</summary>
    public string? StreamName => (string?)Json["name"];

    /// <summary>The output as HTML, if it has that form.</summary>
    public string? Html => Data("text/html") ?? Data("image/svg+xml");

    public string Text
    {
        get
        {
            if (IsError)
            {
                return (string?)Json["evalue"] ?? "";
            }

            return Data("text/plain") ?? JsonFormAsText() ?? JupyterJson.Text(Json["text"]);
        }
    }

    /// <summary>The content of a media type that holds text, or null.</summary>
    public string? Data(string mediaType)
    {
        var content = Json["data"]?[mediaType];
        return content is null ? null : JupyterJson.Text(content);
    }

    /// <summary>The elements of its HTML that have a CSS class.</summary>
    public IEnumerable<IElement> ElementsOfClass(string name)
    {
        // Most outputs have none, and looking for the word costs far less than parsing.
        var html = Html;
        if (html is null || !html.Contains(name, StringComparison.Ordinal))
        {
            return [];
        }

        return Markup.Parse(html).QuerySelectorAll($".{name}");
    }

    /// <summary>Appends to a stream, at a cost that does not grow with what it already holds.</summary>
    public void Continue(string text)
    {
        var lines = Json["text"]!.AsArray();
        var lastLine = (string?)lines.LastOrDefault();
        if (lastLine is not null && !lastLine.EndsWith('\n'))
        {
            lines.RemoveAt(lines.Count - 1);
            text = lastLine + text;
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

    public static Output Display(IEnumerable<(string MediaType, string Content)> forms)
    {
        var data = new JsonObject();
        foreach (var (mediaType, content) in forms)
        {
            data.Add(mediaType, HoldsJson(mediaType) ? ParsedOrText(content) : JupyterJson.Lines(content));
        }

        return new Output(
            new JsonObject
            {
                ["output_type"] = "display_data",
                ["metadata"] = new JsonObject(),
                ["data"] = data,
            }
        );
    }

    public static Output Error(string cause) => Error("Error", cause);

    public static Output LostKernel(string cause) => Error(LostKernelName, cause);

    private static Output Error(string name, string cause) =>
        new(
            new JsonObject
            {
                ["output_type"] = "error",
                ["ename"] = name,
                ["evalue"] = cause,
                ["traceback"] = new JsonArray(cause),
            }
        );

    /// <summary>nbformat stores these media types as the JSON itself, and all others as lines of text.</summary>
    private static bool HoldsJson(string mediaType) =>
        mediaType == "application/json"
        || (
            mediaType.StartsWith("application/", StringComparison.Ordinal)
            && mediaType.EndsWith("+json", StringComparison.Ordinal)
        );

    // What only claims to be JSON is kept as a string, which is valid there too.
    private static JsonNode? ParsedOrText(string content)
    {
        try
        {
            return StrictJson.Parse(content, DeepestJson);
        }
        catch (JsonException)
        {
            return content;
        }
    }

    private string? JsonFormAsText()
    {
        var forms = Json["data"] as JsonObject ?? [];
        var jsonForms = forms.Where(form => HoldsJson(form.Key));
        return jsonForms.Select(form => JupyterJson.Write(form.Value)).FirstOrDefault();
    }
}
