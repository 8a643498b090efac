namespace Overstress;

/// <summary>Warnings that the likelihood is nearly as high somewhere far from the estimate.</summary>
internal static class MaximumWarnings
{
    /// <summary>
    /// A second maximum is a rival when its log-likelihood is within this of the highest. That is about twice the drop
    /// that ends a 95% profile interval.
    /// </summary>
    private const double RivalGap = 4;

    /// <summary>A limit within this of the maximum makes the data 99% as likely.</summary>
    private const double LevelGap = 0.01;

    public static IEnumerable<string> Of(Fit fit)
    {
        if (fit.Status != FitStatus.Estimated)
        {
            return [];
        }

        return [.. SecondMaximum(fit), .. BarelyAboveLimit(fit)];
    }

    private static IEnumerable<string> SecondMaximum(Fit fit)
    {
        if (fit.LowerMaxima.Count == 0)
        {
            yield break;
        }

        var rival = fit.LowerMaxima[0];
        var gap = fit.LogLikelihood - rival.LogLikelihood(fit.Test);
        if (gap < RivalGap)
        {
            yield return Invariant(
                $"The likelihood has a second maximum, only {gap:F2} lower, at {WarningNumbers.Of(rival)}. "
            ) + "The data do not choose between the two, and a Wald interval sees only one.";
        }
    }

    private static IEnumerable<string> BarelyAboveLimit(Fit fit)
    {
        if (fit.BeatenLimit is not { } beaten)
        {
            yield break;
        }

        var gap = fit.LogLikelihood - beaten.Fit.LogLikelihood;
        if (gap < LevelGap)
        {
            yield return Invariant($"The maximum is barely one: the log-likelihood is less than {LevelGap} lower as ")
                + $"{beaten.Limit.Direction}, where the family tends to the {beaten.Limit.Family} model. "
                + "The estimates and standard errors of the parameters mean little. "
                + "Go by the profile intervals, or use a family with fewer shapes.";
        }
    }
}
