namespace Overstress;

/// <summary>
/// Finds one cause's highest maximum, or finds out that the supremum lies elsewhere: at a limit, or along a ridge.
/// </summary>
internal static class MaximumSearch
{
    /// <summary>
    /// A refit stops within 1e-4 standard errors and then takes one more step, which leaves about 1e-8.
    /// </summary>
    public const double RefitTolerance = 1e-8;

    /// <summary>How far a maximum must lie above a limit to beat it.</summary>
    private const double MarginOfMaximum = 1e-9;

    /// <summary>
    /// The same for a search that ran off, which may end a little above the fit of a limit with an edge.
    /// </summary>
    private const double MarginOfRidge = 1e-5;

    /// <summary>An unfinished search this far below the best is not worth finishing.</summary>
    private const double NotWorthFinishing = 3;

    /// <param name="likelihood">What to maximise.</param>
    /// <param name="parent">The coordinates of a fit to like data, or null.</param>
    /// <param name="toBeat">A fit below this is of no interest, and need not be finished.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Fit Run(CauseLikelihood likelihood, double[]? parent, double toBeat = double.NegativeInfinity)
    {
        var model = likelihood.Model;
        var obstacle = Existence.Check(likelihood);

        // Where the supremum is known, a search serves only the profile bounds, which a resample does not need.
        if (obstacle?.Supremum is { } known && (parent is not null || !double.IsFinite(known)))
        {
            return Obstructed(likelihood, obstacle, known, []);
        }

        if (parent is not null && obstacle is null && !MayHaveSeveralMaxima(model))
        {
            var refit = Newton.Maximise(likelihood, parent, RefitTolerance);
            if (refit.Outcome == AscentOutcome.Converged)
            {
                return new Fit(likelihood, FitStatus.Estimated, refit.Value, [refit]);
            }
        }

        var results = SearchFromEachStart(likelihood, parent, toBeat);
        var limit = FamilyLimits.AreReachable(model) ? FamilyLimits.FitBest(likelihood, results) : null;
        var limitIsHighest = limit is not null && !Beats(results.Best, limit.Fit.LogLikelihood);
        if (!limitIsHighest && results.Best.Outcome != AscentOutcome.Converged)
        {
            results = FinishSearches(likelihood, results);
        }

        if (obstacle is null && TinyMultiplier.InsteadOfMaximum(likelihood, results.Best) is { } outOfRange)
        {
            return outOfRange;
        }

        obstacle = Spikes.Revise(likelihood, results.Best, obstacle);
        if (obstacle is not null)
        {
            return Confirm(likelihood, obstacle, results, limit);
        }

        return limitIsHighest ? AtLimit(likelihood, limit!, results) : Conclude(likelihood, results.ToArray(), limit);
    }

    /// <summary>One search, from a start that may be impossible.</summary>
    public static Ascent Climb(CauseLikelihood likelihood, double[] start)
    {
        var search = Newton.Maximise(likelihood, start);
        var startWasPossible = search.Value > double.NegativeInfinity;
        if (!startWasPossible)
        {
            search = Newton.Maximise(likelihood, StartingPoints.Feasible(likelihood, start));
        }

        return MayBeFlat(likelihood.Model) ? Ridges.UnlessFlat(likelihood, search) : search;
    }

    /// <summary>
    /// In other models the data, or the fits of the family's limits, show whether the ground is level.
    /// </summary>
    private static bool MayBeFlat(LifeModel model)
    {
        if (model.Acceleration.Steps is not null)
        {
            return true;
        }

        return !FamilyLimits.AreReachable(model) && (model.Acceleration.ScalesHazard || model.Family.Limits.Count > 0);
    }

    public static bool MayHaveSeveralMaxima(LifeModel model) =>
        model.Acceleration.Steps is not null
        || model.Family.KernelWithBarrier is not null
        || FamilyLimits.AreReachable(model);

    private static bool Beats(Ascent search, double supremumOfLimit)
    {
        var margin = search.Outcome == AscentOutcome.Converged ? MarginOfMaximum : MarginOfRidge;
        return search.Value > supremumOfLimit + margin;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SearchResults SearchFromEachStart(CauseLikelihood likelihood, double[]? parent, double toBeat)
    {
        var family = likelihood.Model.Family;
        var starts = StartingPoints.For(likelihood);
        if (parent is not null)
        {
            starts.Add(parent);
        }
        else if (family.Limits.Count > 0)
        {
            starts.AddRange(StartingPoints.OtherShapes(likelihood));
        }

        var hasEdge = family.KernelWithBarrier is not null;
        var results = new SearchResults();
        foreach (var start in starts)
        {
            results.Add(hasEdge ? EdgeSearch.Run(likelihood, start, toBeat) : Climb(likelihood, start));
        }

        // Under steps the first start says nothing of the slopes, so the other shapes are tried with the best ones too.
        if (parent is null && family.Limits.Count > 0 && likelihood.Model.Acceleration.Steps is not null)
        {
            foreach (var start in StartingPoints.OtherShapes(likelihood, slopesOf: results.Best.Point))
            {
                results.Add(Climb(likelihood, start));
            }
        }

        if (parent is null && ScatteredStarts.AreNeeded(likelihood))
        {
            foreach (var start in ScatteredStarts.For(likelihood))
            {
                var bestSoFar = Math.Max(toBeat, results.Best.Value);
                results.Add(hasEdge ? EdgeSearch.Run(likelihood, start, bestSoFar) : Climb(likelihood, start));
            }
        }

        if (results.Best.Outcome == AscentOutcome.Failed && !hasEdge)
        {
            foreach (var start in StartingPoints.Wider(likelihood))
            {
                results.Add(Climb(likelihood, start));
            }
        }

        return results;
    }

    private static SearchResults FinishSearches(CauseLikelihood likelihood, SearchResults results)
    {
        if (likelihood.Model.Family.KernelWithBarrier is not null)
        {
            return results;
        }

        var finished = new SearchResults();
        foreach (var search in results.ToArray())
        {
            var isContender = search.Value > results.Best.Value - NotWorthFinishing;
            finished.Add(isContender ? Ridges.Follow(likelihood, search) : search);
        }

        return finished;
    }

    /// <summary>
    /// The fit where the data showed an obstacle, unless that was uncertain and the search overcame it.
    /// </summary>
    private static Fit Confirm(CauseLikelihood likelihood, Obstacle obstacle, SearchResults results, LimitFit? limit)
    {
        var elsewhere = limit?.Fit.LogLikelihood ?? double.NegativeInfinity;
        if (obstacle.TendsTo is not null)
        {
            elsewhere = Run(FamilyLimits.On(likelihood, obstacle.TendsTo), parent: null).LogLikelihood;
        }

        var best = obstacle.IsCertain ? results.Best : Ridges.UnlessFlat(likelihood, results.Best);
        if (!obstacle.IsCertain && best.Outcome == AscentOutcome.Converged && Beats(best, elsewhere))
        {
            return Conclude(likelihood, results.ToArray(), limit);
        }

        var supremum = obstacle.Supremum ?? Math.Max(best.Value, elsewhere);
        return Obstructed(likelihood, obstacle, supremum, results.ToArray());
    }

    private static Fit Obstructed(CauseLikelihood likelihood, Obstacle obstacle, double supremum, Ascent[] searches) =>
        new(likelihood, obstacle.Status, supremum, searches) { RisesAs = obstacle.RisesAs, Reason = obstacle.Reason };

    private static Fit AtLimit(CauseLikelihood likelihood, LimitFit best, SearchResults results)
    {
        var family = likelihood.Model.Family;
        var remedy =
            best.Fit.Status == FitStatus.Estimated
                ? "Use that limit, whose log-likelihood is the supremum, or a family with fewer shapes."
                : $"That has no estimate either. {best.Fit.Reason}";
        return new Fit(likelihood, FitStatus.NoMaximum, best.Fit.LogLikelihood, results.ToArray())
        {
            RisesAs = best.Limit.Direction,
            Limit = best.Fit.AsLimitOf(family),
            Reason =
                $"The likelihood keeps rising as {best.Limit.Direction}, where the {family} family tends to the "
                + $"{best.Limit.Family} model. {remedy}",
        };
    }

    private static Fit Conclude(CauseLikelihood likelihood, Ascent[] searches, LimitFit? limit)
    {
        var best = searches[0];
        if (best.Outcome == AscentOutcome.Converged)
        {
            const string OnEdge =
                "The maximum has a failure on the edge of the range of lives, so standard errors do not apply.";
            var caveat = best.IsOnEdge ? OnEdge : FormulaTrouble.AtMaximum(likelihood, best);
            caveat ??= TinyMultiplier.AtMaximum(likelihood, best);
            return new Fit(likelihood, FitStatus.Estimated, best.Value, searches)
            {
                Reason = caveat,
                BeatenLimit = limit,
            };
        }

        if (FormulaTrouble.InsteadOfMaximum(likelihood, best) is { } stopped)
        {
            return stopped;
        }

        if (best.Outcome == AscentOutcome.RunsOff)
        {
            return NoMaximumReport.OnRidge(likelihood, searches);
        }

        return new Fit(likelihood, FitStatus.NotConverged, double.NaN, [])
        {
            Reason =
                $"The search for a maximum of the {likelihood.Model.Family} likelihood did not settle. "
                + "Try a family with fewer shapes, or hold a parameter at a known value.",
        };
    }
}
