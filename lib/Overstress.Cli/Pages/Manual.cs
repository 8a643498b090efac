using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>The markdown files in a workspace's <c>docs/</c>, behind a front page that lists them.</summary>
internal sealed class Manual
{
    private const string Folder = "manual";

    private readonly Dictionary<SitePage, string> htmlByPage = [];
    private readonly List<SitePage> pages = [];

    private Manual() { }

    /// <summary>In reading order, the front page first. A workspace with no <c>docs/</c> has none.</summary>
    public IReadOnlyList<SitePage> Pages => pages;

    public SitePage? FrontPage => pages.FirstOrDefault();

    public SitePage? GlossaryPage => pages.Find(page => page.Name == "glossary");

    public SitePage? CallsPage => pages.Find(page => page.Name == "calls");

    public Glossary Glossary { get; private set; } = Glossary.Empty;

    public static Manual Read(string? workspace)
    {
        var manual = new Manual();
        var docs = workspace is null ? null : Path.Combine(workspace, "docs");
        var files = Directory.Exists(docs) ? VisibleMarkdown(docs) : [];
        if (files.Count > 0)
        {
            manual.Fill(new ManualFront(workspace!), files);
        }

        return manual;
    }

    /// <summary>The text of a page with its anchors, and its links still as they were written.</summary>
    public IElement Content(SitePage page)
    {
        var content = Markup.Parse($"<section class=\"prose\">{htmlByPage[page]}</section>");
        Headings.AnchorAsGitHubDoes(content);
        return content;
    }

    /// <summary>The page that a link to this file and anchor should lead to, or null if it has none.</summary>
    public SitePage? PageOf(string source, string anchor)
    {
        var page = pages.Find(page => page.Source == source);
        var isLeftInReadme = page == FrontPage && !ManualFront.Holds(anchor);
        return isLeftInReadme ? null : page;
    }

    // Editors leave locks and backups with names that start with a dot.
    private static List<string> VisibleMarkdown(string folder)
    {
        var files = Directory.GetFiles(folder, "*.md").Where(file => !Path.GetFileName(file).StartsWith('.'));
        return [.. files.Order(StringComparer.Ordinal)];
    }

    private void Fill(ManualFront front, List<string> files)
    {
        var frontPage = new SitePage(front.Source, $"{Folder}/{IndexPage.File}", "Manual");
        pages.Add(frontPage);
        foreach (var file in front.InReadingOrder(files))
        {
            Add(file);
        }

        htmlByPage[frontPage] = front.Html(pages[1..]);
        if (GlossaryPage is { } glossary)
        {
            Glossary = Glossary.Read(glossary, Content(glossary));
        }
    }

    private void Add(string file)
    {
        bool IsTaken(string name) => pages.Exists(page => page.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        var stem = Path.GetFileNameWithoutExtension(file);
        var name = FreeName.Find(stem, number => $"{stem}-{number}", IsTaken);
        var html = Prose.Html(File.ReadAllText(file));
        var page = new SitePage(file, $"{Folder}/{name}.html", Prose.TitleIn(html) ?? Markup.Escape(stem));
        pages.Add(page);
        htmlByPage[page] = html;
    }
}
