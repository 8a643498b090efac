using System.Text.Json;
using static Overstress.Cli.Fitting.JsonWriting;

namespace Overstress.Cli.Fitting;

/// <summary>Writes the fields of an analysis into an open object: the top level, the system or one cause.</summary>
internal sealed class AnalysisJson(Utf8JsonWriter json)
{
    /// <summary>
    /// The findings stand in one of three places, so that a bound or a limiting model is never read as an estimate:
    /// among these fields, under <c>limit</c>, or under <c>bounds</c>.
    /// </summary>
    public void WriteAnalysis(Analysis analysis, string? cause, IEnumerable<string> warnings)
    {
        var fit = analysis.Fit;
        WriteFit(fit, analysis);
        json.WriteObjectOrNull("limit", fit.Limit, limit => WriteFit(limit, analysis));
        json.WriteObjectOrNull("bounds", HasOnlyBounds(analysis) ? analysis : null, WriteFindings);

        json.WriteNumberOrNull("level", analysis.Questions.Level);
        json.WriteBoolean("oneSided", analysis.Questions.OneSided);
        json.WriteString("recommendedInterval", analysis.Recommended is { } method ? Word(method) : null);
        json.WriteString("cause", cause);
        json.WriteBoolean("fittedJointly", fit.IsFittedJointly);
        json.WriteString("extrapolation", analysis.Extrapolation);
        json.WriteObjects("tests", analysis.Tests, WriteTest);
        json.WriteObjectOrNull("bootstrap", analysis.Bootstrap, bootstrap => WriteBootstrap(bootstrap, fit.Test));
        json.WriteObjectOrNull("bayes", analysis.Posterior, posterior => PosteriorJson.Write(json, posterior));
        json.WriteObjectOrNull("dataAlone", analysis.DataAlone, WriteFindings);
        json.WriteStrings("warnings", warnings);
    }

    /// <summary>What was fitted, and how the search ended.</summary>
    public void WriteOutcome(Fit fit)
    {
        json.WriteString("status", Word(fit.Status));
        json.WriteString("reason", fit.Reason);
        json.WriteString("risesAs", fit.RisesAs);
        json.WriteString("family", fit.Model.Family.Key);
        json.WriteString("model", fit.Model.ToString());
        json.WriteString("estimator", Word(fit.Estimator));
        json.WriteNumberOrNull("logLikelihood", fit.LogLikelihood);
        json.WriteNumberOrNull("logSpacings", fit.LogSpacings);
        json.WriteNumberOrNull("aic", fit.OrLimit.Status == FitStatus.Estimated ? fit.Aic : null);
    }

    private static bool HasOnlyBounds(Analysis analysis) =>
        analysis.Fit.OrLimit.Status != FitStatus.Estimated
        && analysis.Findings.Any(finding => finding.Intervals.Count > 0);

    /// <summary>The fit of the family, or of its limiting model.</summary>
    private void WriteFit(Fit fit, Analysis analysis)
    {
        WriteOutcome(fit);
        if (fit.Status != FitStatus.Estimated)
        {
            WriteNoEstimates();
            return;
        }

        json.WriteObjects("parameters", fit.Parameters, WriteParameter);

        // Competing causes each have an intercept, and the system has none.
        var intercept = fit.Model.Causes.Count == 0 ? fit[Quantity.Intercept] : null;
        json.WriteObjectOrNull("intercept", intercept, WriteEstimate);
        WriteFindings(analysis);
    }

    /// <summary>The same fields as with estimates, each empty.</summary>
    private void WriteNoEstimates()
    {
        json.WriteStrings("parameters", []);
        json.WriteNull("intercept");
        json.WriteStrings("lives", []);
        json.WriteStrings("reliabilities", []);
        json.WriteStrings("accelerationFactors", []);
        json.WriteNull("activationEnergy");
    }

    private void WriteFindings(Analysis analysis)
    {
        var questions = analysis.Questions;
        WriteFindingsAt("lives", "percent", questions.Percents, analysis.Lives, questions.OneSided);
        WriteFindingsAt("reliabilities", "time", questions.Times, analysis.Reliabilities, questions.OneSided);
        json.WriteObjects("accelerationFactors", analysis.AccelerationFactors, each =>
        {
            WriteStress(each.Stress, analysis.Fit.Model.Acceleration);
            WriteFinding(each.Factor, isOneSided: false);
        });
        json.WriteObjectOrNull("activationEnergy", analysis.ActivationEnergy, energy =>
            WriteFinding(energy, isOneSided: false)
        );
    }

    /// <summary>A list of findings, each led by the percent or the time at which it was asked for.</summary>
    private void WriteFindingsAt(
        string name,
        string key,
        IReadOnlyList<double> asked,
        IReadOnlyList<Finding> findings,
        bool isOneSided
    )
    {
        json.WriteStartArray(name);
        foreach (var (value, finding) in asked.Zip(findings))
        {
            json.WriteStartObject();
            json.WriteNumberOrNull(key, value);
            WriteFinding(finding, isOneSided);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteStress(Stress stress, Acceleration acceleration)
    {
        json.WriteNumberOrNull("stress", stress.First);
        if (acceleration.Links.Count > 1 || stress.Second != 0)
        {
            json.WriteNumberOrNull("stress2", stress.Second);
        }
    }

    private void WriteFinding(Finding finding, bool isOneSided)
    {
        // A held value is known whether or not the fit has an estimate.
        var isHeld = finding.HeldValue is not null;
        json.WriteNumberOrNull("estimate", finding.Estimate?.Value ?? finding.HeldValue);
        json.WriteNumberOrNull("standardError", isHeld ? 0 : finding.Estimate?.StandardError);
        json.WriteBoolean("held", isHeld);
        json.WriteNumberOrNull("posteriorMedian", finding.PosteriorMedian?.Value);

        json.WriteStartObject("intervals");
        foreach (var (method, interval) in finding.Intervals)
        {
            // A positive quantity that the data let go to 0 is as unbounded as one they let go to infinity.
            var isUnboundedBelow = finding.Quantity.Range == QuantityRange.Positive && interval.Lower == 0;
            json.WritePair(Word(method), isUnboundedBelow ? null : interval.Lower, isOneSided ? null : interval.Upper);
        }

        json.WriteEndObject();

        json.WriteStartObject("monteCarloErrors");
        foreach (var (method, errors) in finding.MonteCarloErrors)
        {
            json.WritePair(Word(method), errors.Lower, errors.Upper);
        }

        json.WriteEndObject();
    }

    private void WriteParameter(Estimate parameter)
    {
        json.WriteString("name", parameter.Quantity.Name);
        WriteEstimate(parameter);
    }

    private void WriteEstimate(Estimate? estimate)
    {
        json.WriteNumberOrNull("estimate", estimate?.Value);
        json.WriteNumberOrNull("standardError", estimate?.StandardError);
    }

    private void WriteTest(AssumptionTest test)
    {
        json.WriteString("assumption", test.Assumption);
        json.WriteNumberOrNull("statistic", test.Statistic);
        json.WriteNumber("degreesOfFreedom", test.DegreesOfFreedom);
        json.WriteNumberOrNull("pValue", test.PValue);
        json.WriteString("method", test.SimulatedPValue is null ? "chi-square" : "simulation");
        json.WriteNumber("simulations", test.Simulations);
        json.WriteNumberOrNull("monteCarloError", test.SimulatedPValue?.Error);
        json.WriteNumberOrNull("chiSquarePValue", test.ChiSquarePValue);
    }

    private void WriteBootstrap(Bootstrap bootstrap, LifeTest test)
    {
        json.WriteString("kind", test.Plan is null ? "weighted" : "parametric");
        json.WriteString("rule", bootstrap.Rule);
        json.WriteNumber("resamples", bootstrap.Resamples);
        json.WriteNumber("unusable", bootstrap.Unusable.Total);
    }
}
