using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>One analysis as plain text: the model, the answers and the notes, each after an empty line.</summary>
internal static class AnalysisSummary
{
    public static List<string> Lines(Analysis analysis) =>
        [.. ModelLines(analysis.Fit), .. AnswerLines(analysis), .. NoteLines(analysis)];

    private static List<string> ModelLines(Fit fit)
    {
        List<string> lines = ["", $"Model: {fit.Model}"];
        if (fit.Status != FitStatus.Estimated)
        {
            lines.AddRange(PlainText.Wrap($"No estimate. {fit.Reason}"));
        }

        if (fit.OrLimit.Status != FitStatus.Estimated)
        {
            return lines;
        }

        if (fit.Limit is not null)
        {
            lines.Add("");
            lines.Add($"Limiting model: {fit.Limit.Model}");
        }

        lines.Add(Invariant($"Log-likelihood {fit.LogLikelihood:F4}, AIC {fit.Aic:F2}"));
        string[] header = ["", "estimate", "standard error"];
        var rows = fit.OrLimit.Parameters.Select(parameter => ParameterRow(parameter, fit.Model.Acceleration));
        lines.AddRange(PlainText.Table([header, .. rows]));
        return lines;
    }

    private static string[] ParameterRow(Estimate parameter, Acceleration acceleration)
    {
        var name = parameter.Quantity.Name;
        var isHazardRatio = acceleration.ScalesHazard && name.StartsWith("factor", StringComparison.Ordinal);
        return
        [
            isHazardRatio ? $"{name} (hazard ratio)" : name,
            Rounding.Significant(parameter.Value, digits: 4),
            Rounding.Significant(parameter.StandardError, digits: 3),
        ];
    }

    private static List<string> AnswerLines(Analysis analysis)
    {
        var findings = analysis.Findings;
        var methods = analysis
            .Methods.Where(method => findings.Any(finding => finding.Intervals.ContainsKey(method)))
            .ToArray();
        var hasEstimate = analysis.Fit.OrLimit.Status == FitStatus.Estimated;
        if (!hasEstimate && methods.Length == 0)
        {
            return [];
        }

        var header = AnswerHeader(methods, analysis.Recommended);
        var rows = findings.Select(finding => AnswerRow(finding, methods, IsOneSided(analysis, finding)));
        return ["", AnswerHeading(analysis, hasEstimate), .. PlainText.Table([header, .. rows])];
    }

    private static bool IsOneSided(Analysis analysis, Finding finding) =>
        analysis.Questions.OneSided && analysis.Lives.Concat(analysis.Reliabilities).Contains(finding);

    private static string AnswerHeading(Analysis analysis, bool hasEstimate)
    {
        var subject = hasEstimate ? "Answers" : "What the data still bound";
        var acceleration = analysis.Fit.Model.Acceleration;
        if (acceleration != Acceleration.None)
        {
            subject += $" at use stress {acceleration.Describe(acceleration.Use)}";
        }

        var percent = 100 * analysis.Questions.Level;
        var limits = analysis.Questions.OneSided ? "one-sided lower limits" : "intervals";
        return Invariant($"{subject}, in the file's unit of time, with {percent:0.##}% {limits}:");
    }

    private static string[] AnswerHeader(IntervalMethod[] methods, IntervalMethod? recommended)
    {
        List<string> cells = ["", "estimate"];
        foreach (var method in methods)
        {
            var isMarked = methods.Length > 1 && method == recommended;
            cells.Add(isMarked ? $"{MethodName(method)} (recommended)" : MethodName(method));
        }

        return [.. cells];
    }

    private static string MethodName(IntervalMethod method)
    {
        var isPerson = method is IntervalMethod.Wald or IntervalMethod.Bayes;
        return isPerson ? method.ToString() : method.ToString().ToLowerInvariant();
    }

    private static string[] AnswerRow(Finding finding, IntervalMethod[] methods, bool isOneSided)
    {
        if (finding.HeldValue is { } held)
        {
            var value = $"{Rounding.Answer(held, finding.Quantity)} (held)";
            return [finding.Quantity.Name, value, .. methods.Select(_ => "")];
        }

        var estimate = finding.Estimate is null ? "none" : Rounding.Answer(finding.Estimate.Value, finding.Quantity);
        var intervals = methods.Select(method => IntervalCell(finding, method, isOneSided));
        return [finding.Quantity.Name, estimate, .. intervals];
    }

    private static string IntervalCell(Finding finding, IntervalMethod method, bool isOneSided)
    {
        if (!finding.Intervals.TryGetValue(method, out var interval))
        {
            return "";
        }

        var lower = Rounding.Answer(interval.Lower, finding.Quantity);
        var upper = Rounding.Answer(interval.Upper, finding.Quantity);
        return isOneSided ? $"at least {lower}" : $"{lower} to {upper}";
    }

    private static List<string> NoteLines(Analysis analysis)
    {
        var lines = Notes(analysis).SelectMany(PlainText.Wrap).ToList();
        if (lines.Count > 0)
        {
            lines.Insert(0, "");
        }

        return lines;
    }

    private static IEnumerable<string> Notes(Analysis analysis)
    {
        if (analysis.Questions.OneSided && analysis.AccelerationFactors.Any(each => each.Factor.HeldValue is null))
        {
            yield return "Only lives and reliabilities are one-sided. The other intervals have two sides.";
        }

        if (analysis.Fit.HasExactInterval && analysis.Methods.Contains(IntervalMethod.Exact))
        {
            yield return ExactNote(analysis.Questions);
        }

        if (analysis.Fit.Model.Acceleration.ScalesHazard)
        {
            yield return "A hazard ratio multiplies the rate of failure at each age. It is not a factor on time.";
        }

        if (analysis.Extrapolation is not null)
        {
            yield return analysis.Extrapolation;
        }

        foreach (var test in analysis.Tests)
        {
            var pValue = Rounding.Significant(test.PValue, digits: 2);
            yield return $"Test of {test.Assumption}: p = {pValue}, {test.Method}.";
        }

        if (analysis.Bootstrap is not null)
        {
            var kind = analysis.Fit.Test.Plan is null ? "with fractional random weights" : "replaying the removals";
            yield return $"Bootstrap: percentiles, {kind}. {analysis.Bootstrap.Rule}";
        }

        if (analysis.Posterior is not null)
        {
            yield return PosteriorNote(analysis.Posterior);
        }

        var error = LargestRelativeMonteCarloError(analysis.Lives);
        if (error > 0)
        {
            yield return Invariant(
                $"The simulated limits of the lives have Monte Carlo errors of at most {100 * error:0.#}%."
            );
        }
    }

    private static string ExactNote(Questions questions)
    {
        var risk = 100 * (1 - questions.Level);
        var tail = questions.OneSided ? risk : risk / 2;
        var note = Invariant($"Exact: at that limit, the chance that no unit would fail is {tail:0.####}%.");
        return questions.OneSided ? note : note + Invariant($" --one-sided gives the limit at {risk:0.####}%.");
    }

    private static string PosteriorNote(Posterior posterior)
    {
        var rHat = posterior.Parameters.Max(parameter => parameter.Diagnostics.RHat);
        var bulk = posterior.Parameters.Min(parameter => parameter.Diagnostics.BulkEss);
        var tail = posterior.Parameters.Min(parameter => parameter.Diagnostics.TailEss);
        return Invariant($"Bayes: the weak prior is {posterior.Prior}. Largest R-hat {rHat:F3}; ")
            + Invariant($"least effective sample size {bulk:F0} (bulk), {tail:F0} (tail).");
    }

    /// <summary>The largest error as a share of its limit; 0 if no finite limit was simulated.</summary>
    private static double LargestRelativeMonteCarloError(IReadOnlyList<Finding> lives)
    {
        List<double> shares = [];
        foreach (var life in lives)
        {
            foreach (var (method, errors) in life.MonteCarloErrors)
            {
                var interval = life.Intervals[method];
                shares.Add(errors.Lower / interval.Lower);
                shares.Add(errors.Upper / interval.Upper);
            }
        }

        return shares.Where(double.IsFinite).DefaultIfEmpty(0).Max();
    }
}
