using System.Security.Cryptography;

namespace Overstress.Notebooks;

/// <summary>
/// A file that we may write again and again, but never over somebody's work. A hidden list in its folder holds the
/// checksum of all that was saved there, since a CSV file has no place for a mark of its own.
/// </summary>
internal static class SavedFile
{
    public const string ListName = ".overstress-saved";

    private static readonly Lock ListLock = new();

    /// <summary>Whether there is a file that we did not write, or that was changed since.</summary>
    public static bool IsUsersWork(string path)
    {
        if (!File.Exists(path) || WholeFile.IsDevice(Path.GetFullPath(path)))
        {
            return false;
        }

        return !IsListed(path, File.ReadAllBytes(path));
    }

    public static void Write(string path, byte[] content)
    {
        // The list comes first and only grows, so that an interruption cannot make our own file look edited.
        if (!WholeFile.IsDevice(Path.GetFullPath(path)) && !IsListed(path, content))
        {
            var list = new FileInfo(ListBeside(path));
            list.Directory!.Create();
            lock (ListLock)
            {
                File.AppendAllText(list.FullName, Entry(path, content) + "\n");
            }
        }

        WholeFile.Write(path, content);
    }

    private static bool IsListed(string path, byte[] content)
    {
        var list = ListBeside(path);
        lock (ListLock)
        {
            return File.Exists(list) && File.ReadLines(list).Contains(Entry(path, content));
        }
    }

    private static string ListBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, ListName);

    private static string Entry(string path, byte[] content) =>
        $"{Convert.ToHexStringLower(SHA256.HashData(content))}  {Path.GetFileName(path)}";
}
