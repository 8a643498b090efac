namespace Overstress;

/// <summary>
/// Fits competing causes whose likelihood does not separate. Each cause is first fitted alone to an approximation,
/// which gives places to start and, where it has no maximum, the words for why. The joint likelihood decides the
/// status.
/// </summary>
internal static class JointSearch
{
    /// <summary>How far a search must end above a limit to beat it, if it found a maximum and if it did not.</summary>
    private const double MarginOfMaximum = 1e-8;
    private const double MarginOfRidge = 1e-5;

    /// <summary>A limit may fall this far short only because other causes have not reached their own limits.</summary>
    private const double NearMiss = 0.01;

    /// <param name="likelihood">What to maximise.</param>
    /// <param name="parent">The coordinates of a fit to like data, or null.</param>
    public static Fit Run(JointLikelihood likelihood, double[]? parent)
    {
        if (parent is not null && !Array.Exists(likelihood.Causes, MayHaveSeveralMaxima))
        {
            var refit = new JointTop(likelihood, [TetheredClimb.Run(likelihood, parent)]);
            if (refit.IsMaximum)
            {
                return refit.ToFit(new CauseTrouble?[likelihood.Causes.Length]);
            }
        }

        return Unbounded(likelihood) ?? Conclude(JointClimb.Run(likelihood, parent));
    }

    private static bool MayHaveSeveralMaxima(CauseLikelihood cause) =>
        cause.Model.Acceleration.Steps is not null || FamilyLimits.AreReachable(cause.Model);

    /// <summary>
    /// A cause's failures at known times can have a density without bound, which leaves no cause an estimate. That
    /// needs only that no unit is known to have outlasted them, so <see cref="LifeTest.ForCause"/> decides it.
    /// </summary>
    private static Fit? Unbounded(JointLikelihood likelihood)
    {
        foreach (var (risk, approximation) in likelihood.Model.CauseModels.Zip(likelihood.Causes))
        {
            if (!Array.Exists(approximation.Test.Levels, level => level.Failures > 0))
            {
                continue;
            }

            var alone = risk.Model.Fit(likelihood.Test.ForCause(risk.Name));
            if (double.IsPositiveInfinity(alone.LogLikelihood))
            {
                var trouble = new CauseTrouble(FitStatus.NoMaximum, alone.RisesAs, alone.Reason);
                return JointTop.WithNoEstimate(likelihood, trouble.Naming(risk.Name), alone.LogLikelihood);
            }
        }

        return null;
    }

    private static Fit Conclude(JointClimb climb)
    {
        var (top, alone, nearStart) = climb;
        var likelihood = top.Likelihood;
        if (AtLimit(climb) is { } atLimit)
        {
            return atLimit;
        }

        if (top.Best.Outcome == AscentOutcome.Failed)
        {
            return JointTop.WithNoEstimate(likelihood, CauseTrouble.NotConverged, supremum: double.NaN);
        }

        var troubles = new CauseTrouble?[alone.Length];
        for (var c = 0; c < alone.Length; c++)
        {
            troubles[c] = top.Determines(c) ? null : CauseTrouble.Of(likelihood, c, alone[c], nearStart);
        }

        return top.ToFit(troubles);
    }

    /// <summary>
    /// The fit whose supremum has some cause at a limit of its family; null if a search beats them all. One cause moves
    /// to its limit, and the others are then tried from there. All combinations need no trial, since a cause that
    /// stays in its family can come as near to a limit as it gains by.
    /// </summary>
    private static Fit? AtLimit(JointClimb climb)
    {
        var (top, alone, _) = climb;
        var margin = top.IsMaximum ? MarginOfMaximum : MarginOfRidge;
        var toBeat = top.Best.Value - margin;
        Candidate? best = null;
        for (var c = 0; c < alone.Length && !(best?.Value > toBeat); c++)
        {
            foreach (var limit in LimitsInContention(top, c, alone[c]))
            {
                var candidate = new Candidate(c, limit, climb.AtLimit(c, limit));
                if (candidate.Value > (best?.Value ?? toBeat - NearMiss) + SearchResults.Tie)
                {
                    best = candidate;
                }
            }
        }

        if (best is null)
        {
            return null;
        }

        var limiting = Conclude(best.Climb);
        return limiting.LogLikelihood > toBeat ? top.ToFitAtLimit(best.Cause, best.Limit, limiting) : null;
    }

    /// <summary>
    /// All the limits of a cause that ran off, and otherwise the one that its approximation tends to.
    /// </summary>
    private static IEnumerable<FamilyLimit> LimitsInContention(JointTop top, int cause, Fit alone)
    {
        var model = alone.Model;
        if (!FamilyLimits.AreReachable(model))
        {
            return [];
        }

        // Where the data themselves leave no maximum, they leave none to a limit either.
        var ranOff = !top.Determines(cause) && (alone.Status == FitStatus.Estimated || alone.Limit is not null);
        return model.Family.Limits.Where(limit => ranOff || limit.Family == alone.Limit?.Model.Family);
    }

    /// <summary>The searches with one more cause at a limit.</summary>
    private sealed record Candidate(int Cause, FamilyLimit Limit, JointClimb Climb)
    {
        public double Value => Climb.Top.Best.Value;
    }
}
