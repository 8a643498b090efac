using Overstress.Cli.Documents;

namespace Overstress.Cli.Tests.Pages;

/// <summary>Follows every link of a site as a browser would, and lists those with no file or no anchor.</summary>
internal static class DeadLinks
{
    public static List<string> In(string folder)
    {
        var files = Directory.GetFiles(folder, "*.html", SearchOption.AllDirectories);
        var pages = files.ToDictionary(file => file, file => Markup.Parse(File.ReadAllText(file)));
        var dead = new List<string>();
        foreach (var (file, page) in pages)
        {
            foreach (var element in page.QuerySelectorAll("[href], [src]"))
            {
                var link = element.GetAttribute("href") ?? element.GetAttribute("src")!;
                var address = new Uri(new Uri(new Uri(file).AbsoluteUri), link);
                if (address.IsFile && !Leads(address))
                {
                    dead.Add($"{Path.GetRelativePath(folder, file)}: {Uri.UnescapeDataString(link)}");
                }
            }
        }

        return dead;

        bool Leads(Uri address)
        {
            var anchor = Uri.UnescapeDataString(address.Fragment.TrimStart('#'));
            if (anchor.Length > 0 && pages.TryGetValue(address.LocalPath, out var target))
            {
                return target.Owner!.GetElementById(anchor) is not null;
            }

            return Path.Exists(address.LocalPath);
        }
    }
}
