using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Overstress.Cli.Fitting;

/// <summary>The object that <c>fit --json</c> prints. docs/fitting.md describes its fields, which are a promise.</summary>
internal sealed class FitJson(Utf8JsonWriter json)
{
    private const int Version = 1;

    public static string Write(FitResult result)
    {
        using var bytes = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                bytes,
                new() { Indented = true, Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }
            )
        )
        {
            new FitJson(json).Whole(result);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private void Whole(FitResult result)
    {
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        Analysis(result.Analysis, result.Cause, result.Warnings);
        Object("data", () =>
        {
            var test = result.Analysis.Fit.Test;
            json.WriteString("file", result.File.Name);
            Number("units", result.File.Test.Units);
            Number("failures", test.Failures);
            Number("survivors", result.File.Test.Units - test.Failures);
            Objects("columns", result.File.Columns, column =>
                Texts(("role", column.Role), ("header", column.Header), ("meaning", column.Meaning))
            );
            List("notes", result.File.Notes);
        });
        Objects("ranking", result.Ranking, Outcome);
        Objects("causes", result.Causes, each => Analysis(each.Analysis, each.Cause, each.Analysis.Warnings));
        json.WriteEndObject();
    }

    private void Outcome(Fit fit)
    {
        Texts(
            ("status", Word(fit.Status)),
            ("reason", fit.Reason),
            ("risesAs", fit.RisesAs),
            ("family", fit.Model.Family.Key),
            ("model", $"{fit.Model}")
        );
        Number("logLikelihood", fit.LogLikelihood);
        Number("aic", fit.OrLimit.Status == FitStatus.Estimated ? fit.Aic : double.NaN);
    }

    private void Analysis(Analysis analysis, string? cause, IEnumerable<string> warnings)
    {
        var fit = analysis.Fit;
        Estimates(fit, fit.Status == FitStatus.Estimated ? analysis : null);
        Object(
            "limit",
            fit.Limit is { } limit
                ? () => Estimates(limit, limit.Status == FitStatus.Estimated ? analysis : null)
                : null
        );
        Object(
            "bounds",
            fit.OrLimit.Status != FitStatus.Estimated && analysis.Findings.Any(finding => finding.Intervals.Count > 0)
                ? () => Findings(analysis)
                : null
        );
        Number("level", analysis.Questions.Level);
        Texts(
            ("recommendedInterval", analysis.Recommended is { } method ? Word(method) : null),
            ("cause", cause),
            ("extrapolation", analysis.Extrapolation)
        );
        Objects("tests", analysis.Tests, test =>
        {
            json.WriteString("assumption", test.Assumption);
            Number("statistic", test.Statistic);
            Number("degreesOfFreedom", test.DegreesOfFreedom);
            Number("pValue", test.PValue);
        });
        Object(
            "bootstrap",
            analysis.Bootstrap is not { } bootstrap
                ? null
                : () =>
                {
                    Texts(("kind", fit.Test.Plan is null ? "weighted" : "parametric"), ("rule", bootstrap.Rule));
                    Number("resamples", bootstrap.Resamples);
                    Number("unusable", bootstrap.Unusable.Total);
                }
        );
        Object(
            "bayes",
            analysis.Posterior is not { } posterior
                ? null
                : () =>
                {
                    List("prior", posterior.Prior.Margins.Select(margin => $"{margin}"));
                    Number("rHat", posterior.Parameters.Max(margin => margin.Diagnostics.RHat));
                    Number("bulkEss", posterior.Parameters.Min(margin => margin.Diagnostics.BulkEss));
                    Number("tailEss", posterior.Parameters.Min(margin => margin.Diagnostics.TailEss));
                }
        );
        List("warnings", warnings);
    }

    private void Estimates(Fit fit, Analysis? analysis)
    {
        Outcome(fit);
        Objects("parameters", analysis is null ? [] : fit.Parameters, estimate =>
        {
            json.WriteString("name", estimate.Quantity.Name);
            Estimate(estimate);
        });
        Object("intercept", analysis is null ? null : () => Estimate(fit[Quantity.Intercept]));
        Findings(analysis);
    }

    private void Findings(Analysis? analysis)
    {
        Objects("lives", analysis?.Questions.Percents.Zip(analysis.Lives) ?? [], each =>
            Finding(each.Second, ("percent", each.First))
        );
        Objects("reliabilities", analysis?.Questions.Times.Zip(analysis.Reliabilities) ?? [], each =>
            Finding(each.Second, ("time", each.First))
        );
        Objects("accelerationFactors", analysis?.AccelerationFactors ?? [], each =>
            Finding(
                each.Factor,
                [
                    ("stress", each.Stress.First),
                    .. analysis!.Fit.Model.Acceleration.Links.Count > 1 || each.Stress.Second != 0
                        ? [("stress2", each.Stress.Second)]
                        : Array.Empty<(string, double)>(),
                ]
            )
        );
        Object("activationEnergy", analysis?.ActivationEnergy is { } energy ? () => Finding(energy) : null);
    }

    private void Finding(Finding finding, params (string Name, double Value)[] keys)
    {
        Array.ForEach(keys, key => Number(key.Name, key.Value));
        Estimate(finding.Estimate);

        // A positive quantity that the data let go to 0 is as unbounded as one they let go to infinity.
        var floor = finding.Quantity.Range == QuantityRange.Positive ? 0 : double.NegativeInfinity;
        Object("intervals", () =>
            Pairs(
                finding.Intervals.Select(each =>
                    (each.Key, each.Value.Lower == floor ? double.NaN : each.Value.Lower, each.Value.Upper)
                )
            )
        );
        Object("monteCarloErrors", () =>
            Pairs(finding.MonteCarloErrors.Select(each => (each.Key, each.Value.Lower, each.Value.Upper)))
        );
    }

    private void Pairs(IEnumerable<(IntervalMethod Method, double Lower, double Upper)> pairs)
    {
        foreach (var (method, lower, upper) in pairs)
        {
            json.WriteStartArray(Word(method));
            Number(null, lower);
            Number(null, upper);
            json.WriteEndArray();
        }
    }

    private void Estimate(Estimate? estimate)
    {
        Number("estimate", estimate?.Value ?? double.NaN);
        Number("standardError", estimate?.StandardError ?? double.NaN);
    }

    private void Number(string? name, double value)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private void Texts(params (string Name, string? Text)[] fields) =>
        Array.ForEach(fields, field => json.WriteString(field.Name, field.Text));

    private void List(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        texts.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    private void Object(string name, Action? fields)
    {
        if (fields is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        fields();
        json.WriteEndObject();
    }

    private void Objects<T>(string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
