using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>One analysis as plain text: the model, the answers and the notes, each after an empty line.</summary>
internal static class AnalysisSummary
{
    public static List<string> Lines(Analysis analysis)
    {
        var lines = ModelLines(analysis.Fit);
        if (analysis.DataAlone is null)
        {
            lines.AddRange(new AnswerSummary(analysis).Lines());
        }
        else
        {
            lines.AddRange(new AnswerSummary(analysis.DataAlone, isBesideBeliefs: true).Lines());
            lines.AddRange(BeliefSummary.Lines(analysis, analysis.DataAlone, analysis.Posterior!));
        }

        lines.AddRange(NoteLines(analysis));
        return lines;
    }

    private static List<string> ModelLines(Fit fit)
    {
        List<string> lines = ["", $"Model: {fit.Model}"];
        if (fit.Estimator == Estimator.Spacings)
        {
            lines.Add("Estimator: maximum product of spacings");
        }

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

        lines.Add(MaximumLine(fit));
        string[] header = ["", "estimate", "standard error"];
        var rows = fit.OrLimit.Parameters.Select(parameter => ParameterRow(parameter, fit));
        lines.AddRange(PlainText.Table([header, .. rows]));
        return lines;
    }

    private static string MaximumLine(Fit fit)
    {
        if (fit.Estimator == Estimator.Spacings)
        {
            return Invariant($"Log product of spacings {fit.LogSpacings:F4}, ")
                + Invariant($"log-likelihood at that estimate {fit.LogLikelihood:F4}");
        }

        var ofWhat = fit.IsFittedJointly ? " (both of all causes, fitted together)" : "";
        return Invariant($"Log-likelihood {fit.LogLikelihood:F4}, AIC {fit.Aic:F2}{ofWhat}");
    }

    private static string[] ParameterRow(Estimate parameter, Fit fit) =>
        [
            fit.Label(parameter.Quantity),
            Rounding.Significant(parameter.Value, digits: 4),
            Rounding.Significant(parameter.StandardError, digits: 3),
        ];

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

        if (HasWaldInterval(analysis, QuantityRange.Probability))
        {
            yield return "In the log-Wald column, a reliability is log-log-Wald, which keeps it between 0 and 1.";
        }

        if (HasWaldInterval(analysis, QuantityRange.Real))
        {
            yield return "In the log-Wald column, an activation energy is plain Wald, since it can be negative.";
        }

        if (analysis.Fit.HasExactInterval && analysis.Methods.Contains(IntervalMethod.Exact))
        {
            yield return ExactNote(analysis.Questions);
            if (analysis.Methods.Contains(IntervalMethod.Profile))
            {
                yield return "The profile limit does not keep its level when no unit fails.";
            }
        }

        if (analysis.Fit.Model.Acceleration.ScalesHazard)
        {
            yield return "A hazard ratio multiplies the rate of failure at each age. It is not a factor on time.";
        }

        if (analysis.Extrapolation is not null)
        {
            yield return analysis.Extrapolation;
        }

        var hasEstimate = analysis.Fit.OrLimit.Status == FitStatus.Estimated;
        if (hasEstimate && analysis.Fit.IsFittedJointly && analysis.Fit.Model.Acceleration != Acceleration.None)
        {
            yield return "Neither this cause's shape nor its link was tested: with inspections, "
                + "it cannot be refitted apart from the other causes. Judge them by the charts of --report.";
        }

        if (hasEstimate && analysis.Fit.Estimator == Estimator.Spacings)
        {
            yield return "The standard errors and every interval come from the product of spacings. "
                + "The shape, the link and any held values were not tested, since those tests need the likelihood.";
        }

        foreach (var test in analysis.Tests)
        {
            var pValue = Rounding.Significant(test.PValue, digits: 2);
            yield return $"Test of {test.Assumption}: p = {pValue}, {test.Method}.";
        }

        if (analysis.Bootstrap is not null)
        {
            var kind = BootstrapKind(analysis.Fit.Test.Plan);
            yield return $"Bootstrap: percentiles, {kind}. {analysis.Bootstrap.Rule}";
        }

        if (analysis.DataAlone?.Posterior is { } weak)
        {
            yield return PosteriorNote(weak);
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

    /// <summary>The displays have the same words, but loading them would slow every fit's start.</summary>
    private static string BootstrapKind(TestPlan? plan)
    {
        if (plan is null)
        {
            return "with fractional random weights";
        }

        var hasFixedRemovals = plan.Groups.All(group => group.Scheme is ProgressiveScheme);
        return hasFixedRemovals ? "replaying the removals" : "replaying the plan";
    }

    private static bool HasWaldInterval(Analysis analysis, QuantityRange range) =>
        analysis
            .Findings.Where(finding => finding.Quantity.Range == range && finding.HeldValue is null)
            .Any(finding => finding.Intervals.ContainsKey(IntervalMethod.Wald));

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
        var hasBeliefs = posterior.Prior.Stated.Count > 0;
        var opening = hasBeliefs ? "Bayes with your prior:" : $"Bayes: the weak prior is {posterior.Prior}.";
        return Invariant($"{opening} Largest R-hat {rHat:F3}; ")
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
