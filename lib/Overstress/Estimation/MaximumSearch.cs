namespace Overstress;

/// <summary>
/// Finds one cause's highest maximum, or finds out that the supremum lies elsewhere: at a limit, or along a ridge.
/// </summary>
internal static class MaximumSearch
{
    /// <summary>
    /// A refit stops within 1e-4 standard errors and then takes one more step, which leaves about 1e-8.
    /// </summary>
    private const double RefitTolerance = 1e-8;

    /// <summary>A limit this far below the best so far cannot hide a higher maximum beside it.</summary>
    private const double OutOfContention = 2;

    /// <summary>
    /// How far a search must end above a limit to beat it. One that ran off towards a limit with an edge may end a
    /// little above that limit's own fit.
    /// </summary>
    private const double MarginOfMaximum = 1e-9;
    private const double MarginOfRidge = 1e-5;

    /// <summary>A coordinate that moved this far has run off. If none moved the lesser distance, all is flat.</summary>
    private const double RanOff = 5;
    private const double HardlyMoved = 2;

    /// <param name="likelihood">What to maximise.</param>
    /// <param name="parent">The coordinates of a fit to like data, or null.</param>
    /// <param name="toBeat">A fit below this is of no interest, and need not be finished.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Fit Run(CauseLikelihood likelihood, double[]? parent, double toBeat = double.NegativeInfinity)
    {
        var obstacle = Existence.Check(likelihood);
        if (obstacle?.Supremum is { } knownSupremum)
        {
            return Obstructed(likelihood, obstacle, knownSupremum, []);
        }

        if (parent is not null && obstacle is null && !MayHaveSeveralMaxima(likelihood.Model))
        {
            var refit = Newton.Maximise(likelihood, parent, RefitTolerance);
            if (refit.Outcome == AscentOutcome.Converged)
            {
                return new Fit(likelihood, FitStatus.Estimated, refit.Value, [refit]);
            }
        }

        var results = SearchFromEachStart(likelihood, parent, toBeat);
        if (obstacle is not null)
        {
            return Obstructed(likelihood, obstacle, results.Best.Value, results.ToArray());
        }

        var atLimit = CanReachLimits(likelihood.Model) ? SupremumAtLimit(likelihood, results) : null;
        return atLimit ?? Conclude(likelihood, results.ToArray());
    }

    private static bool MayHaveSeveralMaxima(LifeModel model) =>
        model.Acceleration.Steps is not null || model.Family.KernelWithBarrier is not null || CanReachLimits(model);

    /// <summary>A family reaches its limits only with the scale and every shape free to run.</summary>
    private static bool CanReachLimits(LifeModel model)
    {
        if (model.Family.Limits.Count == 0)
        {
            return false;
        }

        var freeShapes = model.Free.Count(j => j >= model.CoefficientCount);
        return model.Free.Contains(0) && freeShapes == model.Family.ShapeNames.Count;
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
        else if (family.Limits.Count > 0 && family.ShapeNames.Count > 1 && !CanReachLimits(likelihood.Model))
        {
            // With a parameter held, the family's limits do not apply, but there may be other ridges towards them.
            starts.AddRange(StartingPoints.FarShapes(likelihood));
        }

        var hasEdge = family.KernelWithBarrier is not null;
        var results = new SearchResults();
        foreach (var start in starts)
        {
            results.Add(hasEdge ? EdgeSearch.Run(likelihood, start, toBeat) : Climb(likelihood, start));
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

    private static Ascent Climb(CauseLikelihood likelihood, double[] start)
    {
        var result = Newton.Maximise(likelihood, start);
        var startWasPossible = result.Value > double.NegativeInfinity;
        return startWasPossible ? result : Newton.Maximise(likelihood, StartingPoints.Feasible(likelihood, start));
    }

    /// <summary>
    /// Fits each limit of the family, and searches again from beside any that comes close. Returns null if a search
    /// beats them all.
    /// </summary>
    private static Fit? SupremumAtLimit(CauseLikelihood likelihood, SearchResults results)
    {
        var family = likelihood.Model.Family;
        FamilyLimit? bestLimit = null;
        Fit? bestFit = null;
        foreach (var limit in family.Limits)
        {
            var contention = results.Best.Value - OutOfContention;
            var limiting = new CauseLikelihood(likelihood.Map.On(limit.Family), likelihood.Test);
            var fit = Run(limiting, parent: null, toBeat: contention);
            if (fit.Searches.Length > 0 && fit.Searches[0].Value > contention)
            {
                results.Add(Climb(likelihood, Beside(limit, fit.Searches[0].Point)));
            }

            if (fit.LogLikelihood > (bestFit?.LogLikelihood ?? double.NegativeInfinity) + SearchResults.Tie)
            {
                bestLimit = limit;
                bestFit = fit;
            }
        }

        var margin = results.Best.Outcome == AscentOutcome.Converged ? MarginOfMaximum : MarginOfRidge;
        if (bestLimit is null || bestFit is null || results.Best.Value > bestFit.LogLikelihood + margin)
        {
            return null;
        }

        return new Fit(likelihood, FitStatus.NoMaximum, bestFit.LogLikelihood, results.ToArray())
        {
            RisesAs = bestLimit.Direction,
            Limit = bestFit.AsLimitOf(family),
            Reason =
                $"The likelihood keeps rising as {bestLimit.Direction}, where the {family} family tends to the "
                + $"{bestLimit.Family} model. Use that limit, whose log-likelihood is the supremum, or a family with "
                + "fewer shapes.",
        };
    }

    /// <summary>The family's coordinates near a point of one of its limits.</summary>
    private static double[] Beside(FamilyLimit limit, double[] limitPoint)
    {
        var shapes = limit.Family.ShapeNames.Count;
        var coefficients = limitPoint.SkipLast(shapes);
        var logShapes = limit.Approach(limitPoint.TakeLast(shapes).ToArray());
        return [.. coefficients, .. logShapes];
    }

    private static Fit Obstructed(CauseLikelihood likelihood, Obstacle obstacle, double supremum, Ascent[] results) =>
        new(likelihood, obstacle.Status, supremum, results) { RisesAs = obstacle.RisesAs, Reason = obstacle.Reason };

    private static Fit Conclude(CauseLikelihood likelihood, Ascent[] results)
    {
        var best = results[0];
        if (best.Outcome == AscentOutcome.Converged)
        {
            const string OnEdge =
                "The maximum has a failure on the edge of the range of lives, so standard errors do not apply.";
            return new Fit(likelihood, FitStatus.Estimated, best.Value, results)
            {
                Reason = best.IsOnEdge ? OnEdge : null,
            };
        }

        if (best.Outcome == AscentOutcome.RunsOff)
        {
            return OnRidge(likelihood, results);
        }

        return new Fit(likelihood, FitStatus.NotConverged, double.NaN, [])
        {
            Reason =
                $"The search for a maximum of the {likelihood.Model.Family} likelihood did not settle. "
                + "Try a family with fewer shapes, or hold a parameter at a known value.",
        };
    }

    /// <summary>Names the parameters that ran off, judged by how far the search moved them.</summary>
    private static Fit OnRidge(CauseLikelihood likelihood, Ascent[] results)
    {
        var model = likelihood.Model;
        var best = results[0];
        var start = StartingPoints.For(likelihood)[0];
        var moves = best.Point.Select((end, k) => new Move(model.Free[k], end - start[k])).ToList();
        var longest = moves.MaxBy(move => Math.Abs(move.Change));
        if (Math.Abs(longest.Change) < HardlyMoved)
        {
            return new Fit(likelihood, FitStatus.NotIdentifiable, best.Value, [])
            {
                Reason =
                    "The likelihood is flat along a ridge, so the data do not determine every parameter. "
                    + "Choose a family with fewer shapes, or hold a parameter at a known value.",
            };
        }

        // The scale follows whatever else runs off, so it is named only when it runs alone.
        var running = moves.Where(move => Math.Abs(move.Change) > RanOff && move.Parameter > 0).DefaultIfEmpty(longest);
        var words = running.Select(move => Obstacle.Direction(model.ParameterAt(move.Parameter), move.Change > 0));
        var direction = string.Join(" and ", words);
        return new Fit(likelihood, FitStatus.NoMaximum, best.Value, results)
        {
            RisesAs = direction,
            Reason =
                $"The likelihood keeps rising as {direction}. More failures at distinct times would mend it; "
                + "so may a family with fewer shapes, or holding that parameter at a known value.",
        };
    }

    private readonly record struct Move(int Parameter, double Change);
}
