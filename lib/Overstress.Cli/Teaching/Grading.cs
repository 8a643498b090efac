using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Teaching;

/// <summary>
/// Executes each submission in its own process and its own copy of the workspace,
/// so that one's accident cannot mark another down.
/// </summary>
internal sealed class Grading(Workspace workspace, string profile, TextWriter output, TextWriter error)
{
    public int Execute(IReadOnlyList<string> arguments, string outFolder, string? katexFolder)
    {
        var submissions = Submission.Find(arguments);
        var studentCopy = WorkspaceCopy.Of(workspace, forStudents: true);
        if (studentCopy.Exercises.Count == 0)
        {
            throw new InvalidInputException(
                $"There are no keys to exercises in {workspace.Root}. "
                    + "Grade in the workspace that the students' copy was made from."
            );
        }

        var places = PlacesInWorkspace(submissions);
        var pagesFolder = Path.Combine(outFolder, "submissions");
        var site = Site.Create(pagesFolder, places, katexFolder);
        var cellLimit = workspace.CellTimeLimit(profile);
        var grades = new List<Grade>();
        foreach (var (submission, place) in submissions.Zip(places))
        {
            var (grade, executed) = GradeOne(submission, place, studentCopy, cellLimit);
            if (executed is not null)
            {
                var work = new SubmittedWork(executed, studentCopy.SourceNotebooks);
                grade = WithPage(grade, executed, work, site, pagesFolder);
            }

            grades.Add(grade);
            output.WriteLine(grade);
        }

        var table = WriteTable(grades, outFolder);
        var index = Path.Combine(pagesFolder, ClassPage.FileName);
        WholeFile.Write(index, ClassPage.Html(grades));
        output.WriteLine($"The table is {table}, and the pages start at {index}");
        return grades.Any(grade => grade.Problems.Count > 0) ? ExitCodes.Failed : ExitCodes.Done;
    }

    // A submitted file can hold anything, and whatever it upsets must not cost the rest of the class their grades.
    private static bool EndsOnlyThisSubmission(Exception problem) => problem is not OperationCanceledException;

    // An earlier table may hold the teacher's own marks, so it is never overwritten.
    private static string WriteTable(List<Grade> grades, string outFolder)
    {
        var stem = Path.Combine(outFolder, "grades");
        var path = FreeName.Find($"{stem}.csv", number => $"{stem}-{number}.csv", Path.Exists);
        WholeFile.Write(path, GradeTable.Csv(grades));
        return path;
    }

    // A page is made as if its notebook stood among ours, which is where its links lead from.
    private List<string> PlacesInWorkspace(List<Submission> submissions)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { Site.IndexName };
        var places = new List<string>();
        foreach (var submission in submissions)
        {
            var preferred = submission.PageName();
            var name = FreeName.Find(preferred, number => $"{preferred} ({number})", taken.Contains);
            taken.Add(name);
            places.Add(Path.Combine(workspace.Root, "notebooks", name + ".ipynb"));
        }

        return places;
    }

    /// <summary>The grade, and the notebook as it ran if it could be run.</summary>
    private (Grade Grade, Notebook? Executed) GradeOne(
        Submission submission,
        string place,
        WorkspaceCopy copy,
        TimeSpan cellLimit
    )
    {
        Notebook submitted;
        try
        {
            submitted = Notebook.Read(submission.FullPath);
        }
        catch (Exception problem) when (EndsOnlyThisSubmission(problem))
        {
            return (Grade.Without(submission.Name, $"not read: {problem.Message}"), null);
        }

        try
        {
            var executed = ExecuteInOwnCopy(submitted.At(place), copy, cellLimit).At(place);
            return (Grade.Of(submission.Name, executed, copy.Exercises), executed);
        }
        catch (Exception problem) when (EndsOnlyThisSubmission(problem))
        {
            return (Grade.Without(submission.Name, $"not run: {problem.Message}"), null);
        }
    }

    private Grade WithPage(Grade grade, Notebook executed, SubmittedWork work, Site site, string pagesFolder)
    {
        var page = executed.Name + ".html";
        try
        {
            site.Add(executed, SubmissionHeading.Of(grade, work, profile));
            SubmissionPage.Amend(Path.Combine(pagesFolder, page), work);
            return grade with { Page = page };
        }
        catch (Exception problem) when (EndsOnlyThisSubmission(problem))
        {
            return grade with { Problems = [.. grade.Problems, new Problem($"no page: {problem.Message}")] };
        }
    }

    private Notebook ExecuteInOwnCopy(Notebook submitted, WorkspaceCopy copy, TimeSpan cellLimit)
    {
        var scratch = Directory.CreateTempSubdirectory("overstress-").FullName;
        try
        {
            copy.WriteTo(scratch);
            var inScratch = submitted.At(Path.Combine(scratch, "notebooks", submitted.Name + ".ipynb"));
            using var kernels = new KernelProcess { ContinuesAfterErrors = true };
            using var progress = new RunProgress(error, [PlannedNotebook.Of(inScratch, profile)]);
            return kernels.Execute(inScratch, profile, cellLimit, cell => progress.Starting(notebook: 0, cell));
        }
        finally
        {
            Remove(scratch);
        }
    }

    private void Remove(string scratch)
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
