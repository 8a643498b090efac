using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>Executes each submission in its own process and its own copy of the workspace, so that one's accident cannot mark another down.</summary>
internal sealed class Grading(Workspace workspace, string profile, TextWriter output, TextWriter error)
{
    public int Execute(IReadOnlyList<string> arguments, string outFolder, string? katexFolder)
    {
        var submissions = Submissions(arguments);
        var copy = new WorkspaceCopy(workspace, student: true);
        if (copy.Exercises.Count == 0)
        {
            throw new InvalidInputException(
                $"There are no keys to exercises in {workspace.Root}. Grade in the workspace that the students' copy was made from."
            );
        }

        // A page is made as if its notebook stood among ours, which is where its links lead from.
        var taken = new HashSet<string>(["index"], StringComparer.OrdinalIgnoreCase);
        var places = submissions
            .Select(submission =>
                Path.Combine(workspace.Root, "notebooks", PageName(submission.Name, taken) + ".ipynb")
            )
            .ToList();
        var pages = Path.Combine(outFolder, "submissions");
        var site = Site.Create(pages, places, katexFolder);
        var (limit, grades) = (workspace.CellTimeLimit(profile), new List<Grade>());
        foreach (var ((name, path), place) in submissions.Zip(places))
        {
            if (Read(path, out var problem) is { } submitted)
            {
                var executed = Execute(submitted.At(place), copy, limit);
                site.Add(executed.At(place));
                grades.Add(Grade.Of(name, executed, copy.Exercises));
            }
            else
            {
                grades.Add(new(name, new Dictionary<string, string>(), $"not read: {problem}"));
            }

            output.WriteLine(grades[^1]);
        }

        // An earlier table may hold the teacher's own marks by now.
        var table = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => Path.Combine(outFolder, count == 1 ? "grades.csv" : $"grades-{count}.csv"))
            .First(path => !Path.Exists(path));
        WholeFile.Write(table, Grade.Csv(grades));
        output.WriteLine($"The table is {table}, and the pages are in {pages}");
        return grades.Any(grade => grade.Problem is not null) ? ExitCodes.Failed : ExitCodes.Done;
    }

    private static List<(string Name, string Path)> Submissions(IReadOnlyList<string> arguments)
    {
        var found = new List<(string Name, string Path)>();
        foreach (var argument in arguments)
        {
            List<string> paths =
                File.Exists(argument) ? [Path.GetFullPath(argument)]
                : Directory.Exists(argument) ? [.. VisibleFiles.Under(argument).Where(VisibleFiles.IsNotebook)]
                : [];
            var origin = arguments.Count == 1 && Directory.Exists(argument) ? argument : ".";
            found.AddRange(
                paths.Count > 0
                    ? paths.Select(path =>
                        (Path.GetRelativePath(origin, path).Replace(Path.DirectorySeparatorChar, '/'), path)
                    )
                    : throw new InvalidInputException(
                        $"There is no notebook at or under '{argument}'. Give the folder that holds the submitted .ipynb files."
                    )
            );
        }

        return found.Count > 0
            ? [.. found.DistinctBy(submission => submission.Path)]
            : throw new InvalidInputException(
                "--grade needs the submissions. Example: overstress run submissions --grade"
            );
    }

    private static string PageName(string submission, HashSet<string> taken)
    {
        var whole = string.Join(
            " - ",
            Path.ChangeExtension(submission, null).Split(['/', ':']).Where(part => part is not (".." or ""))
        );

        // File systems allow 255 bytes, and a character takes up to four.
        var name = string.Concat(whole.EnumerateRunes().Take(whole.All(char.IsAscii) ? 200 : 50));
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? name : $"{name} ({count})")
            .First(taken.Add);
    }

    private static Notebook? Read(string path, out string? problem)
    {
        try
        {
            problem = null;
            return Notebook.Read(path);
        }
        catch (Exception fault) when (fault is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            problem = fault.Message;
            return null;
        }
    }

    private Notebook Execute(Notebook submitted, WorkspaceCopy copy, TimeSpan limit)
    {
        var scratch = Directory.CreateTempSubdirectory("overstress-").FullName;
        try
        {
            copy.WriteTo(scratch);
            using var kernels = new KernelProcess { ContinuesAfterErrors = true };
            using var progress = new RunProgress(error, submitted.Name);
            return kernels.Execute(
                submitted.At(Path.Combine(scratch, "notebooks", submitted.Name + ".ipynb")),
                profile,
                limit,
                progress.Starting
            );
        }
        finally
        {
            try
            {
                Directory.Delete(scratch, recursive: true);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                error.WriteLine($"warning: {scratch} could not be removed. {problem.Message}");
            }
        }
    }
}
