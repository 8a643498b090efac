using System.IO.Compression;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>A temporary copy of what version 0.1.0 wrote. tests/released/0.1.0/README.md lists it.</summary>
internal sealed class ReleasedFiles : IDisposable
{
    /// <summary>How far a fitted number may move between processors, as the release's environment.json says.</summary>
    public const double FittedTolerance = 2e-5;

    private const double NearZero = 1e-8;

    /// <param name="starts">Only the files whose names start with one of these are unpacked.</param>
    public ReleasedFiles(params string[] starts)
    {
        using var archive = ZipFile.OpenRead(Archive);
        foreach (var entry in archive.Entries)
        {
            if (starts.Any(start => entry.FullName.StartsWith(start, StringComparison.Ordinal)))
            {
                var path = PathOf(entry.FullName);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                entry.ExtractToFile(path);
            }
        }
    }

    public static string Archive => Checkout.File("tests", "released", "0.1.0", "files.zip");

    /// <summary>The version with its commit, as <c>--version</c> printed it.</summary>
    public static string Release => Text("version.txt").Trim();

    public string Root { get; } = Directory.CreateTempSubdirectory("overstress release ").FullName;

    public static string Text(string name)
    {
        using var archive = ZipFile.OpenRead(Archive);
        using var reader = new StreamReader(archive.GetEntry(name)!.Open());
        return reader.ReadToEnd();
    }

    /// <summary>The files of a folder that have an extension, by their names without it.</summary>
    public static TheoryData<string> NamesIn(string folder, string extension)
    {
        using var archive = ZipFile.OpenRead(Archive);
        var entries = archive.Entries.Where(entry => entry.FullName == $"{folder}/{entry.Name}");
        var names = entries.Select(entry => entry.Name).Where(name => Path.GetExtension(name) == extension);
        return [.. names.Select(name => Path.GetFileNameWithoutExtension(name))];
    }

    /// <summary>Runs one of today's commands in this process.</summary>
    public static Finished Run(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = CommandLine.Run(args, output, error);
        return new Finished(exitCode, output.ToString(), error.ToString());
    }

    public static void AssertSameFitted(double released, double today, string what) =>
        Near.Absolute(released, today, NearZero + FittedTolerance * Math.Abs(released), what);

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
