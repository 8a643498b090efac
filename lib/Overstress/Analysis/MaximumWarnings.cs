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

    private const string BarelyOneAdvice =
        "The estimates and standard errors of the parameters mean little. "
        + "Go by the profile intervals, or use a family with fewer shapes.";

    public static IEnumerable<string> Of(Fit fit)
    {
        if (fit.Status != FitStatus.Estimated)
        {
            return [];
        }

        // A limit says where the level ground leads, so it is the better explanation where there is one.
        var barelyOne = BarelyAboveLimit(fit).Concat(LevelInAShape(fit)).Take(1);
        return SecondMaximum(fit).Concat(barelyOne).Select(fit.InOwnTerms);
    }

    private static IEnumerable<string> SecondMaximum(Fit fit)
    {
        if (fit.LowerMaxima.Count == 0)
        {
            yield break;
        }

        var rival = fit.LowerMaxima[0];
        var gap = fit.AsSearched.LogLikelihood - rival.LogLikelihood(fit.Likelihood.Test);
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

        var gap = fit.AsSearched.LogLikelihood - beaten.Fit.LogLikelihood;
        if (gap < LevelGap)
        {
            yield return Invariant($"The maximum is barely one: the log-likelihood is less than {LevelGap} lower as ")
                + $"{beaten.Limit.Direction}, where the family tends to the {beaten.Limit.Family} model. "
                + BarelyOneAdvice;
        }
    }

    /// <summary>Level ground that leads to no declared limit, as under steps or in a family of one's own.</summary>
    private static IEnumerable<string> LevelInAShape(Fit fit)
    {
        var model = fit.Model;
        if (model.HasCompetingCauses || fit.Maximum.IsOnEdge)
        {
            yield break;
        }

        foreach (var index in model.Free.Where(index => index >= model.CoefficientCount))
        {
            // A shape of either sign may well be near 0, where doubling it means nothing.
            var (name, isPositive, _) = model.ParameterAt(index);
            if (!isPositive)
            {
                continue;
            }

            var errorOfLog = fit[name].StandardError / fit[name].Value;
            var lossFromDoubling = Math.Pow(Math.Log(2) / errorOfLog, 2) / 2;
            if (lossFromDoubling < LevelGap)
            {
                yield return $"The maximum is barely one: by its curvature, doubling or halving the {name} costs "
                    + Invariant($"less than {LevelGap} of log-likelihood. ")
                    + BarelyOneAdvice;
            }
        }
    }
}
