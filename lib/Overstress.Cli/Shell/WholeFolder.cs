namespace Overstress.Cli.Shell;

/// <summary>Writes every one of a set of files or none, and none over a file that exists.</summary>
internal static class WholeFolder
{
    /// <param name="folder">It need not exist, and may hold other files.</param>
    /// <param name="files">The content of each file, by its path within the folder.</param>
    public static void Write(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var targets = files.Keys.Select(name => Path.Combine(folder, name)).ToList();
        var neededFolders = targets.SelectMany(FoldersAbove).Distinct().OrderBy(path => path.Length).ToList();
        var obstacle = neededFolders.Find(File.Exists) ?? targets.Find(Path.Exists);
        if (obstacle is not null)
        {
            throw new InvalidInputException(
                $"{obstacle} already exists, so nothing was written. Name a new or empty folder."
            );
        }

        // A new folder appears in one rename. One that exists, perhaps as the current directory, gets finished files.
        var folderExists = Directory.Exists(folder);
        var stagingParent = folderExists ? folder : Path.GetDirectoryName(folder)!;
        var staging = Path.Combine(stagingParent, $".overstress.{Environment.ProcessId}.partial");
        try
        {
            WriteFiles(staging, files);
            if (folderExists)
            {
                MoveAllOrNone(files.Keys, staging, folder, neededFolders);
            }
            else
            {
                Directory.Move(staging, folder);
            }
        }
        finally
        {
            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }
        }
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    private static void WriteFiles(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        foreach (var (name, content) in files)
        {
            var file = new FileInfo(Path.Combine(folder, name));
            file.Directory!.Create();
            File.WriteAllBytes(file.FullName, content);
        }
    }

    /// <summary>The needed folders come parents first, so that undoing removes each when it is empty.</summary>
    private static void MoveAllOrNone(IEnumerable<string> names, string from, string to, List<string> neededFolders)
    {
        var undoSteps = new Stack<Action>();
        try
        {
            foreach (var path in neededFolders.Where(path => !Directory.Exists(path)))
            {
                Directory.CreateDirectory(path);
                undoSteps.Push(() => Directory.Delete(path));
            }

            foreach (var name in names)
            {
                var target = Path.Combine(to, name);
                File.Move(Path.Combine(from, name), target, overwrite: false);
                undoSteps.Push(() => File.Delete(target));
            }

            // All is in place, so nothing is to be undone.
            undoSteps.Clear();
        }
        finally
        {
            while (undoSteps.TryPop(out var undo))
            {
                undo();
            }
        }
    }
}
