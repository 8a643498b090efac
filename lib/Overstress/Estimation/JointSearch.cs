namespace Overstress;

/// <summary>
/// Fits competing causes whose likelihood does not separate. Each cause is first fitted alone to an approximation,
/// which gives places to start and, where it has no maximum, the words for why. The joint likelihood decides the
/// status.
/// </summary>
internal static class JointSearch
{
    /// <summary>
    /// A start goes no further than this along a ridge, beyond which shapes are too steep to integrate.
    /// </summary>
    private const double FurthestAlongRidge = 8;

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

        return Unbounded(likelihood) ?? Conclude(Climb(likelihood, parent));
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

    /// <summary>Searches the likelihood as it is, with no cause at a further limit.</summary>
    /// <param name="likelihood">What to maximise.</param>
    /// <param name="parent">Another place to start, or null.</param>
    private static Climbed Climb(JointLikelihood likelihood, double[]? parent)
    {
        var alone = likelihood
            .Causes.Select((cause, c) => cause.Maximise(parent?[likelihood.CoordinateRange(c)]))
            .ToArray();
        double[] nearStart = [.. alone.SelectMany(EstimateOrStart)];
        List<double[]> starts = parent is null ? [nearStart] : [nearStart, parent];
        starts.AddRange(alone.SelectMany((fit, c) => OtherStarts(likelihood, c, fit, nearStart)));
        return new Climbed(TopFrom(likelihood, starts), alone, nearStart);
    }

    /// <summary>
    /// Searches with one more cause at a limit. The other causes were searched from all their starts already, so they
    /// begin where they ended, and only this one's starts are tried.
    /// </summary>
    private static Climbed ClimbAtLimit(Climbed earlier, int cause, FamilyLimit limit)
    {
        var top = earlier.Top;
        var likelihood = top.Likelihood.On(cause, limit.Family);
        if (top.Best.Outcome == AscentOutcome.Failed)
        {
            return Climb(likelihood, parent: null);
        }

        Fit[] alone = [.. earlier.Alone];
        alone[cause] = likelihood.Causes[cause].Maximise(parent: null);
        double[] nearStart = [.. alone.SelectMany(EstimateOrStart)];
        double[] warmStart = [.. nearStart];
        foreach (var other in Enumerable.Range(0, alone.Length).Where(c => c != cause))
        {
            var end = top.Best with { Point = top.Best.Point[top.Likelihood.CoordinateRange(other)] };
            MoveTowards(end, warmStart.AsSpan(likelihood.CoordinateRange(other)));
        }

        var starts = OtherStarts(likelihood, cause, alone[cause], warmStart).Prepend(warmStart);
        return new Climbed(TopFrom(likelihood, starts), alone, nearStart);
    }

    private static JointTop TopFrom(JointLikelihood likelihood, IEnumerable<double[]> starts)
    {
        var results = new SearchResults();
        foreach (var start in starts)
        {
            results.Add(TetheredClimb.Run(likelihood, start));
        }

        return new JointTop(likelihood, results.ToArray());
    }

    private static Fit Conclude(Climbed climbed)
    {
        var (top, alone, nearStart) = climbed;
        var likelihood = top.Likelihood;
        if (AtLimit(climbed) is { } atLimit)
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

    private static void MoveTowards(Ascent end, Span<double> start)
    {
        var distance = Vectors.MaxDistance(end.Point, start);
        var share = end.Outcome == AscentOutcome.Converged ? 1 : Math.Min(1, FurthestAlongRidge / distance);
        for (var i = 0; i < start.Length; i++)
        {
            start[i] += share * (end.Point[i] - start[i]);
        }
    }

    private static double[] EstimateOrStart(Fit alone) =>
        alone.Status == FitStatus.Estimated && !alone.Maximum.IsOnEdge
            ? alone.Maximum.Point
            : alone.Likelihood.Starts().MaxBy(start => alone.Likelihood.Value(start))!;

    /// <summary>A start with one cause moved to each other end of its own searches.</summary>
    private static IEnumerable<double[]> OtherStarts(JointLikelihood likelihood, int cause, Fit alone, double[] start)
    {
        var own = likelihood.CoordinateRange(cause);
        foreach (var end in alone.Searches)
        {
            if (end.Outcome != AscentOutcome.Failed && !end.Point.AsSpan().SequenceEqual(start.AsSpan(own)))
            {
                double[] moved = [.. start];
                MoveTowards(end, moved.AsSpan(own));
                yield return moved;
            }
        }
    }

    /// <summary>
    /// The fit whose supremum has some cause at a limit of its family; null if a search beats them all. One cause moves
    /// to its limit, and the others are then tried from there. All combinations need no trial, since a cause that
    /// stays in its family can come as near to a limit as it gains by.
    /// </summary>
    private static Fit? AtLimit(Climbed climbed)
    {
        var (top, alone, _) = climbed;
        var margin = top.IsMaximum ? MarginOfMaximum : MarginOfRidge;
        var toBeat = top.Best.Value - margin;
        Candidate? best = null;
        for (var c = 0; c < alone.Length && !(best?.Value > toBeat); c++)
        {
            foreach (var limit in LimitsInContention(top, c, alone[c]))
            {
                var candidate = new Candidate(c, limit, ClimbAtLimit(climbed, c, limit));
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

        var limiting = Conclude(best.Climbed);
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

    /// <param name="Top">The highest point of the searches.</param>
    /// <param name="Alone">Each cause's fit to its approximation.</param>
    /// <param name="NearStart">Where the first search began.</param>
    private sealed record Climbed(JointTop Top, Fit[] Alone, double[] NearStart);

    /// <summary>The searches with one more cause at a limit.</summary>
    private sealed record Candidate(int Cause, FamilyLimit Limit, Climbed Climbed)
    {
        public double Value => Climbed.Top.Best.Value;
    }
}
