using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The front page: the workspace's own introduction, and a card for each notebook.</summary>
internal static class IndexPage
{
    public const string File = Site.IndexName + ".html";

    /// <summary>The introduction is this file, in the folder of the notebooks.</summary>
    private const string IntroductionName = "README.md";

    private const string DefaultTitle = "<h1>Accelerated life testing under progressive censoring</h1>";

    public static string Render(IReadOnlyList<IndexCard> cards, SiteMap map, PageFrame frame)
    {
        var introduction = Introduction(map);
        var title = introduction.Contains("<h1", StringComparison.Ordinal) ? "" : DefaultTitle;
        var content = Markup.Parse(
            $"""
            {title}{introduction}
            <h2 id="notebooks">The notebooks</h2>
            {string.Concat(cards.Select(card => card.Html(map)))}
            """
        );
        map.Manual.Glossary.LinkFirstUses(content, new SitePage(Source: "", File, Title: ""));

        var body = $"""
            {Navigation.Masthead(map, root: "")}
            <main class="index front">
            {content.InnerHtml}
            </main>
            """;
        return frame.Around("Overstress", body);
    }

    private static string Introduction(SiteMap map)
    {
        var places = map.Notebooks.Select(page => Path.Combine(Path.GetDirectoryName(page.Source)!, IntroductionName));
        var source = places.FirstOrDefault(System.IO.File.Exists);
        if (source is null)
        {
            return "";
        }

        var page = new SitePage(source, File, Title: "");
        var html = Prose.Html(System.IO.File.ReadAllText(source));
        var content = Markup.Parse($"<section class=\"prose introduction\">{html}</section>");
        Prose.Finish(content);
        Headings.AnchorAsGitHubDoes(content);
        SiteMap.UnlinkMissingFiles(content, page);
        map.Relink(content, page);
        return content.InnerHtml;
    }
}
