using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A page that the site has, or will have by the end of the run.</summary>
/// <param name="Source">The full path of the notebook or markdown file that it is made from.</param>
/// <param name="File">Its path within the site, such as <c>manual/fitting.html</c>.</param>
/// <param name="Title">Its title, as HTML.</param>
internal sealed record SitePage(string Source, string File, string Title)
{
    public string Name => Path.GetFileNameWithoutExtension(File);

    /// <summary>Its address from the top of the site.</summary>
    public string Address => AddressOf(File);

    /// <summary>The way from it to the top of the site: nothing, or <c>../</c>.</summary>
    public string Root => string.Concat(Enumerable.Repeat("../", File.Count('/')));

    /// <summary>The number that starts a name such as <c>2-step-stress</c>, or nothing.</summary>
    public string Number
    {
        get
        {
            var start = Name.Split('-', '_', ' ')[0];
            return start.All(char.IsAsciiDigit) ? start : "";
        }
    }

    /// <summary>The title as HTML, after the number if there is one.</summary>
    public string NumberedTitle => Number.Length > 0 ? $"{Number}. {Title}" : Title;

    public static SitePage Of(Notebook notebook) => OfNotebook(notebook.FilePath, Prose.Title(notebook));

    public static SitePage OfNotebook(string path, string title) =>
        new(path, Path.GetFileNameWithoutExtension(path) + ".html", title);

    /// <summary>A relative path as a link writes it.</summary>
    public static string AddressOf(string path) =>
        string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
}
