namespace Overstress;

/// <summary>The reasons to doubt a fit by spacings that a fit by maximum likelihood does not share.</summary>
internal static class SpacingsWarnings
{
    /// <summary>
    /// Each group's two end spacings pull the shape down, however many groups there are. docs/fitting.md has the size
    /// of that bias.
    /// </summary>
    private const double LeastFailuresInAGroup = 5;

    public static IEnumerable<string> Of(Fit fit)
    {
        if (fit.Estimator != Estimator.Spacings || !fit.HasEstimateOrLimit)
        {
            yield break;
        }

        if (PooledLifeWarnings.PoolsCauses(fit))
        {
            yield return "The data record several causes, which spacings cannot separate. One model for all failures "
                + "can overstate life in use. Fit by maximum likelihood, by cause, to check that.";
        }

        var model = fit.Model;
        var hasFreeShape = model.Free.Any(index => index >= model.CoefficientCount);
        var groups = fit.Likelihood.Test.Levels.Count(group => group.AllFailures > 0);
        if (hasFreeShape && fit.Test.Failures < LeastFailuresInAGroup * groups)
        {
            yield return Invariant($"With fewer than {LeastFailuresInAGroup} failures to a group, spacings tend to ")
                + "overstate the spread of lives, and more groups do not mend that. Compare with maximum likelihood.";
        }
    }
}
