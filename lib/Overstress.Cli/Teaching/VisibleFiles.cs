using Overstress.Cli.Pages;

namespace Overstress.Cli.Teaching;

/// <summary>The files that a person put in a folder: not Jupyter's checkpoints, other hidden files, or what <c>run</c> exported.</summary>
internal static class VisibleFiles
{
    public static IEnumerable<string> Under(string folder) =>
        new DirectoryInfo(folder)
            .EnumerateFileSystemInfos()
            .Where(entry => !entry.Name.StartsWith('.'))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry =>
                entry is FileInfo ? [entry.FullName]
                : entry.LinkTarget is null && !Directory.Exists(Path.Combine(entry.FullName, PageFrame.Assets))
                    ? Under(entry.FullName)
                : []
            );

    public static bool IsNotebook(string path) => path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);
}
