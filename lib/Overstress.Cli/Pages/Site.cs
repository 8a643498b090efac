using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A page and an executed copy of each notebook, with the index, the manual and the search.</summary>
internal sealed class Site
{
    public const string IndexName = "index";

    private readonly SiteFolder folder;
    private readonly PageFrame frame;

    /// <summary>Each notebook as its own file has it, by the name of its page.</summary>
    private readonly Dictionary<string, Notebook> stored = [];

    /// <summary>Each notebook as its page shows it, from this run or an earlier one.</summary>
    private readonly Dictionary<string, Notebook> shown = [];

    /// <summary>The text of each page that has been written with the links of the present map.</summary>
    private readonly Dictionary<SitePage, List<Passage>> written = [];

    private SiteMap map;

    private Site(SiteFolder folder, PageFrame frame, SiteMap map)
    {
        this.folder = folder;
        this.frame = frame;
        this.map = map;
    }

    /// <summary>
    /// Prepares the folder, or refuses it before any work is done. Without <paramref name="sources"/> the pages stand
    /// alone, and link no index.
    /// </summary>
    public static Site Create(
        string outFolder,
        IReadOnlyList<string> notebooks,
        string? katexFolder,
        SiteSources? sources = null
    )
    {
        var folder = new SiteFolder(outFolder);
        var manual = Manual.Read(sources?.Workspace);
        folder.RequireRoom(notebooks, manual.Pages);

        var pages = notebooks.Select(path => SitePage.OfNotebook(path, title: "")).ToList();
        var map = new SiteMap(folder.FullPath, pages, manual, HasIndex: sources is not null);
        var site = new Site(folder, folder.WriteAssets(katexFolder), map);
        if (sources is not null)
        {
            site.Plan(notebooks, sources.Notebooks);
        }

        return site;
    }

    /// <summary>The text of a style sheet or script that the program carries.</summary>
    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Site).Assembly.GetManifestResourceStream(typeof(Site), name)!);
        return reader.ReadToEnd();
    }

    public void Add(Notebook executed, PageHeading? heading = null)
    {
        WritePage(executed, heading);
        folder.Write(executed.Name + ".ipynb", executed.ToJson());
        shown[executed.Name] = executed;
    }

    /// <summary>
    /// Makes the site whole around the pages that it has so far. Those of earlier runs are written again, so that
    /// they link the new ones.
    /// </summary>
    /// <returns>The path of the index.</returns>
    public string Publish()
    {
        var present = PresentNotebooks();
        foreach (var page in present.Where(page => !written.ContainsKey(page)))
        {
            WritePage(shown[page.Name], heading: null);
        }

        foreach (var page in map.Manual.Pages.Where(page => !written.ContainsKey(page)))
        {
            Write(page, ManualPage.Render(page, map, frame));
        }

        var searched = present.Concat(map.Manual.Pages).Select(page => (page, written[page]));
        folder.WriteAsset(SearchIndex.File, SearchIndex.Script(searched));

        var cards = present.Select(page => new IndexCard(page, stored[page.Name], shown[page.Name]));
        folder.Write(IndexPage.File, IndexPage.Render([.. cards], map, frame));
        return folder.PathOf(IndexPage.File);
    }

    /// <summary>Takes out the links to any page that was planned and never came.</summary>
    public void Finish()
    {
        var present = PresentNotebooks();
        if (present.Count < map.Notebooks.Count)
        {
            map = map with { Notebooks = present };
            written.Clear();
            Publish();
        }
    }

    /// <summary>The site will have the notebooks that are coming, and those of the rest that have a page.</summary>
    private void Plan(IReadOnlyList<string> coming, IReadOnlyList<string> listed)
    {
        var pages = new List<SitePage>();
        var paths = listed.DistinctBy(Path.GetFileNameWithoutExtension);
        var inOrder = paths.OrderBy(Path.GetFileName, StringComparer.Ordinal);

        // A broken notebook is reported when it is run. The site just leaves it out.
        foreach (var notebook in inOrder.Select(Notebook.ReadOrNull).OfType<Notebook>())
        {
            var page = SitePage.Of(notebook);
            var earlier = folder.EarlierCopy(page);
            if (earlier is not null)
            {
                shown[page.Name] = earlier;
            }

            if (earlier is not null || coming.Contains(notebook.FilePath))
            {
                stored[page.Name] = notebook;
                pages.Add(page);
            }
        }

        map = map with { Notebooks = pages };
    }

    private List<SitePage> PresentNotebooks() => [.. map.Notebooks.Where(page => shown.ContainsKey(page.Name))];

    private void WritePage(Notebook notebook, PageHeading? heading)
    {
        var page = map.Notebooks.FirstOrDefault(page => page.Name == notebook.Name) ?? SitePage.Of(notebook);

        // One submission must not link another that happens to be named as a notebook is.
        var links = heading is null ? map : map with { Notebooks = [] };
        Write(page, NotebookPage.Render(notebook, page, links, frame, heading));
    }

    private void Write(SitePage page, RenderedPage rendered)
    {
        folder.Write(page.File, rendered.Html);
        written[page] = rendered.Passages;
    }
}
