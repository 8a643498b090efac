namespace Overstress;

/// <summary>
/// Decides from the data whether a maximum can exist. With u = k·log t − k·(log scale), the log-likelihood of a
/// log-location-scale family at constant stress is concave in k and k times the coefficients. So it has no maximum
/// exactly when some direction leaves u alone at every failure, does not raise it at any survivor, and does not narrow
/// any interval (Silvapulle and Burridge 1986). In other models such a direction still rules a maximum out, and the
/// search finds the rest.
/// </summary>
internal static class Existence
{
    /// <summary>Of more levels than this, a sample of half as many is examined first.</summary>
    private const int ManyLevels = 1000;

    /// <summary>Log times closer than this are tied.</summary>
    public const double Tie = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Obstacle? Check(CauseLikelihood likelihood)
    {
        var levels = likelihood.Test.Levels;
        if (PlainlyHasNoObstacle(likelihood.Model, levels))
        {
            return null;
        }

        // More levels only close directions, so where a few leave none open the rest need no look.
        if (levels.Length > ManyLevels)
        {
            var sample = new ObstacleSearch(likelihood, stride: levels.Length / (ManyLevels / 2));
            if (sample.Find() is null)
            {
                return null;
            }
        }

        return new ObstacleSearch(likelihood).Find();
    }

    /// <summary>The usual case, which needs no algebra: every level has failures, and not all at one time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool PlainlyHasNoObstacle(LifeModel model, StressLevel[] levels)
    {
        if (!HasPlainDesign(model, levels.Length))
        {
            return false;
        }

        var showsSpread = false;
        foreach (var level in levels)
        {
            if (!(level.Failures > 0))
            {
                return false;
            }

            showsSpread = showsSpread || HasTwoFailureTimes(level);
        }

        return showsSpread;
    }

    /// <summary>Whether this many levels, each with a failure, are sure to settle every coefficient.</summary>
    public static bool HasPlainDesign(LifeModel model, int levels)
    {
        // Different levels give independent rows of the design, unless two stresses can move together.
        var hasTwoStresses = model.Acceleration.LinkCount > 1;
        return !hasTwoStresses && model.Acceleration.Steps is null && levels >= model.CoefficientCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasTwoFailureTimes(StressLevel level)
    {
        double? firstLogTime = null;
        for (var i = 0; i < level.Count; i++)
        {
            if (level.Failed[i] > 0)
            {
                firstLogTime ??= level.LogTimes[i];
                if (Math.Abs(level.LogTimes[i] - firstLogTime.Value) > Tie)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
