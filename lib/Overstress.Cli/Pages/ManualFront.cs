using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The front page of the manual: the README's table of pages, and its limits.</summary>
internal sealed class ManualFront
{
    private const string ContentsHeading = "Manual";
    private const string LimitsHeading = "Limits";

    /// <summary>The topic of each file that the README's table links, in the order of the table.</summary>
    private readonly OrderedDictionary<string, string> topics = [];

    private readonly string limits;

    public ManualFront(string workspace)
    {
        Source = Path.Combine(workspace, "README.md");

        // The README of a workspace made by `new` has neither section. The program carries one that has.
        string[] readmes = [Source, Path.Combine(AppContext.BaseDirectory, "workspace", "README.md")];
        var documents = readmes.Where(File.Exists).Select(path => Markup.Parse(Prose.Html(File.ReadAllText(path))));
        var readme = documents.FirstOrDefault(document => Section(document, ContentsHeading).Count > 0);
        limits = string.Concat(Section(readme, LimitsHeading).Select(element => element.OuterHtml));
        foreach (var row in Section(readme, ContentsHeading).SelectMany(part => part.QuerySelectorAll("tbody tr")))
        {
            AddTopic(row);
        }
    }

    /// <summary>The file that the page's links start from.</summary>
    public string Source { get; }

    /// <summary>Whether the page has the part of the README that this anchor names.</summary>
    public static bool Holds(string anchor) => anchor is "" or "#manual" or "#limits";

    /// <summary>The files in the order of the table, and then those that it does not list.</summary>
    public IEnumerable<string> InReadingOrder(List<string> files) => topics.Keys.Intersect(files).Union(files);

    public string Html(IEnumerable<SitePage> pages)
    {
        var limitsSection = limits.Length > 0 ? $"<h2>{LimitsHeading}</h2>{limits}" : "";
        return $"""
            <h1>{ContentsHeading}</h1>
            <table><thead><tr><th>Page</th><th>Topic</th></tr></thead>
            <tbody>{string.Concat(pages.Select(Row))}</tbody></table>
            {limitsSection}
            """;
    }

    /// <summary>What stands between a second-level heading and the next.</summary>
    private static List<IElement> Section(IElement? readme, string heading)
    {
        var elements = readme?.Children.AsEnumerable() ?? [];
        var rest = elements.SkipWhile(element => element.LocalName != "h2" || element.TextContent != heading);
        return [.. rest.Skip(1).TakeWhile(element => element.LocalName != "h2")];
    }

    private void AddTopic(IElement row)
    {
        var link = row.QuerySelector("a[href]");
        var file = link is null ? null : SiteMap.TargetOf(link, Source);
        if (file is not null)
        {
            topics.TryAdd(file, row.Children.ElementAtOrDefault(1)?.InnerHtml ?? "");
        }
    }

    private string Row(SitePage page)
    {
        var address = SitePage.AddressOf(Path.GetRelativePath(Path.GetDirectoryName(Source)!, page.Source));
        var topic = topics.GetValueOrDefault(page.Source, "");
        return $"<tr><td><a href=\"{address}\">{page.Title}</a></td><td>{topic}</td></tr>\n";
    }
}
