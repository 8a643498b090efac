using System.Globalization;
using Microsoft.Data.Analysis;

namespace Overstress.Cli.Simulating;

/// <summary>The results of a study as tidy CSVs, with every digit, spelt as R and pandas both read it.</summary>
internal static class ResultsCsv
{
    private const string Results = "results.csv";
    private const string Comparisons = "comparisons.csv";
    private const string Missing = "NA";

    /// <summary>The files that the study's results go to.</summary>
    public static string[] PathsIn(string folder, Study study)
    {
        string[] names = study.Baselines.Count > 0 ? [Results, Comparisons] : [Results];
        return Array.ConvertAll(names, name => Path.Combine(folder, name));
    }

    /// <summary>A warning if a name will be read back as a missing value. Such a study is valid, so it still runs.</summary>
    public static string? MisreadName(Study study, string path)
    {
        (string Field, bool HasIt)[] places =
        [
            ("cells", study.Cells.Any(cell => cell.Labels.Any(label => label.Value is Missing))),
            ("methods", study.Methods.Any(method => method.Name == Missing)),
            ("quantities", study.Quantities.Any(quantity => quantity.Name == Missing)),
        ];
        var field = Array.Find(places, place => place.HasIt).Field;
        return field is null
            ? null
            : $"{path}, field '{field}': R and pandas will read '{Missing}' in the results as a missing value. "
                + "Use another word, such as 'none'.";
    }

    /// <summary>Writes each file unless it is already there, and returns their paths.</summary>
    public static string[] Write(StudyResult result, string folder)
    {
        var results = Path.Combine(folder, Results);
        var frame = result.ToFrame();
        if (File.Exists(results) && IsCorrectedBy(frame, File.ReadAllText(results)))
        {
            WholeFile.Write(results, Text(frame));
        }

        WriteOnce(results, Text(frame));
        if (result.Study.Baselines.Count > 0)
        {
            WriteOnce(Path.Combine(folder, Comparisons), Text(result.ComparisonsToFrame()));
        }

        return PathsIn(folder, result.Study);
    }

    private static void WriteOnce(string path, string text)
    {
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
    }

    /// <summary>
    /// Whether the text is these results as 0.1.0 wrote them, with no error for a coverage of 0 or 1. It then holds
    /// nothing of the user's.
    /// </summary>
    private static bool IsCorrectedBy(DataFrame frame, string text)
    {
        var asReleased = frame.Clone();
        var errors = asReleased["coverageError"];
        var isCorrected = false;
        for (var row = 0; row < errors.Length; row++)
        {
            if (asReleased["coverage"][row] is 0.0 or 1.0 && errors[row] is > 0.0)
            {
                errors[row] = 0.0;
                isCorrected = true;
            }
        }

        return isCorrected && text == Text(asReleased);
    }

    private static string Text(DataFrame frame) =>
        Line(frame.Columns.Select(column => column.Name)) + string.Concat(frame.Rows.Select(Line));

    private static string Line(IEnumerable<object?> cells) => string.Join(',', cells.Select(Spell)) + "\n";

    private static string? Spell(object? cell) =>
        cell switch
        {
            null or double.NaN => Missing,
            double.PositiveInfinity => "Inf",
            double.NegativeInfinity => "-Inf",
            string text => Quote(text),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
        };

    private static string Quote(string text) => '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
}
