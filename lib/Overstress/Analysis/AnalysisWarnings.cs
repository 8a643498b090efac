namespace Overstress;

/// <summary>
/// The reasons to doubt an analysis, each with what to do about it. Each method gives the warnings of one kind, and
/// most often none. docs/fitting.md describes the main ones.
/// </summary>
internal static class AnalysisWarnings
{
    /// <summary>A test rejects its assumption at a p-value below this.</summary>
    private const double Significance = 0.05;

    /// <summary>A use stress is far out when it lies more widths of the tested range beyond it than this.</summary>
    private const double FarWidths = 2;

    /// <summary>An interval at this level or above is expected to hold the estimate.</summary>
    private const double WideLevel = 0.9;

    /// <summary>For a pooled fit beside its system, which has no plots and needs no mending.</summary>
    private const string MixtureAdvice = "A mixture of causes can do that, which is a reason to go by the system.";

    /// <summary>Every warning, once. Call it after the last answer, so that it knows which intervals failed.</summary>
    public static IReadOnlyList<string> Of(Analysis analysis, Inference inference, ModelChecks checks)
    {
        var fit = inference.Fit;
        List<string> warnings =
        [
            .. StressEffectWarnings.OtherDegrees(fit),
            .. inference.FailedIntervals.Select(IntervalNotFound),
            .. NoExactLimit(fit, analysis.Questions),
            .. PooledLifeWarnings.Of(analysis),
            .. SpacingsWarnings.Of(fit),
            .. CauseWarnings.FailuresOfSeveralCauses(fit),
            .. StressEffectWarnings.LifeRisesWithStress(fit),
            .. HeldValueWarnings.Of(fit),
            .. EmptyUseGroup.Warnings(fit),
            .. StressEffectWarnings.EmptyFirstStep(fit),
            .. DemonstrationWarnings.Of(analysis),
            .. CoverageWarnings.Of(fit, analysis.Recommended, inference.HasOpenProfile),
            .. ShapeDiffers(analysis, checks.CommonShape),
            .. LinkFitsBadly(analysis, checks.Link),
            .. FarExtrapolation(analysis, checks.Extrapolation),
            .. TimeExtrapolation.Warnings(analysis),
            .. PooledLevels(fit),
            .. CaveatOfEstimate(fit),
            .. MaximumWarnings.Of(fit),
            .. UnusableResamples(inference.Bootstrap),
            .. DoubtfulPosterior(inference),
            .. PriorOutweighsData(analysis),
        ];
        return [.. warnings.Distinct()];
    }

    private static string IntervalNotFound(Inference.FailedInterval failed)
    {
        var method = failed.Method.ToString().ToLowerInvariant();
        return $"The {method} interval of {failed.Quantity} could not be found. Use another kind.";
    }

    /// <summary>Whoever asks for every kind of interval means those that apply, and needs no warning.</summary>
    private static IEnumerable<string> NoExactLimit(Fit fit, Questions questions)
    {
        var asked = questions.Intervals ?? [];
        var asksForAll = Enum.GetValues<IntervalMethod>().All(asked.Contains);
        if (asked.Contains(IntervalMethod.Exact) && !asksForAll && ZeroFailureLimit.Objection(fit) is { } objection)
        {
            yield return objection;
        }
    }

    private static IEnumerable<string> ShapeDiffers(Analysis analysis, AssumptionTest? test)
    {
        if (test?.PValue < Significance)
        {
            var refit = analysis.Fit.Test.HasOneCause ? "without that level" : "by cause or without that level";
            var advice = analysis.Questions.IsBesideSystem
                ? MixtureAdvice
                : $"Another way of failing may set in at high stress: look at the probability plot, and fit {refit}.";
            yield return $"The shape differs between stress levels ({Evidence(test)}). {advice}";
        }
    }

    private static IEnumerable<string> LinkFitsBadly(Analysis analysis, AssumptionTest? test)
    {
        if (test?.PValue < Significance)
        {
            var remedy = PooledLifeWarnings.PoolsCauses(analysis.Fit)
                ? "A mixture of causes can do that, so fit by cause before you try another link."
                : "Look at the life-stress plot, and try another link or leave out the highest level.";
            var advice = analysis.Questions.IsBesideSystem ? MixtureAdvice : remedy;
            yield return $"The {analysis.Fit.Model.Acceleration} fits badly ({Evidence(test)}). {advice}";
        }
    }

    private static string Evidence(AssumptionTest test)
    {
        var degrees = test.DegreesOfFreedom == 1 ? "1 degree" : Invariant($"{test.DegreesOfFreedom} degrees");
        return Invariant($"likelihood ratio {test.Statistic:F1} on {degrees} of freedom, p = {test.PValue:G2} ")
            + test.Method;
    }

    private static IEnumerable<string> FarExtrapolation(Analysis analysis, StressExtrapolation? extrapolation)
    {
        var hasBound = analysis.Lives.Concat(analysis.Reliabilities).Any(finding => finding.HasLimit);
        var hasAnswer = analysis.Fit.HasEstimateOrLimit || hasBound;
        if (hasAnswer && extrapolation?.Widths > FarWidths)
        {
            yield return "The use stress is far outside the tested range. "
                + "That far out the answer rests on the link, and no interval allows for the link being wrong.";
        }
    }

    private static IEnumerable<string> PooledLevels(Fit fit)
    {
        var ignoresStress = fit.Model.Acceleration.Parameters.Length == 0;
        var levels = fit.Test.Levels.Length;
        if (ignoresStress && levels > 1)
        {
            yield return $"The data have {levels} stress levels, but were fitted as one sample. "
                + "Give a link and a use stress.";
        }
    }

    /// <summary>An estimate comes with a caution where it has no standard errors, or its formula is frail.</summary>
    private static IEnumerable<string> CaveatOfEstimate(Fit fit)
    {
        if (fit.HasEstimateOrLimit && fit.OrLimit.Caution is not null)
        {
            yield return fit.OrLimit.Caution;
        }
    }

    private static IEnumerable<string> UnusableResamples(Bootstrap? bootstrap)
    {
        if (bootstrap is not null && bootstrap.Unusable.Total > 0)
        {
            yield return bootstrap.Rule;
        }
    }

    private static IEnumerable<string> DoubtfulPosterior(Inference inference)
    {
        if (inference.Posterior is not { } posterior)
        {
            return [];
        }

        return [.. posterior.Warnings, .. RestsOnThePrior(inference.Fit, inference.HasOpenProfile)];
    }

    /// <summary>The weak prior is weak only for ordinary shapes, and lives very close together need others.</summary>
    private static IEnumerable<string> PriorOutweighsData(Analysis analysis)
    {
        if (analysis.Fit.Status != FitStatus.Estimated || analysis.Questions.Level < WideLevel)
        {
            yield break;
        }

        if (analysis.Lives.FirstOrDefault(BayesExcludesEstimate) is { } life)
        {
            yield return $"Under the weak prior, the Bayes interval of {life.Quantity} excludes the estimate. That "
                + "prior is not weak for these data, as happens when lives lie very close together. "
                + "Compare the profile interval, or state a prior that suits the shape.";
        }

        static bool BayesExcludesEstimate(Finding life) =>
            life.Estimate is { } estimate
            && life.HeldValue is null
            && life.Intervals.TryGetValue(IntervalMethod.Bayes, out var interval)
            && (estimate.Value < interval.Lower || estimate.Value > interval.Upper);
    }

    /// <summary>For an analysis that has Bayes intervals.</summary>
    public static IEnumerable<string> RestsOnThePrior(Fit fit, bool hasOpenProfile)
    {
        var hasMaximum = fit.Status == FitStatus.Estimated;
        if (!hasMaximum || hasOpenProfile)
        {
            var why = hasMaximum ? "The profile interval of a life is open" : "The likelihood has no maximum";
            yield return $"{why}, so both ends of a Bayes interval depend on the prior. "
                + "Even the lower limit of a life can lie well above what the data alone support. "
                + "Quote it only with a prior that you can defend.";
        }
    }
}
