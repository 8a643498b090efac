using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The text of the site, for search.js. It is a script, since a page on disk may not fetch a file.</summary>
internal static class SearchIndex
{
    public const string File = "search-index.js";

    public static string Script(IEnumerable<(SitePage Page, List<Passage> Passages)> pages)
    {
        var json = new JsonArray([.. pages.Select(entry => PageJson(entry.Page, entry.Passages))]);
        return $"window.overstressPages = {json.ToJsonString()};\n";
    }

    private static JsonObject PageJson(SitePage page, List<Passage> passages) =>
        new()
        {
            ["address"] = page.Address,
            ["title"] = Markup.Words(Markup.Parse(page.NumberedTitle)),
            ["passages"] = new JsonArray([.. passages.Select(PassageJson)]),
        };

    private static JsonObject PassageJson(Passage passage) =>
        new()
        {
            ["anchor"] = passage.Anchor,
            ["heading"] = passage.Heading,
            ["text"] = passage.Text,
            ["isCode"] = passage.IsCode,
        };
}
