namespace Overstress;

/// <summary>Why the data alone rule out a maximum.</summary>
/// <param name="Status">What the fit will report.</param>
/// <param name="RisesAs">The direction in which the likelihood keeps rising.</param>
/// <param name="Reason">The cause and the remedy, in the user's terms.</param>
/// <param name="Supremum">The least upper bound of the log-likelihood; null if a search can find it.</param>
internal sealed record Obstacle(FitStatus Status, string? RisesAs, string Reason, double? Supremum);

/// <summary>
/// Decides from the data whether a maximum can exist. With u = k·log t − k·(log scale), the log-likelihood of a
/// log-location-scale family at constant stress is concave in k and k times the coefficients. So it has no maximum exactly when
/// some direction leaves u alone at every failure, does not raise it at any survivor, and does not narrow any interval
/// (Silvapulle and Burridge 1986). In other models such a direction still rules a maximum out, and the search finds the rest.
/// </summary>
internal static class Existence
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Obstacle? Check(CauseLikelihood likelihood)
    {
        var (levels, model) = (likelihood.Test.Levels, likelihood.Model);
        var (everyLevelFails, spread) = (true, false);
        foreach (var level in levels)
        {
            everyLevelFails &= level.Failures > 0;
            spread = spread || HasTwoFailureTimes(level);
        }

        // The usual case needs no algebra: with one stress or one factor a level, different stresses give independent rows.
        var acceleration = model.Acceleration;
        if (
            everyLevelFails
            && spread
            && acceleration.Steps is null
            && levels.Length >= model.FirstShape
            && acceleration.Parameters is not [{ IsPositive: false }, _]
        )
        {
            return null;
        }

        // More levels only close directions, so where a few leave none open the rest need no look.
        return levels.Length > 1000 && new Examination(likelihood, levels.Length / 500).Obstacle() is null
            ? null
            : new Examination(likelihood).Obstacle();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasTwoFailureTimes(StressLevel level)
    {
        for (var (i, first) = (0, -1); i < level.Count; i++)
        {
            first = first < 0 && level.Failed[i] > 0 ? i : first;
            if (level.Failed[i] > 0 && Math.Abs(level.LogTimes[i] - level.LogTimes[first]) > 1e-9)
            {
                return true;
            }
        }

        return false;
    }
}
