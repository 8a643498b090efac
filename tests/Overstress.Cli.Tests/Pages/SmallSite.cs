using System.Text.Json.Nodes;
using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Running;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Tests.Running;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Tests.Pages;

/// <summary>A workspace whose notebooks are given their outputs, so that its site is made with no kernel.</summary>
internal sealed class SmallSite : IDisposable
{
    public Sandbox Sandbox { get; } = new();

    public static JsonObject Text(string source, params string[] tags) => NewCell("markdown", source, tags);

    public static JsonObject Code(string source, object? shows, params string[] tags)
    {
        var cell = NewCell("code", source, tags);
        Output[] outputs = shows is null ? [] : [Output.Display([("text/html", Display.Html(shows))])];
        new Cell(1, cell).SetOutputs(1, outputs);
        return cell;
    }

    public static JsonObject Summarised(string summary, JsonObject cell)
    {
        cell["metadata"]!["overstress"] = new JsonObject { ["summary"] = summary };
        return cell;
    }

    public static JsonObject NewCell(string type, string source, params string[] tags) =>
        new()
        {
            ["cell_type"] = type,
            ["source"] = source,
            ["metadata"] = new JsonObject { ["tags"] = new JsonArray([.. tags.Select(tag => (JsonNode)tag)]) },
        };

    /// <summary>Stores a notebook as a run at full size would.</summary>
    public Notebook Add(string name, params JsonObject[] cells)
    {
        var json = new JsonObject
        {
            ["nbformat"] = 4,
            ["nbformat_minor"] = 4,
            ["metadata"] = new JsonObject(),
            ["cells"] = new JsonArray(cells),
        };
        Sandbox.Write($"notebooks/{name}.ipynb", json.ToJsonString());
        var notebook = Notebook.Read(Sandbox.PathOf($"notebooks/{name}.ipynb"));
        notebook.Profile = OutputProfile.Paper;
        VerdictsInBrief.Fill(notebook);
        return SavedNotebook.Save(notebook);
    }

    /// <summary>The site of a run that has these notebooks still to come.</summary>
    public Site Begin(params Notebook[] notebooks)
    {
        var paths = notebooks.Select(notebook => notebook.FilePath).ToList();
        return Site.Create(Sandbox.PathOf("out"), paths, katexFolder: null, SiteArguments.SourcesAround(paths));
    }

    public void Publish(params Notebook[] notebooks)
    {
        var site = Begin(notebooks);
        Array.ForEach(notebooks, notebook => site.Add(notebook));
        site.Publish();
    }

    public IElement Page(string file) => Markup.Parse(Sandbox.Read($"out/{file}"));

    public string[] Links(string file, string selector) =>
        [.. Page(file).QuerySelectorAll(selector).Select(link => link.GetAttribute("href") ?? "")];

    public string[] Words(string file, string selector) =>
        [.. Page(file).QuerySelectorAll(selector).Select(Markup.Words)];

    public void Dispose() => Sandbox.Dispose();
}
