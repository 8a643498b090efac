using Overstress.Cli.Documents;

namespace Overstress.Cli.Teaching;

/// <summary>How one submission did.</summary>
/// <param name="Submission">Its name.</param>
/// <param name="Results">What its checks said, by exercise.</param>
/// <param name="Problems">Everything that went wrong with it, from the top down.</param>
internal sealed record Grade(
    string Submission,
    IReadOnlyDictionary<string, string> Results,
    IReadOnlyList<Problem> Problems
)
{
    private const string Right = "right";

    /// <summary>The check is in the code, but said nothing.</summary>
    private const string NotRun = "not run";

    /// <summary>The check is no longer in the code.</summary>
    private const string Missing = "missing";

    private static readonly string[] ResultsOfChecks = [Right, "wrong", "unanswered"];

    public int RightAnswers => Results.Values.Count(result => result == Right);

    /// <summary>Such as "1 of 2 right".</summary>
    public string Score => Results.Count == 0 ? "no checks" : $"{RightAnswers} of {Results.Count} right";

    public string ProblemsInOneLine => string.Join(" | ", Problems.Select(problem => problem.Text));

    /// <summary>The file name of its page, or null if it has none.</summary>
    public string? Page { get; init; }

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

        return new Grade(submission, results, FailedCells.In(executed));
    }

    /// <summary>The grade of a file that could not be read as a notebook, or not be run.</summary>
    public static Grade Without(string submission, string reason) =>
        new(submission, Results: new Dictionary<string, string>(), [new Problem(reason)]);

    /// <summary>A line such as "a.ipynb: 1 of 2 right (right: 9.1; wrong: 9.2)", and one for each problem.</summary>
    public override string ToString()
    {
        List<string> lines = [$"{Submission}: {Score}{ExercisesByResult()}"];
        lines.AddRange(Problems.Select(problem => $"  {problem.Text}"));
        return string.Join(Environment.NewLine, lines.Select(WithoutControls));
    }

    // A student's text must not steer the teacher's terminal.
    private static string WithoutControls(string line) =>
        string.Concat(line.Select(character => char.IsControl(character) ? ' ' : character));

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

    /// <summary>Exercise 5.2 belongs to notebook 5.</summary>
    private static string NotebookOf(string exercise) => exercise.Split('.')[0];

    private string ExercisesByResult()
    {
        if (Results.Count == 0)
        {
            return "";
        }

        var exercisesByResult = Results.Keys.Order(StringComparer.Ordinal).GroupBy(exercise => Results[exercise]);
        var lists = exercisesByResult.Select(exercises => $"{exercises.Key}: {string.Join(", ", exercises)}");
        return $" ({string.Join("; ", lists)})";
    }
}
