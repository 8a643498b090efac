using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A page of the manual, with its table of contents.</summary>
internal static class ManualPage
{
    public static RenderedPage Render(SitePage page, SiteMap map, PageFrame frame)
    {
        var manual = map.Manual;
        var content = manual.Content(page);
        Prose.Finish(content);
        SiteMap.UnlinkMissingFiles(content, page);
        map.Relink(content, page);
        var passages = Passage.In(content);
        manual.Glossary.LinkFirstUses(content, page);

        var overline = page == manual.FrontPage ? "" : $"<a href=\"{IndexPage.File}\">Manual</a>";
        var body = $"""
            {Navigation.Masthead(map, page.Root)}
            <div class="layout">
            {Navigation.Contents(Headings.ForContents(content))}
            <main class="manual">
            <p class="overline"><span>{overline}</span></p>
            {content.InnerHtml}
            {Navigation.PreviousAndNext(page, manual.Pages)}
            </main>
            </div>
            """;
        var title = Markup.Words(Markup.Parse(page.Title));
        return new RenderedPage(frame.Around($"{title} · Overstress", body, page.Root), passages);
    }
}
