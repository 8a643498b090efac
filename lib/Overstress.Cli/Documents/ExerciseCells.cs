using System.Text.RegularExpressions;

namespace Overstress.Cli.Documents;

/// <summary>
/// Reads a notebook's exercises from its tags, its code and the marks that <c>Exercise</c> leaves in its outputs.
/// </summary>
internal static partial class ExerciseCells
{
    public static bool IsExercise(Cell cell) => cell.Tags.Contains("exercise");

    public static bool IsSolution(Cell cell) => cell.Tags.Contains("solution");

    /// <summary>"7.2" from the heading "Exercise 7.2: another link". Empty if it has no such number.</summary>
    public static string NumberIn(string heading) => Number().Match(heading).Value;

    /// <summary>The sealed key of each exercise whose solution has been run.</summary>
    public static IEnumerable<(string Exercise, string Value)> Keys(Notebook notebook) =>
        Marks(notebook, "os-key", "data-key");

    /// <summary>What each check that has been run said: right, wrong or unanswered.</summary>
    public static IEnumerable<(string Exercise, string Value)> Results(Notebook notebook) =>
        Marks(notebook, "os-check", "data-result");

    /// <summary>The exercises that the code checks, whether or not it has been run.</summary>
    public static IEnumerable<string> Checked(Notebook notebook) =>
        notebook
            .CodeCells.SelectMany(cell => CheckCall().Matches(cell.Source))
            .Select(call => call.Groups[1].Value)
            .Distinct();

    private static IEnumerable<(string Exercise, string Value)> Marks(Notebook notebook, string kind, string attribute)
    {
        var marks = notebook.Cells.SelectMany(cell => cell.Outputs).SelectMany(output => output.ElementsOfClass(kind));
        foreach (var mark in marks)
        {
            var exercise = mark.GetAttribute("data-exercise");
            var value = mark.GetAttribute(attribute);
            if (exercise is not null && value is not null)
            {
                yield return (exercise, value);
            }
        }
    }

    [GeneratedRegex("""Exercise\s*\.\s*Check\s*\(\s*"([^"]+)" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CheckCall();

    [GeneratedRegex(@"[0-9]+\.[0-9]+")]
    private static partial Regex Number();
}
