namespace Overstress;

/// <summary>
/// A failure recorded exactly at a change of stress belongs to the step that it ends. If it is the first failure, its
/// density can grow without bound: the shape grows, while the later steps age units so slowly that their failures stay
/// spread out. Only rounding puts a failure there.
/// </summary>
internal static class FailureAtChange
{
    /// <summary>A search that moves a log shape this far, a factor of 160,000, has followed that spike.</summary>
    private const double OnSpike = 12;

    public static Obstacle? FindObstacle(CauseLikelihood likelihood, Ascent best)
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
            Invariant($"The first failure lies exactly at the change of stress at time {change:G10}, ")
            + $"so the likelihood rises without bound as {direction}. If that time was rounded, give the failure as "
            + "an interval, in the columns 'lower' and 'upper'.";
        return new Obstacle(FitStatus.NoMaximum, direction, reason, double.PositiveInfinity);
    }
}
