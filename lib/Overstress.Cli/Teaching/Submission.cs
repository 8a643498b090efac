namespace Overstress.Cli.Teaching;

/// <summary>A student's notebook.</summary>
/// <param name="Name">Its path as the grades show it, with forward slashes.</param>
/// <param name="FullPath">Where it is.</param>
internal sealed record Submission(string Name, string FullPath)
{
    // File systems allow a name of 255 bytes, and a character beyond ASCII takes up to four.
    private const int LongestAsciiName = 200;
    private const int LongestOtherName = 50;

    /// <summary>The notebooks at or under the arguments, each once.</summary>
    public static List<Submission> Find(IReadOnlyList<string> arguments)
    {
        if (arguments.Count == 0)
        {
            throw new InvalidInputException(
                "--grade needs the submissions. Example: overstress run submissions --grade"
            );
        }

        // The name of a single folder is common to all, so it is left out.
        var isOneFolder = arguments.Count == 1 && Directory.Exists(arguments[0]);
        var origin = isOneFolder ? arguments[0] : ".";
        var submissions = new List<Submission>();
        foreach (var path in arguments.SelectMany(NotebooksAt).Distinct())
        {
            var name = Path.GetRelativePath(origin, path).Replace(Path.DirectorySeparatorChar, '/');
            submissions.Add(new Submission(name, path));
        }

        return submissions;
    }

    /// <summary>The name as one file's name: "group 1/week 2.ipynb" gives "group 1 - week 2".</summary>
    public string PageName()
    {
        var parts = Path.ChangeExtension(Name, extension: null).Split(['/', ':']);
        var whole = string.Join(" - ", parts.Where(part => part != ".." && part != ""));
        var longest = whole.All(char.IsAscii) ? LongestAsciiName : LongestOtherName;
        return string.Concat(whole.EnumerateRunes().Take(longest));
    }

    private static List<string> NotebooksAt(string argument)
    {
        var paths = new List<string>();
        if (File.Exists(argument))
        {
            paths.Add(Path.GetFullPath(argument));
        }
        else if (Directory.Exists(argument))
        {
            paths.AddRange(VisibleFiles.Under(argument).Where(VisibleFiles.IsNotebook));
        }

        if (paths.Count == 0)
        {
            throw new InvalidInputException(
                $"There is no notebook at or under '{argument}'. Give the folder that holds the submitted .ipynb files."
            );
        }

        return paths;
    }
}
