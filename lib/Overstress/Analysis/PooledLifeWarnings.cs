namespace Overstress;

/// <summary>
/// A unit cannot outlive one of its causes. One model for all failures can say that it does, above all where stress
/// speeds the causes unequally: the cause that leads on test then hides the one that leads in use.
/// </summary>
internal static class PooledLifeWarnings
{
    /// <summary>A column with more different values than this is unlikely to be one of causes.</summary>
    private const int MostCauses = 50;

    /// <summary>A joint fit of inspected causes with more parameters than this can take over a second.</summary>
    private const int MostJointParameters = 12;

    /// <summary>Two fits that differ by less than this, in the logarithm, agree within the searches' error.</summary>
    private const double Tie = 1e-6;

    /// <summary>Stands for the cause of the failures that have none.</summary>
    private const string Unrecorded = "(not recorded)";

    /// <summary>Only the analysis of a fit that pools several causes can get a warning.</summary>
    public static IEnumerable<string> Of(Analysis analysis)
    {
        var fit = analysis.Fit;
        Finding[] asked = [.. analysis.Lives, .. analysis.Reliabilities];
        if (!fit.HasEstimateOrLimit || asked.Length == 0 || !PoolsCauses(fit) || fit.Estimator == Estimator.Spacings)
        {
            yield break;
        }

        var causes = FitEachCause(fit);
        var estimated = causes.Where(cause => cause.Fit.HasEstimateOrLimit).ToArray();
        var runningOff = causes.Where(cause => cause.RunsOff).ToArray();
        var unknown = causes.Except(estimated).Except(runningOff).Select(cause => cause.Name).ToArray();
        var advice = analysis.Questions.IsBesideSystem
            ? "Go by the life of the system and of each cause."
            : "Quote the life of the system instead (--by-cause; in C#, ForEachCause).";

        if (FirstOutlived(fit, asked, estimated) is var (finding, weakest))
        {
            var own = WarningNumbers.Of(analysis, finding, weakest.BestPoint[finding.Quantity]);
            var gives = weakest.IsRough ? "gives roughly" : "gives";
            yield return $"{Pooled(analysis, finding)}, but cause {weakest.Name} alone {gives} {own} "
                + $"under the same model ({fit.Model}). "
                + $"A unit cannot outlive one of its causes, so the pooled answer is too hopeful. {advice}";
        }

        if (FirstOutlived(fit, asked, runningOff) is var (open, doubtful))
        {
            yield return $"{Pooled(analysis, open)}. Cause {doubtful.Name} alone has no estimate under the same "
                + $"model ({fit.Model}), but its data are fitted best by a lower value. "
                + $"A unit cannot outlive one of its causes, so the pooled answer may be far too hopeful. {advice}";
        }

        if (unknown.Length > 0)
        {
            var subject = unknown.Length == 1 ? $"Cause {unknown[0]} has" : $"Causes {string.Join(", ", unknown)} have";
            yield return $"{subject} no estimate, so the pooled answer could not be checked against every cause. "
                + "It is too hopeful if one of them leads in use.";
        }
    }

    /// <summary>Whether the fit takes failures of different recorded causes as one.</summary>
    public static bool PoolsCauses(Fit fit) =>
        !fit.Model.HasCompetingCauses && fit.Test.Causes.Count is > 0 and <= MostCauses && !fit.Test.HasOneCause;

    /// <summary>The first finding that is greater than under one of these causes alone, with the weakest.</summary>
    private static (Finding, CauseFit)? FirstOutlived(Fit pooled, Finding[] asked, CauseFit[] causes)
    {
        foreach (var finding in asked)
        {
            var quantity = finding.Quantity;
            var bound = Unconstrained(pooled.OrLimit.Point, quantity) - Tie;
            var weaker = causes.Where(cause => Unconstrained(cause.BestPoint, quantity) < bound);
            if (weaker.MinBy(cause => Unconstrained(cause.BestPoint, quantity)) is { } weakest)
            {
                return (finding, weakest);
            }
        }

        return null;
    }

    private static string Pooled(Analysis analysis, Finding finding) =>
        $"{finding.Quantity} is {WarningNumbers.Of(analysis, finding, finding.Estimate!.Value)} "
        + "with all causes taken as one";

    private static CauseFit[] FitEachCause(Fit fit)
    {
        var test = fit.Test;
        if (test.Observations.Any(LacksACause))
        {
            test = new LifeTest(test.Observations.Select(WithACause));
        }

        var model = fit.Model.ForEachCause(test.Causes);
        if (IsSlowToFitJointly(model, test))
        {
            return [.. test.Causes.Select(Roughly)];
        }

        var joint = model.Fit(test);
        return [.. test.Causes.Select(cause => new CauseFit(cause, joint.Cause(cause)))];

        CauseFit Roughly(string cause) =>
            new(cause, fit.Model.Fit(CauseViews.AtMidpoints(test, cause))) { IsRough = true };
    }

    /// <summary>The limits of each cause's family multiply those of the others, which a warning is not worth.</summary>
    private static bool IsSlowToFitJointly(LifeModel model, LifeTest test)
    {
        var hasLimits = model.CauseModels[0].Model.Family.Limits.Count > 0;
        return (hasLimits || model.Dimension > MostJointParameters) && JointLikelihood.IsNeeded(model, test);
    }

    /// <summary>A record with nothing but the sign that joins causes names none.</summary>
    private static bool LacksACause(Observation row) => row.IsFailure && row.Cause.AsSpan().Trim("+ ").IsWhiteSpace();

    private static Observation WithACause(Observation row) =>
        LacksACause(row) ? Observation.FailedBetween(row.Lower, row.Upper, row.Stress, row.Count, Unrecorded) : row;

    /// <summary>On this scale a reliability near 1 keeps its digits.</summary>
    private static double Unconstrained(ModelPoint point, Quantity quantity) =>
        quantity.For(point.Model).At(point.Unconstrained);

    private sealed record CauseFit(string Name, Fit Fit)
    {
        /// <summary>Whether the other causes' failures were taken at the middles of their intervals.</summary>
        public bool IsRough { get; init; }

        /// <summary>Whether there is no estimate, but a search has followed the likelihood as it rises.</summary>
        public bool RunsOff => !Fit.HasEstimateOrLimit && Fit.Status == FitStatus.NoMaximum && Fit.Searches.Length > 0;

        /// <summary>The estimate, or else where that search ended.</summary>
        public ModelPoint BestPoint => RunsOff ? Fit.Likelihood.PointAt(Fit.Searches[0].Point) : Fit.OrLimit.Point;
    }
}
