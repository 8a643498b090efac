using System.Globalization;

namespace Overstress.Cli.Simulating;

/// <summary>The results of a study as a tidy CSV, with every digit, spelt as R and pandas both read it.</summary>
internal static class ResultsCsv
{
    public static string PathIn(string folder) => Path.Combine(folder, "results.csv");

    /// <summary>Writes the file unless it is already there, and returns its path.</summary>
    public static string Write(StudyResult result, string folder)
    {
        var frame = result.ToFrame();
        var header = Line(frame.Columns.Select(column => column.Name));
        var text = header + string.Concat(frame.Rows.Select(Line));

        var path = PathIn(folder);
        if (!File.Exists(path))
        {
            WholeFile.Write(path, text);
        }
        else if (File.ReadAllText(path) != text)
        {
            throw new InvalidInputException(
                $"{path} differs from what the parts give, so it may hold your changes. Move it away, and merge again."
            );
        }

        return path;
    }

    private static string Line(IEnumerable<object?> cells) => string.Join(',', cells.Select(Spell)) + "\n";

    private static string? Spell(object? cell) =>
        cell switch
        {
            null or double.NaN => "NA",
            double.PositiveInfinity => "Inf",
            double.NegativeInfinity => "-Inf",
            string text => Quote(text),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
        };

    private static string Quote(string text) => '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
}
