namespace Overstress;

/// <summary>
/// The observations at one stress, as the likelihood reads them: weighted log times for the failures at known times and
/// the survivors, and beside them the failures that are known only to lie in an interval.
/// </summary>
internal sealed class StressLevel : WeightedLogTimes
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressLevel(
        Stress stress,
        int count,
        double[] logTimes,
        double[] failed,
        double[] leaving,
        IntervalRow[] intervals,
        string?[]? causes = null
    )
        : base(count, logTimes, failed, leaving)
    {
        Stress = stress;
        Intervals = intervals;
        Causes = causes;
        Units = TotalLeaving;
        foreach (var interval in intervals)
        {
            IntervalFailures += interval.Count;
            Units += interval.Count;
        }
    }

    public Stress Stress { get; }

    public IntervalRow[] Intervals { get; }

    /// <summary>The cause of the failures at each row's time; null if no row has one.</summary>
    public string?[]? Causes { get; }

    /// <summary>The failures that are known only to lie in an interval.</summary>
    public double IntervalFailures { get; }

    /// <summary>The failures at known times and in intervals.</summary>
    public double AllFailures => Failures + IntervalFailures;

    /// <summary>All the units, failed or not.</summary>
    public double Units { get; }

    /// <summary>The rows as observations again: at each time its failures and survivors, then the intervals.</summary>
    public IEnumerable<Observation> Observations()
    {
        for (var i = 0; i < Count; i++)
        {
            var time = Math.Exp(LogTimes[i]);
            if (Failed[i] > 0)
            {
                yield return Observation.Failed(time, Stress, Failed[i], Causes?[i]);
            }

            if (Leaving[i] > Failed[i])
            {
                yield return Observation.Survived(time, Stress, Leaving[i] - Failed[i]);
            }
        }

        foreach (var interval in Intervals)
        {
            var lower = Math.Exp(interval.LogLower);
            var upper = Math.Exp(interval.LogUpper);
            yield return Observation.FailedBetween(lower, upper, Stress, interval.Count, interval.Cause);
        }
    }

    /// <summary>
    /// The level as one cause sees it: the same units leave at the same times, but only that cause's count as failed.
    /// Only for a level with no intervals.
    /// </summary>
    public StressLevel ForCause(string cause)
    {
        if (Count == 1)
        {
            return ForCauseOfLoneRow(cause);
        }

        var failedOfCause = Causes is null ? new double[Failed.Length] : FailedOf(cause, Causes);
        return new StressLevel(Stress, Count, LogTimes, failedOfCause, Leaving, intervals: [], Causes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] FailedOf(string cause, string?[] causes)
    {
        // Rows mostly share a few strings, so the last that named this cause and the last that did not are remembered.
        var own = cause;
        string? other = null;
        var failedOfCause = new double[Failed.Length];
        for (var i = 0; i < Count; i++)
        {
            var recorded = causes[i];
            if (!(ReferenceEquals(recorded, own) | ReferenceEquals(recorded, other)))
            {
                var isOwn = Observation.Includes(recorded, cause);
                own = isOwn ? recorded : own;
                other = isOwn ? other : recorded;
            }

            failedOfCause[i] = Failed[i] * (ReferenceEquals(recorded, own) ? 1 : 0);
        }

        return failedOfCause;
    }

    /// <summary>There may be a million such levels, so one that the cause sees unchanged is not copied.</summary>
    private StressLevel ForCauseOfLoneRow(string cause)
    {
        if (Failures == 0 || Observation.Includes(Causes?[0], cause))
        {
            return this;
        }

        return new StressLevel(Stress, Count, LogTimes, LoneRows.Weights(0), Leaving, intervals: [], Causes);
    }
}
