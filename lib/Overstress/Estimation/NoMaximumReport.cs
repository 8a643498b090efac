namespace Overstress;

/// <summary>Puts into the user's terms a search that ended on a ridge.</summary>
internal static class NoMaximumReport
{
    /// <summary>A coordinate that the search moved this far has run off.</summary>
    private const double RanOff = 5;

    /// <summary>If no coordinate moved this far, the ridge is flat and not rising.</summary>
    private const double HardlyMoved = 2;

    /// <summary>Names the parameters that ran off, judged by how far the search moved them.</summary>
    public static Fit OnRidge(CauseLikelihood likelihood, Ascent[] searches)
    {
        var model = likelihood.Model;
        var best = searches[0];
        var start = StartingPoints.For(likelihood)[0];
        var moves = best.Point.Select((end, k) => new Move(model.Free[k], end - start[k])).ToList();
        var longest = moves.MaxBy(move => Math.Abs(move.Change));
        var emptySteps = EmptySteps(likelihood);
        if (Math.Abs(longest.Change) < HardlyMoved && emptySteps is null)
        {
            return new Fit(likelihood, FitStatus.NotIdentifiable, best.Value, searches)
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
        var reason = emptySteps is null
            ? $"The likelihood keeps rising as {direction}. More failures at distinct times would mend it; "
                + "so may a family with fewer shapes, or holding that parameter at a known value."
            : $"{emptySteps}, so the data cannot tell how much of a unit's life that used up, and the likelihood "
                + $"never falls as {direction}. A longer or harsher step, in which some units fail, would mend it; "
                + $"so may a known {model.Acceleration.Parameters[0].Name}.";
        return new Fit(likelihood, FitStatus.NoMaximum, best.Value, searches) { RisesAs = direction, Reason = reason };
    }

    /// <summary>
    /// "No unit is known to have failed in step 1 (…)", for the steps before the last failure; null if there are none.
    /// </summary>
    public static string? EmptySteps(CauseLikelihood likelihood)
    {
        var acceleration = likelihood.Model.Acceleration;
        var steps = acceleration.Steps;
        if (steps is null)
        {
            return null;
        }

        var failures = StepsOfFailures(likelihood.Test.SpacingsOf ?? likelihood.Test, steps).ToList();
        var certain = failures.Where(failure => failure.First == failure.Last).Select(failure => failure.Last);
        var lastFailing = failures.Select(failure => failure.Last).DefaultIfEmpty(0).Max();
        var names = Enumerable.Range(0, lastFailing).Except(certain).Select(Name).ToList();
        return names.Count == 0 ? null : $"No unit is known to have failed in {string.Join(" or ", names)}";

        string Name(int step) =>
            Invariant($"step {step + 1} (stress {likelihood.Test.Describe(steps.Stresses[step], acceleration)}, ")
            + $"until {likelihood.Test.DescribeMoment(steps.ChangeTimes[step])})";
    }

    /// <summary>For each failure, the first and the last step in which it can have happened.</summary>
    private static IEnumerable<(int First, int Last)> StepsOfFailures(LifeTest test, StressSteps steps)
    {
        var exposure = steps.Exposure;
        foreach (var level in test.Levels)
        {
            foreach (var logTime in level.LogTimes.Where((_, i) => level.Failed[i] > 0))
            {
                yield return (exposure.StageAt(logTime), exposure.StageAt(logTime));
            }

            // A unit seen working at a change time failed after it.
            foreach (var interval in level.Intervals)
            {
                yield return (
                    exposure.StageAt(Math.BitIncrement(interval.LogLower)),
                    exposure.StageAt(interval.LogUpper)
                );
            }
        }
    }

    private readonly record struct Move(int Parameter, double Change);
}
