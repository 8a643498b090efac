using Overstress.Cli.Pages;

namespace Overstress.Cli.Teaching;

/// <summary>
/// The files that a person put in a folder: not Jupyter's checkpoints, other hidden files, or what <c>run</c> exported.
/// </summary>
internal static class VisibleFiles
{
    public static List<string> Under(string folder)
    {
        var entries = new DirectoryInfo(folder).EnumerateFileSystemInfos();
        var visible = entries.Where(entry => !entry.Name.StartsWith('.'));
        var files = new List<string>();
        foreach (var entry in visible.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            if (entry is FileInfo)
            {
                files.Add(entry.FullName);
            }
            else if (!IsLink(entry) && !HoldsExportedPages(entry))
            {
                files.AddRange(Under(entry.FullName));
            }
        }

        return files;
    }

    public static bool IsNotebook(string path) => path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    // A link to a folder can lead in a circle.
    private static bool IsLink(FileSystemInfo folder) => folder.LinkTarget is not null;

    private static bool HoldsExportedPages(FileSystemInfo folder) =>
        Directory.Exists(Path.Combine(folder.FullName, PageFrame.Assets));
}
