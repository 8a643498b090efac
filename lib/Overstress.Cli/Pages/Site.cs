using Overstress.Cli.Documents;
using Overstress.Notebooks;

namespace Overstress.Cli.Pages;

/// <summary>The output folder: a page and an executed copy of each notebook, the index, and what the pages load.</summary>
internal sealed class Site
{
    private readonly string folder;
    private readonly PageFrame frame;
    private readonly HashSet<string> names;

    private Site(string folder, PageFrame frame, IEnumerable<string> notebooks) =>
        (this.folder, this.frame, names) = (
            folder,
            frame,
            [.. notebooks.Select(path => Path.GetFileNameWithoutExtension(path))]
        );

    /// <summary>Prepares the folder, or refuses it before any work is done.</summary>
    public static Site Create(string folder, IReadOnlyList<string> notebooks, string? katexFolder)
    {
        RefuseToOverwrite(folder, notebooks);
        var assets = Path.Combine(folder, PageFrame.Assets);
        var katex = katexFolder is null ? Katex.FromNetwork : Katex.Copy(katexFolder, assets);
        WholeFile.Write(Path.Combine(assets, "plotly.min.js"), Display.PlotlyJs);
        WholeFile.Write(Path.Combine(assets, "charts.js"), Display.ChartScript);
        WholeFile.Write(Path.Combine(assets, "page.js"), Resource("page.js"));
        WholeFile.Write(Path.Combine(assets, "page.css"), Resource("page.css") + Display.Css);
        return new Site(folder, new PageFrame(katex), notebooks);
    }

    public void Add(Notebook executed)
    {
        WholeFile.Write(
            Path.Combine(folder, executed.Name + ".html"),
            NotebookPage.Render(executed, frame, link => Relink(link, executed))
        );
        WholeFile.Write(Path.Combine(folder, executed.Name + ".ipynb"), executed.ToJson());
    }

    /// <summary>Lists those of the notebooks that have a page here, from this run or an earlier one.</summary>
    public string WriteIndex(IEnumerable<string> notebooks)
    {
        var entries =
            from path in notebooks
                .DistinctBy(Path.GetFileNameWithoutExtension)
                .OrderBy(Path.GetFileName, StringComparer.Ordinal)
            let stored = ReadOrNull(path)
            let executed = ReadOrNull(Path.Combine(folder, Path.GetFileNameWithoutExtension(path) + ".ipynb"))
            where stored is not null && executed is not null
            select (stored, executed);
        var index = Path.Combine(folder, "index.html");
        WholeFile.Write(index, IndexPage.Render([.. entries], frame));
        return index;
    }

    // A relative link was written for the notebook's folder, and the page lives in another.
    private string Relink(string link, Notebook notebook)
    {
        var parts = link.Split('#', 2);
        var target = Path.GetFullPath(Uri.UnescapeDataString(parts[0]), notebook.Folder);
        var name = Path.GetFileNameWithoutExtension(target);
        var hasPage =
            Path.GetExtension(target) == ".ipynb"
            && (names.Contains(name) || File.Exists(Path.Combine(folder, name + ".html")));
        parts[0] = string.Join(
            '/',
            (hasPage ? name + ".html" : Path.GetRelativePath(folder, target))
                .Split(Path.DirectorySeparatorChar)
                .Select(Uri.EscapeDataString)
        );
        return string.Join('#', parts);
    }

    private static void RefuseToOverwrite(string folder, IReadOnlyList<string> notebooks)
    {
        var names = notebooks.Select(path => Path.GetFileNameWithoutExtension(path)).Append("index").ToList();
        if (
            names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is
            { } clash
        )
        {
            throw new InvalidInputException(
                $"Two pages would be called {clash.Key}.html. Rename a notebook, or run them with different --out folders."
            );
        }

        // A copy is ours only where our page stands beside it. That also protects the notebooks' own folder, under any alias.
        foreach (var name in names)
        {
            var (page, copy) = (Path.Combine(folder, name + ".html"), Path.Combine(folder, name + ".ipynb"));
            var ours =
                File.Exists(page) && File.ReadAllText(page).Contains(PageFrame.Signature, StringComparison.Ordinal);
            if (
                new[] { copy, page }.FirstOrDefault(path =>
                    (File.Exists(path) && !ours) || notebooks.Contains(Path.GetFullPath(path))
                ) is
                { } taken
            )
            {
                throw new InvalidInputException($"This run would overwrite {taken}. Choose another folder with --out.");
            }
        }
    }

    // A broken notebook is reported when it is run. The index just leaves it out.
    private static Notebook? ReadOrNull(string path)
    {
        try
        {
            return File.Exists(path) ? Notebook.Read(path) : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Site).Assembly.GetManifestResourceStream(typeof(Site), name)!);
        return reader.ReadToEnd();
    }
}
