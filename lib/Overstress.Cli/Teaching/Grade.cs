using Overstress.Cli.Documents;

namespace Overstress.Cli.Teaching;

/// <summary>What the checks of one submission said, by exercise, and the first thing that went wrong with it.</summary>
internal sealed record Grade(string Submission, IReadOnlyDictionary<string, string> Results, string? Problem)
{
    private int Right => Results.Values.Count(result => result == "right");

    /// <summary>Holds a submission to every exercise of the notebooks that it has checks from, so that a deleted check is noticed.</summary>
    public static Grade Of(string submission, Notebook executed, IReadOnlyCollection<string> exercises)
    {
        var asked = ExerciseCells.Checked(executed).ToHashSet();
        var said = ExerciseCells
            .Results(executed)
            .Where(result => result.Value is "right" or "wrong" or "unanswered")
            .ToLookup(result => result.Exercise, result => result.Value);
        var notebooks = asked.Concat(said.Select(results => results.Key)).Select(NotebookOf).ToHashSet();

        // The last word counts, as it does for a student who reads down the page.
        var results = exercises
            .Where(exercise => notebooks.Contains(NotebookOf(exercise)))
            .ToDictionary(
                exercise => exercise,
                exercise => said[exercise].LastOrDefault() ?? (asked.Contains(exercise) ? "not run" : "missing")
            );
        return new(
            submission,
            results,
            executed.FailedCell is { } failed
                ? $"cell {failed.Number} {Markup.OneLine(failed.Outputs.Last().Text)}"
                : null
        );
    }

    public static string Csv(IReadOnlyList<Grade> grades)
    {
        var exercises = grades
            .SelectMany(grade => grade.Results.Keys)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        string[] header =
        [
            "Submission",
            "Right",
            "Checks",
            .. exercises.Select(exercise => $"Exercise {exercise}"),
            "Problem",
        ];

        // A spreadsheet takes a field that starts with = + - or @ for a formula. After "./" it is text, and still the file's path.
        var rows = grades.Select(grade =>
            (string[])
                [
                    char.IsLetterOrDigit(grade.Submission[0]) ? grade.Submission : "./" + grade.Submission,
                    $"{grade.Right}",
                    $"{grade.Results.Count}",
                    .. exercises.Select(exercise => grade.Results.GetValueOrDefault(exercise, "")),
                    grade.Problem ?? "",
                ]
        );

        // Excel reads UTF-8 only after a byte order mark.
        return "\uFEFF"
            + string.Concat(rows.Prepend(header).Select(row => string.Join(',', row.Select(Field)) + "\r\n"));
    }

    public override string ToString()
    {
        var groups = Results
            .OrderBy(result => result.Key, StringComparer.Ordinal)
            .GroupBy(result => result.Value, result => result.Key);
        var score =
            Results.Count == 0
                ? "no checks"
                : $"{Right} of {Results.Count} right ({string.Join("; ", groups.Select(same => $"{same.Key}: {string.Join(", ", same)}"))})";
        return string.Concat(
            $"{Submission}: {score}{(Problem is null ? "" : $"; {Problem}")}".Select(character =>
                char.IsControl(character) ? ' ' : character
            )
        );
    }

    private static string NotebookOf(string exercise) => exercise.Split('.')[0];

    private static string Field(string text) =>
        text.Any(character => character is '"' or ',' or ';' or < ' ')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
}
