namespace Overstress.Cli.Teaching;

/// <summary>The grades as CSV for a spreadsheet: a row for each submission, and a column for each exercise.</summary>
internal static class GradeTable
{
    /// <summary>Excel reads UTF-8 only after this mark.</summary>
    private const string ByteOrderMark = "\uFEFF";

    public static string Csv(IReadOnlyList<Grade> grades)
    {
        var graded = grades.SelectMany(grade => grade.Results.Keys);
        var exercises = graded.Distinct().Order(StringComparer.Ordinal).ToList();
        var rows = grades.Select(grade => Line(Row(grade, exercises)));
        return ByteOrderMark + Line(Header(exercises)) + string.Concat(rows);
    }

    private static List<string> Header(List<string> exercises)
    {
        List<string> fields = ["Submission", "Right", "Checks"];
        fields.AddRange(exercises.Select(exercise => $"Exercise {exercise}"));
        fields.Add("Problem");
        return fields;
    }

    private static List<string> Row(Grade grade, List<string> exercises)
    {
        List<string> fields = [NotAFormula(grade.Submission), $"{grade.RightAnswers}", $"{grade.Results.Count}"];
        fields.AddRange(exercises.Select(exercise => grade.Results.GetValueOrDefault(exercise, "")));
        fields.Add(grade.ProblemsInOneLine);
        return fields;
    }

    // A spreadsheet takes a field that starts with = + - or @ for a formula.
    // After "./" it is text, and still the file's path.
    private static string NotAFormula(string path) => char.IsLetterOrDigit(path[0]) ? path : "./" + path;

    private static string Line(List<string> fields) => string.Join(',', fields.Select(QuoteIfNeeded)) + "\r\n";

    private static string QuoteIfNeeded(string field)
    {
        if (!field.Any(NeedsQuotes))
        {
            return field;
        }

        var escaped = field.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    // The characters below the space include the tab and the line breaks.
    private static bool NeedsQuotes(char character) => character is '"' or ',' or ';' || character < ' ';
}
