using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The ways around a page and away from it: the masthead, the contents, previous and next.</summary>
internal static class Navigation
{
    // Controls stay hidden until the script that works them has run.
    public const string CodeSwitch = """
        <label class="code-switch" hidden><input type="checkbox" role="switch"> Hide code</label>
        """;

    private const string SearchButton = """
        <button class="search-button" type="button" aria-keyshortcuts="/" hidden>Search <kbd>/</kbd></button>
        """;

    private const string SearchDialog = """
        <dialog class="search" aria-label="Search">
        <form method="dialog">
        <input type="search" placeholder="Search all pages" aria-label="Words to search for"
         autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">
        <button type="button">Close</button>
        </form>
        <p role="status"></p>
        <ol></ol>
        </dialog>
        """;

    /// <summary>The bar at the top of a page of a whole site. <paramref name="controls"/> are the page's own.</summary>
    public static string Masthead(SiteMap map, string root, string controls = "")
    {
        var manual = map.Manual;
        string Link(SitePage? page, string label) =>
            page is null ? "" : $"<a href=\"{root}{page.Address}\">{label}</a>";

        return $"""
            <header class="masthead"><a class="brand" href="{root}{IndexPage.File}">Overstress</a>
            <nav aria-label="Site"><a href="{root}{IndexPage.File}#notebooks">Notebooks</a>
            {Link(manual.GlossaryPage, "Glossary")} {Link(manual.FrontPage, "Manual")}
            {Link(manual.CallsPage, "Library calls")}</nav>
            <div class="controls">{controls}{SearchButton}</div></header>
            {SearchDialog}
            """;
    }

    /// <summary>The bar of a page that stands alone. It has no switch: a marker must always see the code.</summary>
    public static string MastheadWithoutLinks(string title) =>
        $"<header class=\"masthead\"><span class=\"brand\">{Markup.Escape(title)}</span></header>";

    public static string Contents(IReadOnlyList<IElement> headings)
    {
        if (headings.Count == 0)
        {
            return "";
        }

        var items = string.Concat(headings.Select(ContentsItem));
        var list = $"<details open><summary>Contents</summary><ol>{items}</ol></details>";
        return $"<nav class=\"contents\" aria-label=\"Contents\">{list}</nav>";
    }

    /// <summary>Links to the pages before and after this one in a series.</summary>
    public static string PreviousAndNext(SitePage page, IReadOnlyList<SitePage> series)
    {
        var place = series.ToList().IndexOf(page);
        if (place < 0 || series.Count < 2)
        {
            return "";
        }

        var previous = Neighbour(series.ElementAtOrDefault(place - 1), "prev", "← Previous");
        var next = Neighbour(series.ElementAtOrDefault(place + 1), "next", "Next →");
        return $"<nav class=\"neighbours\" aria-label=\"Previous and next\">{previous}{next}</nav>";

        string Neighbour(SitePage? other, string relation, string label)
        {
            if (other is null)
            {
                return "";
            }

            var words = $"<small>{label}</small> {other.NumberedTitle}";
            return $"<a rel=\"{relation}\" href=\"{page.Root}{other.Address}\">{words}</a>";
        }
    }

    private static string ContentsItem(IElement heading)
    {
        var link = $"<a href=\"#{Uri.EscapeDataString(heading.Id!)}\">{Markup.WithoutLinks(heading)}</a>";
        return $"<li class=\"{heading.LocalName}\">{link}</li>";
    }
}
