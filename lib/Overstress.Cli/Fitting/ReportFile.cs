using System.Text;

namespace Overstress.Cli.Fitting;

/// <summary>Where a report may go: to a new file, or over an earlier report.</summary>
internal static class ReportFile
{
    /// <summary>How every report begins, whatever its version. It marks the file as safe to replace.</summary>
    public const string Opening = "<!doctype html>\n<!-- Overstress report, version ";

    /// <summary>Refuses a path at which a report would destroy something, such as the file of data.</summary>
    public static void RequireFree(string path, string input)
    {
        var objection = Objection(path, input);
        if (objection is not null)
        {
            throw new InvalidInputException(
                $"--report: '{path}' {objection}. Give the report a name of its own that ends in .html."
            );
        }
    }

    public static void Write(string path, string input, string page)
    {
        // A long fit leaves time for another file to take the name.
        RequireFree(path, input);
        try
        {
            WholeFile.Write(path, page);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                $"--report: cannot write '{path}': {error.Message} Choose a folder that you can write to.",
                error
            );
        }
    }

    /// <summary>What is wrong with the path, to follow it in a sentence; null if nothing is.</summary>
    private static string? Objection(string path, string input)
    {
        var isHtml =
            path.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".htm", StringComparison.OrdinalIgnoreCase);
        if (!isHtml)
        {
            return "does not end in .html";
        }

        if (input.Length > 0 && Path.GetFullPath(path) == Path.GetFullPath(input))
        {
            return "is the file of data";
        }

        if (Directory.Exists(path))
        {
            return "is a folder";
        }

        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
        {
            return "is a link to another file";
        }

        if (file.Exists && !IsReport(file))
        {
            return "exists, and is not an earlier report";
        }

        return null;
    }

    // The length comes first, since opening a pipe would wait for ever.
    private static bool IsReport(FileInfo file)
    {
        if (file.Length < Opening.Length)
        {
            return false;
        }

        using var stream = file.OpenRead();
        var start = new byte[Opening.Length];
        stream.ReadExactly(start);
        return Encoding.UTF8.GetString(start) == Opening;
    }
}
