using System.Text;

namespace Overstress.Notebooks;

/// <summary>
/// Writes a file whole or not at all, so that an interruption or a full disk leaves the old one. As with an ordinary
/// write, a symbolic link is followed and the file keeps its permissions.
/// </summary>
internal static class WholeFile
{
    /// <summary>Linux's limit, past which links are taken to form a loop.</summary>
    private const int MostLinks = 40;

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
        {
            file = new FileInfo(WithoutLinks(file.FullName, linksFollowed: 0));
        }

        if (IsDevice(file.FullName))
        {
            File.WriteAllBytes(path, content);
            return;
        }

        file.Directory!.Create();
        var partial = Path.Combine(file.DirectoryName!, $".{file.Name}.{Environment.ProcessId}.partial");
        try
        {
            using (var stream = File.Create(partial))
            {
                CopyPermissions(file, stream);
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(partial, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    // ResolveLinkTarget takes ".." by its spelling, which leads astray when the link's own folder is a link.
    private static string WithoutLinks(string path, int linksFollowed)
    {
        if (linksFollowed > MostLinks)
        {
            throw new IOException($"{path} is a symbolic link that leads back to itself. Remove it.");
        }

        var parent = Path.GetDirectoryName(path);
        if (parent is null)
        {
            return path;
        }

        var folder = WithoutLinks(parent, linksFollowed);
        var entry = new FileInfo(Path.Combine(folder, Path.GetFileName(path)));
        var target = entry.LinkTarget;
        return target is null ? entry.FullName : WithoutLinks(Path.Combine(folder, target), linksFollowed + 1);
    }

    /// <summary>A terminal, a pipe or /dev/null can be written to, but must never be replaced.</summary>
    public static bool IsDevice(string path)
    {
        bool IsUnder(string folder) => path.StartsWith(folder, StringComparison.Ordinal);

        return IsUnder("/proc/") || (IsUnder("/dev/") && !IsUnder("/dev/shm/"));
    }

    private static void CopyPermissions(FileInfo old, FileStream replacement)
    {
        if (OperatingSystem.IsWindows() || !old.Exists)
        {
            return;
        }

        // Some file systems give every file one mode, and refuse to set it.
        if (File.GetUnixFileMode(replacement.SafeFileHandle) != old.UnixFileMode)
        {
            File.SetUnixFileMode(replacement.SafeFileHandle, old.UnixFileMode);
        }
    }
}
