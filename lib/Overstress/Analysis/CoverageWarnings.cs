namespace Overstress;

/// <summary>
/// Warns where the interval to quote covered the truth less than 92% of the time, in the table of docs/fitting.md.
/// </summary>
internal static class CoverageWarnings
{
    /// <summary>The step designs that fall short hardly ever have this many failures in their first step.</summary>
    private const double LeastEarlyFailures = 3;

    public static IEnumerable<string> Of(Fit fit, IntervalMethod? recommended, bool hasOpenProfile)
    {
        var wasMeasured = fit.Estimator == Estimator.Likelihood;
        if (!wasMeasured || recommended is null or IntervalMethod.Exact || fit.Model.Dimension == 0)
        {
            yield break;
        }

        if (HasFewEarlyFailures(fit))
        {
            yield return Invariant($"With fewer than {LeastEarlyFailures} failures in the first step, the ")
                + "recommended interval can be too narrow: in such simulated tests, at a level of 95%, it held the "
                + "truth as little as 91% of the time. Allow a margin, or if there is an estimate, compare it with "
                + "the bootstrap interval.";
        }

        if (IntervalChoice.PrefersBayes(fit, hasOpenProfile) && recommended != IntervalMethod.Bayes)
        {
            yield return "With so few failures, Wald, profile and bootstrap intervals can be too narrow: in simulated "
                + "tests of 9 units, their 95% intervals held the truth only about 80 to 90% of the time. "
                + "Ask for the Bayes interval too.";
        }
    }

    /// <summary>Whether the effect of stress is estimated from steps, the first of which shows little.</summary>
    private static bool HasFewEarlyFailures(Fit fit)
    {
        var model = fit.Model;
        if (model.Acceleration.Steps is not { } steps || !model.EstimatesAcceleration)
        {
            return false;
        }

        var early = fit.Test.Observations.Where(row => row.IsFailure && row.Time <= steps.ChangeTimes[0]);
        return early.Sum(row => row.Count) < LeastEarlyFailures;
    }
}
