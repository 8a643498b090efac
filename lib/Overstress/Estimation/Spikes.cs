namespace Overstress;

/// <summary>
/// Recognises a search that has climbed a spike: the likelihood is unbounded, and only rounding stopped it.
/// </summary>
internal static class Spikes
{
    /// <summary>A search that moves a log shape this far, a factor of 160,000, has followed a spike.</summary>
    private const double OnSpike = 12;

    /// <summary>A mean log density of log time above this confines the failures to 5 parts in 100,000.</summary>
    private const double SpikeLogDensity = 10;

    /// <summary>The obstacle that the best search reveals; otherwise the one that was known, if any.</summary>
    public static Obstacle? Revise(CauseLikelihood likelihood, Ascent best, Obstacle? known) =>
        AtChangeOfStress(likelihood, best) ?? AtFailureTimes(likelihood, best, known) ?? known;

    /// <summary>So few failures that the model can close in on their times, with no unit outlasting them.</summary>
    private static Obstacle? AtFailureTimes(CauseLikelihood likelihood, Ascent best, Obstacle? known)
    {
        if (best.Outcome == AscentOutcome.Converged || likelihood.Model.Family.NarrowsAs is not { } direction)
        {
            return null;
        }

        var failures = likelihood.Test.Levels.Sum(level => level.Failures);
        var inLogTime = best.Value + likelihood.Test.Levels.Sum(level => level.SumOfFailureLogTimes);
        if (failures == 0 || !(inLogTime > SpikeLogDensity * failures))
        {
            return null;
        }

        var reason =
            $"The model can close in on the time of each failure, so the likelihood rises without bound as {direction}. "
            + "Failures at more distinct times would mend it; so would a known shape, or the exponential family.";
        var obstacle = known ?? new Obstacle(FitStatus.NoMaximum, direction, reason, Supremum: null);
        return obstacle with { Supremum = double.PositiveInfinity, IsCertain = true };
    }

    /// <summary>
    /// A failure recorded exactly at a change of stress belongs to the step that it ends. If it is the first failure,
    /// its density can grow without bound: the shape grows, while the later steps age units so slowly that their
    /// failures stay spread out. Only rounding puts a failure there.
    /// </summary>
    private static Obstacle? AtChangeOfStress(CauseLikelihood likelihood, Ascent best)
    {
        var model = likelihood.Model;
        if (model.Acceleration.Steps is not { } steps)
        {
            return null;
        }

        var levels = likelihood.Test.Levels;
        var logTimes = levels.SelectMany(level => level.LogTimes.Where((_, i) => level.Failed[i] > 0));
        var first = logTimes.DefaultIfEmpty(double.NaN).Min();
        var change = steps.ChangeTimes.FirstOrDefault(time => Math.Log(time) == first, double.NaN);
        if (double.IsNaN(change))
        {
            return null;
        }

        var logShapes = best.Point.Where((_, k) => model.Free[k] >= model.CoefficientCount);
        if (!logShapes.Any(logShape => Math.Abs(logShape) > OnSpike) || model.Family.NarrowsAs is not { } direction)
        {
            return null;
        }

        var reason =
            $"The first failure lies exactly at the change of stress at {likelihood.Test.DescribeMoment(change)}, "
            + $"so the likelihood rises without bound as {direction}. If that time was rounded, give the failure as "
            + "an interval, in the columns 'lower' and 'upper'.";
        return new Obstacle(FitStatus.NoMaximum, direction, reason, double.PositiveInfinity);
    }
}
