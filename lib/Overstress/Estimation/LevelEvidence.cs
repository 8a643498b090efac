namespace Overstress;

/// <summary>All that matters of a stress level, or of a step, to whether a maximum exists.</summary>
/// <param name="Row">Its row of the design matrix.</param>
/// <param name="Stress">Its stress.</param>
/// <param name="LastWorking">The last log time at which a unit is known to have worked; −∞ if none.</param>
/// <param name="FirstFailed">The first log time by which one had failed; ∞ if none.</param>
internal readonly record struct LevelEvidence(int Row, Stress Stress, double LastWorking, double FirstFailed)
{
    public bool HasSurvival => double.IsFinite(LastWorking);

    public bool HasFailure => double.IsFinite(FirstFailed);

    public static LevelEvidence Of(StressLevel level, int row)
    {
        var lastWorking = double.NegativeInfinity;
        var firstFailed = double.PositiveInfinity;
        for (var i = 0; i < level.Count; i++)
        {
            lastWorking = Math.Max(lastWorking, level.LogTimes[i]);
            if (level.Failed[i] > 0)
            {
                firstFailed = Math.Min(firstFailed, level.LogTimes[i]);
            }
        }

        foreach (var interval in level.Intervals)
        {
            lastWorking = Math.Max(lastWorking, interval.LogLower);
            firstFailed = Math.Min(firstFailed, interval.LogUpper);
        }

        return new LevelEvidence(row, level.Stress, lastWorking, firstFailed);
    }

    /// <summary>
    /// The steps that the test reached. A failure depends on the exposure in every step before its own, so it counts
    /// for all of them. Only whether a step has evidence matters, so the times are given as 0.
    /// </summary>
    public static LevelEvidence[] OfSteps(StressSteps steps, StressLevel[] levels)
    {
        var lastWithFailure = -1;
        var lastWithSurvival = -1;
        foreach (var level in levels)
        {
            foreach (var logTime in FailureLogTimes(level))
            {
                lastWithFailure = Math.Max(lastWithFailure, steps.Exposure.StageAt(logTime));
            }

            var whole = Of(level, row: 0);
            if (whole.HasSurvival)
            {
                lastWithSurvival = Math.Max(lastWithSurvival, steps.Exposure.StageAt(whole.LastWorking));
            }
        }

        var evidence = new LevelEvidence[Math.Max(lastWithFailure, lastWithSurvival) + 1];
        for (var step = 0; step < evidence.Length; step++)
        {
            var lastWorking = step <= lastWithSurvival ? 0 : double.NegativeInfinity;
            var firstFailed = step <= lastWithFailure ? 0 : double.PositiveInfinity;
            evidence[step] = new LevelEvidence(step, steps.Stresses[step], lastWorking, firstFailed);
        }

        return evidence;
    }

    /// <summary>When each failure happened or was found.</summary>
    private static IEnumerable<double> FailureLogTimes(StressLevel level)
    {
        var known = level.LogTimes.Where((_, i) => level.Failed[i] > 0);
        return known.Concat(level.Intervals.Select(interval => interval.LogUpper));
    }
}
