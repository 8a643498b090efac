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

    /// <summary>
    /// A second maximum is a rival when its log-likelihood is within this of the highest. That is about twice the drop
    /// that ends a 95% profile interval.
    /// </summary>
    private const double RivalGap = 4;

    /// <summary>Every warning, once. Call it after the last answer, so that it knows which intervals failed.</summary>
    public static IReadOnlyList<string> Of(Analysis analysis, Inference inference, ModelChecks checks)
    {
        var fit = inference.Fit;
        List<string> warnings =
        [
            .. inference.FailedIntervals.Select(IntervalNotFound),
            .. NoExactLimit(fit, analysis.Questions),
            .. CauseWarnings.PooledOutlivesACause(fit, [.. analysis.Lives, .. analysis.Reliabilities]),
            .. CauseWarnings.FailuresOfSeveralCauses(fit),
            .. LifeRisesWithStress(fit),
            .. HeldValueWarnings.Of(fit),
            .. EmptyUseGroup.Warnings(fit),
            .. EmptyFirstStep(fit),
            .. Coverage(analysis),
            .. ShapeDiffers(checks.CommonShape),
            .. LinkFitsBadly(fit, checks.Link),
            .. FarExtrapolation(fit, checks.Extrapolation),
            .. TimeExtrapolation.Warnings(analysis),
            .. PooledLevels(fit),
            .. CaveatOfEstimate(fit),
            .. SecondMaximum(fit),
            .. UnusableResamples(inference.Bootstrap),
            .. DoubtfulPosterior(fit, inference.Posterior),
        ];
        return [.. warnings.Distinct()];
    }

    /// <summary>The advice to ask for Bayes does not hold where the prior would set an end of its interval.</summary>
    private static IEnumerable<string> Coverage(Analysis analysis) =>
        EmptyUseGroup.LeavesALifeOpen(analysis.Fit, analysis.Lives)
            ? []
            : CoverageWarnings.Of(analysis.Fit, analysis.Recommended);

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

    private static IEnumerable<string> LifeRisesWithStress(Fit fit)
    {
        if (!fit.HasEstimateOrLimit || !fit.HasOneAcceleration)
        {
            yield break;
        }

        var point = fit.OrLimit.Point;
        var acceleration = fit.Model.Acceleration;
        var advice = RestsOnAnEmptyFirstStep(fit)
            ? "That can come from the lack of early failures: with none in the first step, a steep wear-out fits as "
                + "well as a rise in stress. The answer at use stress should not be relied on."
            : "Check the stress column. If it is right, the test does not accelerate this failure, "
                + "and the answer at use stress should not be relied on.";
        foreach (var (lower, higher) in StressesToCompare(fit))
        {
            var ratio = point.At(higher).Life(percent: 50) / point.At(lower).Life(percent: 50);
            if (ratio > 1)
            {
                yield return $"Life rises with stress: the median at {acceleration.Describe(higher)} "
                    + Invariant($"is {ratio:G3} times that at {acceleration.Describe(lower)}. ")
                    + advice;
            }
        }
    }

    private static IEnumerable<string> EmptyFirstStep(Fit fit)
    {
        if (!fit.HasEstimateOrLimit || !RestsOnAnEmptyFirstStep(fit))
        {
            yield break;
        }

        var acceleration = fit.Model.Acceleration;
        var steps = acceleration.Steps!;
        yield return $"No unit failed in the first step, at {acceleration.Describe(steps.Stresses[0])} "
            + Invariant($"until time {steps.ChangeTimes[0]:G10}. ")
            + "Without early failures the data can hardly tell the effect of stress from that of age, so the estimate "
            + "leans on the family. Go by the interval; a longer first step, or a known shape, would mend it.";
    }

    /// <summary>Whether the effect of stress is estimated from steps, of which the first had no failure.</summary>
    private static bool RestsOnAnEmptyFirstStep(Fit fit)
    {
        var model = fit.Model;
        var estimatesAcceleration = model.Free.Any(index => index > 0 && index < model.CoefficientCount);
        if (model.Acceleration.Steps is not { } steps || !estimatesAcceleration)
        {
            return false;
        }

        // A change time belongs to the step that it ends. An interval that spans it may hold an early failure.
        var change = steps.ChangeTimes[0];
        var failures = fit.Test.Observations.Where(row => row.IsFailure && row.Count > 0);
        return !failures.Any(row => row.Lower < change || row.Upper <= change);
    }

    /// <summary>With links, the two ends of each tested range. With factors, each level and the next.</summary>
    private static IEnumerable<(Stress Lower, Stress Higher)> StressesToCompare(Fit fit)
    {
        var acceleration = fit.Model.Acceleration;
        if (acceleration.Links.Count > 0)
        {
            return TestedRange.OfEachLink(fit).Select(range => (range.UseWithLowest, range.UseWithHighest));
        }

        var levels = acceleration.Levels.Order().ToArray();
        return levels.Zip(levels.Skip(1));
    }

    private static IEnumerable<string> ShapeDiffers(AssumptionTest? test)
    {
        if (test?.PValue < Significance)
        {
            yield return $"The shape differs between stress levels ({Evidence(test)}). "
                + "Another way of failing may set in at high stress: "
                + "look at the probability plot, and fit by cause or without that level.";
        }
    }

    private static IEnumerable<string> LinkFitsBadly(Fit fit, AssumptionTest? test)
    {
        if (test?.PValue < Significance)
        {
            yield return $"The {fit.Model.Acceleration} fits badly ({Evidence(test)}). "
                + "Look at the life-stress plot, and try another link or leave out the highest level.";
        }
    }

    private static string Evidence(AssumptionTest test)
    {
        var degrees = test.DegreesOfFreedom == 1 ? "1 degree" : Invariant($"{test.DegreesOfFreedom} degrees");
        return Invariant($"likelihood ratio {test.Statistic:F1} on {degrees} of freedom, p = {test.PValue:G2} ")
            + test.Method;
    }

    private static IEnumerable<string> FarExtrapolation(Fit fit, StressExtrapolation? extrapolation)
    {
        if (fit.HasEstimateOrLimit && extrapolation?.Widths > FarWidths)
        {
            yield return $"{extrapolation.Sentence} "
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

    /// <summary>A fit that has an estimate gives a reason only where it has no standard errors.</summary>
    private static IEnumerable<string> CaveatOfEstimate(Fit fit)
    {
        if (fit.HasEstimateOrLimit && fit.OrLimit.Reason is not null)
        {
            yield return fit.OrLimit.Reason;
        }
    }

    private static IEnumerable<string> SecondMaximum(Fit fit)
    {
        if (fit.Status != FitStatus.Estimated || fit.LowerMaxima.Count == 0)
        {
            yield break;
        }

        var rival = fit.LowerMaxima[0];
        var gap = fit.LogLikelihood - rival.LogLikelihood(fit.Test);
        if (gap < RivalGap)
        {
            yield return Invariant($"The likelihood has a second maximum, only {gap:F2} lower, at {rival}. ")
                + "The data do not choose between the two, and a Wald interval sees only one.";
        }
    }

    private static IEnumerable<string> UnusableResamples(Bootstrap? bootstrap)
    {
        if (bootstrap is not null && bootstrap.Unusable.Total > 0)
        {
            yield return bootstrap.Rule;
        }
    }

    private static IEnumerable<string> DoubtfulPosterior(Fit fit, Posterior? posterior)
    {
        if (posterior is null)
        {
            yield break;
        }

        foreach (var warning in posterior.Warnings)
        {
            yield return warning;
        }

        if (fit.Status != FitStatus.Estimated)
        {
            yield return "The likelihood has no maximum, so both ends of a Bayes interval depend on the prior. "
                + "Even the lower limit of a life can lie well above what the data alone support. "
                + "Quote it only with a prior that you can defend.";
        }
    }
}
