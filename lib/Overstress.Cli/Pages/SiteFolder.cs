using Overstress.Cli.Documents;
using Overstress.Notebooks;

namespace Overstress.Cli.Pages;

/// <summary>The output folder. It holds what the pages load, and never loses a file of the user's.</summary>
internal sealed class SiteFolder(string path)
{
    public string FullPath { get; } = Path.GetFullPath(path);

    public string PathOf(string file) => Path.Combine(path, file);

    /// <summary>Refuses the folder if a page or a notebook's copy has no safe place in it.</summary>
    public void RequireRoom(IReadOnlyList<string> notebooks, IEnumerable<SitePage> manual)
    {
        RefuseFileAsFolder(FullPath);
        var names = notebooks.Select(notebook => Path.GetFileNameWithoutExtension(notebook)).Append(Site.IndexName);
        RefuseEqualNames(names);
        foreach (var name in names)
        {
            // A copy is ours only where our page stands beside it.
            // That also protects the notebooks' own folder, under any alias.
            var areOurs = HasOurPage(name + ".html");
            RefuseToOverwrite(name + ".ipynb", areOurs, notebooks);
            RefuseToOverwrite(name + ".html", areOurs, notebooks);
        }

        foreach (var page in manual)
        {
            RefuseFileAsFolder(Path.GetDirectoryName(Path.Combine(FullPath, page.File)));
            RefuseToOverwrite(page.File, HasOurPage(page.File), notebooks);
        }
    }

    /// <summary>Writes the styles and scripts, and returns the frame that loads them.</summary>
    public PageFrame WriteAssets(string? katexFolder)
    {
        var assets = PathOf(PageFrame.Assets);
        var katex = katexFolder is null ? Katex.AlreadyIn(assets) : Katex.Copy(katexFolder, assets);
        WriteAsset("plotly.min.js", Display.PlotlyJs);
        WriteAsset("charts.js", Display.ChartScript);
        WriteAsset("page.js", Site.Resource("page.js") + Site.Resource("fit.js") + Site.Resource("search.js"));
        var styles = Site.Resource("page.css") + Site.Resource("site.css") + Site.Resource("buttons.css");
        WriteAsset("page.css", styles + Display.Css);
        return new PageFrame(katex);
    }

    public void WriteAsset(string name, string text) => Write(Path.Combine(PageFrame.Assets, name), text);

    public void Write(string file, string text) => WholeFile.Write(PathOf(file), text);

    /// <summary>The notebook as an earlier run left it beside its page, or null.</summary>
    public Notebook? EarlierCopy(SitePage page)
    {
        var copy = HasOurPage(page.File) ? Notebook.ReadOrNull(PathOf(page.Name + ".ipynb")) : null;
        return copy?.At(page.Source);
    }

    private static void RefuseEqualNames(IEnumerable<string> pageNames)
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

    private void RefuseFileAsFolder(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var file = Path.TrimEndingDirectorySeparator(folder);
            if (File.Exists(file))
            {
                throw new InvalidInputException(
                    $"The pages cannot go in {path}, because {file} is a file. Give --out a folder, or a new name."
                );
            }
        }
    }

    private void RefuseToOverwrite(string file, bool isOurs, IReadOnlyList<string> notebooks)
    {
        var target = PathOf(file);
        var isUsersFile = File.Exists(target) && !isOurs;
        var isBeingRun = notebooks.Contains(Path.GetFullPath(target));
        if (isUsersFile || isBeingRun)
        {
            throw new InvalidInputException($"The pages would overwrite {target}. Choose another folder with --out.");
        }
    }

    private bool HasOurPage(string file)
    {
        var page = PathOf(file);
        return File.Exists(page) && File.ReadAllText(page).Contains(PageFrame.Signature, StringComparison.Ordinal);
    }
}
