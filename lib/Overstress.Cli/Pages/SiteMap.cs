using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Overstress.Cli.Pages;

/// <summary>Which pages the site has, and so where each link leads.</summary>
/// <param name="Folder">Where the site is written.</param>
/// <param name="Notebooks">The notebooks' pages, in reading order.</param>
/// <param name="Manual">The manual, which may have no pages.</param>
/// <param name="HasIndex">False for pages that stand alone, as those of submissions do.</param>
internal sealed partial record SiteMap(string Folder, IReadOnlyList<SitePage> Notebooks, Manual Manual, bool HasIndex)
{
    /// <summary>Rewrites the links that were written for the folder of the page's source.</summary>
    public void Relink(IElement content, SitePage page)
    {
        foreach (var element in content.QuerySelectorAll(".prose a[href], .prose img[src]"))
        {
            var attribute = element.LocalName == "a" ? "href" : "src";
            var link = element.GetAttribute(attribute) ?? "";
            if (IsRelativePath(link))
            {
                element.SetAttribute(attribute, Relink(link, page));
            }
        }
    }

    /// <summary>Leaves only the words of a link to a missing file. A copy for students lacks some pages.</summary>
    public static void UnlinkMissingFiles(IElement content, SitePage page)
    {
        foreach (var link in content.QuerySelectorAll("a[href]").Where(link => LeadsToMissingFile(link, page)).ToList())
        {
            link.Replace([.. link.ChildNodes]);
        }
    }

    /// <summary>The full path of the file that a link in the source names, or null if it names none.</summary>
    public static string? TargetOf(IElement link, string source)
    {
        var address = link.GetAttribute("href") ?? "";
        return IsRelativePath(address) ? FullPath(address, source) : null;
    }

    private static bool LeadsToMissingFile(IElement link, SitePage page)
    {
        var target = TargetOf(link, page.Source);
        return target is not null && !Path.Exists(target);
    }

    private static bool IsRelativePath(string link)
    {
        var isWithinPage = link.Length == 0 || link.StartsWith('#');
        var isAbsolute = link.StartsWith('/') || Scheme().IsMatch(link);
        return !isWithinPage && !isAbsolute;
    }

    private static string FullPath(string link, string source)
    {
        var path = Uri.UnescapeDataString(link.Split('#')[0]).Replace('\0', ' ');
        return Path.GetFullPath(path, Path.GetDirectoryName(source)!);
    }

    [GeneratedRegex("^[a-zA-Z][a-zA-Z0-9+.-]*:")]
    private static partial Regex Scheme();

    private string Relink(string link, SitePage from)
    {
        var anchor = link[link.Split('#')[0].Length..];
        var source = FullPath(link, from.Source);
        var page = PageOf(source, anchor);
        var target = page is null ? source : Path.Combine(Folder, page.File);
        var here = Path.GetDirectoryName(Path.Combine(Folder, from.File))!;
        return SitePage.AddressOf(Path.GetRelativePath(here, target)) + anchor;
    }

    private SitePage? PageOf(string source, string anchor)
    {
        if (Path.GetExtension(source) != ".ipynb")
        {
            return Manual.PageOf(source, anchor);
        }

        var name = Path.GetFileNameWithoutExtension(source);
        return Notebooks.FirstOrDefault(page => page.Name == name);
    }
}
