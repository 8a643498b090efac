using System.Text.RegularExpressions;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;

namespace Overstress.Cli.Teaching;

/// <summary>The top of a submission's page: whose it is, its score, and links to its exercises and failures.</summary>
internal static class SubmissionHeading
{
    public static PageHeading Of(Grade grade, SubmittedWork work, string profile)
    {
        var html = $"""
            <section class="prose submission">
            <h1>{Markup.Escape(grade.Submission)}</h1>
            <p><strong>{grade.Score}</strong>, when run afresh in the {Markup.Escape(profile)} profile.
            Cells that differ from your notebooks are shaded. <a href="{ClassPage.FileName}">All submissions</a></p>
            {ExerciseTable(grade, work)}
            {ProblemList(grade)}
            </section>
            """;
        return new PageHeading($"{grade.Submission}: {grade.Score}", html);
    }

    private static string ExerciseTable(Grade grade, SubmittedWork work)
    {
        var rows = string.Concat(work.Exercises().Select(exercise => ExerciseRow(exercise, grade)));
        if (rows.Length == 0)
        {
            return "";
        }

        const string Head = "<thead><tr><th>Exercise</th><th>Check</th><th>The student's work</th></tr></thead>";
        return $"<table>{Head}<tbody>{rows}</tbody></table>";
    }

    private static string ExerciseRow(SubmittedWork.WorkedExercise exercise, Grade grade)
    {
        var link = $"<a href=\"#cell-{exercise.Cell}\">{Markup.Escape(exercise.Title)}</a>";
        var checks = Markup.Escape(ChecksOf(exercise.Title, grade));
        var work = exercise.HasWork ? "written" : "nothing written";
        return $"<tr><td>{link}</td><td>{checks}</td><td>{work}</td></tr>";
    }

    /// <summary>What the checks of one exercise said. Exercise 1.2 may have the parts 1.2a and 1.2b.</summary>
    private static string ChecksOf(string title, Grade grade)
    {
        var number = ExerciseCells.NumberIn(title);
        var parts = grade.Results.Keys.Where(part => Regex.IsMatch(part, $"^{Regex.Escape(number)}[a-z]?$"));
        var results = parts.Order(StringComparer.Ordinal).Select(part => grade.Results[part]).ToList();
        return results.Count == 0 ? "none: mark it yourself" : string.Join(", ", results);
    }

    private static string ProblemList(Grade grade)
    {
        if (grade.Problems.Count == 0)
        {
            return "";
        }

        var items = grade.Problems.Select(problem =>
            $"<li><a href=\"#cell-{problem.Cell}\">Go there</a>: {Markup.Escape(problem.Text)}</li>"
        );
        return $"<p><strong>Cells that failed</strong></p><ul>{string.Concat(items)}</ul>";
    }
}
