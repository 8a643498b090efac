using System.Globalization;

namespace Overstress.Cli.Simulating;

/// <summary>The results of a study as a tidy CSV, with every digit, in the spellings that R and pandas both read.</summary>
internal static class ResultsCsv
{
    public static string PathIn(string folder) => Path.Combine(folder, "results.csv");

    /// <summary>Writes the file unless it is already there, and returns its path.</summary>
    public static string Write(StudyResult result, string folder)
    {
        var (frame, path) = (result.ToFrame(), PathIn(folder));
        var text = string.Concat(
            frame.Rows.Select(row => Line(row)).Prepend(Line(frame.Columns.Select(column => column.Name)))
        );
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

    private static string Line(IEnumerable<object?> cells) =>
        string.Join(
            ',',
            cells.Select(cell =>
                cell switch
                {
                    null or double.NaN => "NA",
                    double.PositiveInfinity => "Inf",
                    double.NegativeInfinity => "-Inf",
                    string text => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
                    _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
                }
            )
        ) + "\n";
}
