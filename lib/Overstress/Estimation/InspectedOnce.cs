namespace Overstress;

/// <summary>
/// Where each unit was inspected only once, the likelihood of a log-location-scale family stays finite at k = 0, where
/// time plays no part. Being concave, it has a maximum only if it rises from there.
/// </summary>
internal static class InspectedOnce
{
    /// <summary>A small k, and the rise there that is more than rounding.</summary>
    private const double SmallK = 1e-5;
    private const double Rise = 1e-12;

    public static Obstacle? FindObstacle(CauseLikelihood likelihood)
    {
        var model = likelihood.Model;
        var widensAs = model.Family.WidensAs;
        if (widensAs is null || model.Dimension < model.ParameterCount || !likelihood.Test.Levels.All(IsInspectedOnce))
        {
            return null;
        }

        var timeless = model.Fix(model.Family.ShapeNames[0], 1).Fit(Squeezed(likelihood, k: 0));
        if (timeless.Status != FitStatus.Estimated)
        {
            return null;
        }

        if (timeless.Point.LogLikelihood(Squeezed(likelihood, SmallK)) > timeless.LogLikelihood + Rise)
        {
            return null;
        }

        if (likelihood.Test.SpacingsOf is not null)
        {
            return new Obstacle(FitStatus.NoMaximum, widensAs, Spacings.LoneFailures, timeless.LogLikelihood);
        }

        var reason =
            "Units inspected later had failed no more often than those inspected earlier, so the likelihood keeps "
            + $"rising as lives spread out without bound ({widensAs}). "
            + "A failure seen between two inspections would mend it; so would a known shape.";
        return new Obstacle(FitStatus.NoMaximum, widensAs, reason, timeless.LogLikelihood);
    }

    private static bool IsInspectedOnce(StressLevel level) =>
        level.Failures == 0 && !level.Intervals.Any(interval => double.IsFinite(interval.LogLower));

    /// <summary>
    /// The test with its log times multiplied by k, on which a shape of 1 acts as k does on the real one.
    /// </summary>
    private static LifeTest Squeezed(CauseLikelihood likelihood, double k)
    {
        var centre = likelihood.Test.MeanLogTime;
        var offsets = likelihood.Design.Offsets;
        return new LifeTest([.. likelihood.Test.Levels.Select(SqueezeLevel)], plan: null);

        StressLevel SqueezeLevel(StressLevel level, int row)
        {
            double Squeeze(double logTime) => offsets[row] + k * (logTime - offsets[row] - centre);

            var logTimes = Array.ConvertAll(level.LogTimes, Squeeze);
            var intervals = Array.ConvertAll(level.Intervals, each => each with { LogUpper = Squeeze(each.LogUpper) });
            return new StressLevel(level.Stress, level.Count, logTimes, level.Failed, level.Leaving, intervals);
        }
    }
}
