using Overstress.Cli.Documents;
using Overstress.Notebooks;

namespace Overstress.Cli.Pages;

/// <summary>
/// The output folder: a page and an executed copy of each notebook, the index, and what the pages load.
/// </summary>
internal sealed class Site
{
    public const string IndexName = "index";

    private readonly string folder;
    private readonly PageFrame frame;
    private readonly HashSet<string> namesInThisRun;

    /// <summary>The index is written after every page, and need not read all the notebooks each time.</summary>
    private readonly Dictionary<string, (Notebook Stored, Notebook Executed)?> entriesRead = [];

    private Site(string folder, PageFrame frame, IEnumerable<string> notebooks)
    {
        this.folder = folder;
        this.frame = frame;
        namesInThisRun = notebooks.Select(NameOf).ToHashSet();
    }

    /// <summary>Prepares the folder, or refuses it before any work is done.</summary>
    public static Site Create(string folder, IReadOnlyList<string> notebooks, string? katexFolder)
    {
        RefuseFileAsFolder(folder);
        var pageNames = notebooks.Select(NameOf).Append(IndexName).ToList();
        RefuseEqualNames(pageNames);
        foreach (var name in pageNames)
        {
            RefuseToOverwrite(folder, name, notebooks);
        }

        var assets = Path.Combine(folder, PageFrame.Assets);
        var katex = katexFolder is null ? Katex.FromNetwork : Katex.Copy(katexFolder, assets);
        WholeFile.Write(Path.Combine(assets, "plotly.min.js"), Display.PlotlyJs);
        WholeFile.Write(Path.Combine(assets, "charts.js"), Display.ChartScript);
        WholeFile.Write(Path.Combine(assets, "page.js"), Resource("page.js"));
        WholeFile.Write(Path.Combine(assets, "page.css"), Resource("page.css") + Display.Css);
        return new Site(folder, new PageFrame(katex), notebooks);
    }

    /// <summary>The text of page.css or page.js, which the program carries.</summary>
    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Site).Assembly.GetManifestResourceStream(typeof(Site), name)!);
        return reader.ReadToEnd();
    }

    public void Add(Notebook executed)
    {
        var page = NotebookPage.Render(executed, frame, link => Relink(link, executed));
        WholeFile.Write(PagePath(folder, executed.Name), page);
        WholeFile.Write(CopyPath(folder, executed.Name), executed.ToJson());
        entriesRead.Remove(executed.Name);
    }

    /// <summary>Lists those of the notebooks that have a page here, from this run or an earlier one.</summary>
    /// <returns>The path of the index.</returns>
    public string WriteIndex(IEnumerable<string> notebooks)
    {
        var entries = new List<(Notebook Stored, Notebook Executed)>();
        foreach (var path in notebooks.DistinctBy(NameOf).OrderBy(Path.GetFileName, StringComparer.Ordinal))
        {
            var entry = entriesRead.TryGetValue(NameOf(path), out var earlier) ? earlier : ReadEntry(path);
            entriesRead[NameOf(path)] = entry;
            if (entry is not null)
            {
                entries.Add(entry.Value);
            }
        }

        var index = PagePath(folder, IndexName);
        WholeFile.Write(index, IndexPage.Render(entries, frame));
        return index;
    }

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    private static string PagePath(string folder, string name) => Path.Combine(folder, name + ".html");

    private static string CopyPath(string folder, string name) => Path.Combine(folder, name + ".ipynb");

    private static void RefuseFileAsFolder(string folder)
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        for (; path is not null; path = Path.GetDirectoryName(path))
        {
            if (File.Exists(path))
            {
                throw new InvalidInputException(
                    $"The pages cannot go in {folder}, because {path} is a file. Give --out a folder, or a new name."
                );
            }
        }
    }

    private static void RefuseEqualNames(List<string> pageNames)
    {
        var groups = pageNames.GroupBy(name => name, StringComparer.OrdinalIgnoreCase);
        var clash = groups.FirstOrDefault(group => group.Count() > 1);
        if (clash is not null)
        {
            throw new InvalidInputException(
                $"Two pages would be called {clash.Key}.html. "
                    + "Rename a notebook, or give them different --out folders."
            );
        }
    }

    private static void RefuseToOverwrite(string folder, string name, IReadOnlyList<string> notebooks)
    {
        // A copy is ours only where our page stands beside it.
        // That also protects the notebooks' own folder, under any alias.
        var page = PagePath(folder, name);
        var areOurs = File.Exists(page) && IsOurPage(page);
        string[] targets = [CopyPath(folder, name), page];
        foreach (var target in targets)
        {
            var isUsersFile = File.Exists(target) && !areOurs;
            var isBeingRun = notebooks.Contains(Path.GetFullPath(target));
            if (isUsersFile || isBeingRun)
            {
                throw new InvalidInputException(
                    $"The pages would overwrite {target}. Choose another folder with --out."
                );
            }
        }
    }

    private static bool IsOurPage(string path) =>
        File.ReadAllText(path).Contains(PageFrame.Signature, StringComparison.Ordinal);

    // A broken notebook is reported when it is run. The index just leaves it out.
    private (Notebook Stored, Notebook Executed)? ReadEntry(string path)
    {
        var executed = Notebook.ReadOrNull(CopyPath(folder, NameOf(path)));
        var stored = executed is null ? null : Notebook.ReadOrNull(path);
        if (stored is null || executed is null)
        {
            return null;
        }

        // Where the notebook holds no outputs at full size, a page that does can give the verdicts.
        var isPageBetter = stored.Profile != OutputProfile.Paper && executed.Profile == OutputProfile.Paper;
        return (isPageBetter ? executed : stored, executed);
    }

    // A relative link was written for the notebook's folder, and the page lives in another.
    private string Relink(string link, Notebook notebook)
    {
        var address = link.Split('#')[0];
        var anchor = link[address.Length..];
        var target = Path.GetFullPath(Uri.UnescapeDataString(address), notebook.Folder);
        var fromPage = HasPage(target) ? NameOf(target) + ".html" : Path.GetRelativePath(folder, target);
        var escapedParts = fromPage.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
        return string.Join('/', escapedParts) + anchor;
    }

    private bool HasPage(string path)
    {
        if (Path.GetExtension(path) != ".ipynb")
        {
            return false;
        }

        var name = NameOf(path);
        return namesInThisRun.Contains(name) || File.Exists(PagePath(folder, name));
    }
}
