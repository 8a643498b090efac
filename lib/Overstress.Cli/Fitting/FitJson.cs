using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Overstress.Cli.Fitting;

/// <summary>
/// The object that <c>fit --json</c> prints. docs/fitting.md describes its fields, which are a promise.
/// </summary>
internal static class FitJson
{
    private const int Version = 1;

    public static string Write(FitResult result)
    {
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, options))
        {
            WriteResult(json, result);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void WriteResult(Utf8JsonWriter json, FitResult result)
    {
        var analyses = new AnalysisJson(json);
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        analyses.WriteAnalysis(result.Analysis, result.Cause, result.Warnings);
        WriteData(json, result);
        json.WriteObjects("ranking", result.Ranking, analyses.WriteOutcome);
        json.WriteObjectOrNull("system", result.System, system =>
        {
            analyses.WriteAnalysis(system.Analysis, cause: null, [.. result.File.Warnings, .. system.Warnings]);
            json.WriteObjects("ranking", system.Ranking, analyses.WriteOutcome);
        });
        json.WriteObjects("causes", result.System?.Causes ?? [], each =>
            analyses.WriteAnalysis(each.Analysis, each.Cause, each.Analysis.Warnings)
        );
        json.WriteEndObject();
    }

    private static void WriteData(Utf8JsonWriter json, FitResult result)
    {
        var file = result.File;
        var failures = result.Analysis.Fit.Test.Failures;
        json.WriteStartObject("data");
        json.WriteString("file", file.Name);
        json.WriteNumberOrNull("units", file.Test.Units);
        json.WriteNumberOrNull("failures", failures);
        json.WriteNumberOrNull("survivors", file.Test.Units - failures);
        WriteMeasurementUnits(json, file.Test, result.Analysis.Fit.Model.Acceleration.Links);
        json.WriteObjects("columns", file.Columns, column =>
        {
            json.WriteString("role", column.Role);
            json.WriteString("header", column.Header);
            json.WriteString("meaning", column.Meaning);
        });
        json.WriteStrings("notes", file.Notes);
        json.WriteEndObject();
    }

    /// <summary>A link in temperature knows its unit, even where the file does not give it.</summary>
    private static void WriteMeasurementUnits(Utf8JsonWriter json, LifeTest test, IReadOnlyList<Link> links)
    {
        json.WriteString("timeUnit", test.TimeUnit);
        json.WriteString("stressUnit", links.ElementAtOrDefault(0)?.Unit ?? test.StressUnit);
        json.WriteString("stress2Unit", links.ElementAtOrDefault(1)?.Unit ?? test.Stress2Unit);
    }
}
