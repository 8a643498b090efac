using Overstress.Cli.Documents;

namespace Overstress.Cli.Teaching;

/// <summary>How one submission did.</summary>
/// <param name="Submission">Its name.</param>
/// <param name="Results">What its checks said, by exercise.</param>
/// <param name="Problem">The first thing that went wrong with it, or null.</param>
internal sealed record Grade(string Submission, IReadOnlyDictionary<string, string> Results, string? Problem)
{
    private const string Right = "right";

    /// <summary>The check is in the code, but said nothing.</summary>
    private const string NotRun = "not run";

    /// <summary>The check is no longer in the code.</summary>
    private const string Missing = "missing";

    private static readonly string[] ResultsOfChecks = [Right, "wrong", "unanswered"];

    public int RightAnswers => Results.Values.Count(result => result == Right);

    /// <summary>
    /// Holds a submission to every exercise of the notebooks that it has checks from,
    /// so that a deleted check is noticed.
    /// </summary>
    public static Grade Of(string submission, Notebook executed, IReadOnlyCollection<string> exercises)
    {
        var checkedInCode = ExerciseCells.Checked(executed).ToHashSet();
        var lastResults = LastResults(executed);
        var notebooks = checkedInCode.Concat(lastResults.Keys).Select(NotebookOf).ToHashSet();

        var results = new Dictionary<string, string>();
        foreach (var exercise in exercises.Where(exercise => notebooks.Contains(NotebookOf(exercise))))
        {
            var withoutResult = checkedInCode.Contains(exercise) ? NotRun : Missing;
            results[exercise] = lastResults.GetValueOrDefault(exercise, withoutResult);
        }

        return new Grade(submission, results, FirstFailure(executed));
    }

    /// <summary>The grade of a file that could not be read as a notebook.</summary>
    public static Grade Unread(string submission, string reason) =>
        new(submission, Results: new Dictionary<string, string>(), Problem: $"not read: {reason}");

    /// <summary>One line, such as "a.ipynb: 1 of 2 right (right: 9.1; wrong: 9.2)".</summary>
    public override string ToString()
    {
        var line = $"{Submission}: {Score()}";
        if (Problem is not null)
        {
            line += $"; {Problem}";
        }

        // A student's text must not steer the teacher's terminal.
        return string.Concat(line.Select(character => char.IsControl(character) ? ' ' : character));
    }

    // The last word counts, as it does for a student who reads down the page.
    private static Dictionary<string, string> LastResults(Notebook executed)
    {
        var lastResults = new Dictionary<string, string>();
        foreach (var (exercise, result) in ExerciseCells.Results(executed))
        {
            if (ResultsOfChecks.Contains(result))
            {
                lastResults[exercise] = result;
            }
        }

        return lastResults;
    }

    private static string? FirstFailure(Notebook executed)
    {
        var failed = executed.FailedCell;
        if (failed is null)
        {
            return null;
        }

        var cause = Markup.OneLine(failed.Outputs.Last().Text);
        return $"cell {failed.Number} {cause}";
    }

    /// <summary>Exercise 5.2 belongs to notebook 5.</summary>
    private static string NotebookOf(string exercise) => exercise.Split('.')[0];

    private string Score()
    {
        if (Results.Count == 0)
        {
            return "no checks";
        }

        var exercisesByResult = Results.Keys.Order(StringComparer.Ordinal).GroupBy(exercise => Results[exercise]);
        var lists = exercisesByResult.Select(exercises => $"{exercises.Key}: {string.Join(", ", exercises)}");
        return $"{RightAnswers} of {Results.Count} right ({string.Join("; ", lists)})";
    }
}
