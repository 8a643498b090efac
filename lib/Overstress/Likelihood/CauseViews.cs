namespace Overstress;

/// <summary>
/// What one cause sees of a test with intervals. Unlike <see cref="LifeTest.ForCause"/>, these keep every level, even
/// one with no rows left, so that all of them fit one design.
/// </summary>
internal static class CauseViews
{
    /// <summary>
    /// The whole test, with each failure of another cause as a survivor to the middle of its interval. Its fit is near
    /// the joint one.
    /// </summary>
    public static LifeTest AtMidpoints(LifeTest test, string cause) =>
        EachLevel(test, level => View(level, level.Intervals, cause, LogMidpoint));

    /// <summary>
    /// The rows whose likelihood is a product over the causes: all but those of an <see cref="InspectionCell"/>. An
    /// interval marked "a+b" says that the lives of both a and b ended in it, and that any other outlasted its start.
    /// </summary>
    public static LifeTest Separable(LifeTest test, LifeModel model, string cause)
    {
        return EachLevel(test, level => View(level, WithSeveralCauses(level), cause, row => row.LogLower));

        IntervalRow[] WithSeveralCauses(StressLevel level) =>
            Array.FindAll(level.Intervals, row => InspectionCell.SoleCause(row, model) is null);
    }

    private static LifeTest EachLevel(LifeTest test, Converter<StressLevel, StressLevel> view) =>
        new(Array.ConvertAll(test.Levels, view), plan: null);

    private static double LogMidpoint(IntervalRow row) =>
        row.LogUpper + LaneMath.Log1p(-Math.Exp(row.LogWidth - row.LogUpper) / 2);

    /// <summary>The level's known times, the cause's own among these intervals, and the rest as survivors.</summary>
    private static StressLevel View(
        StressLevel level,
        IntervalRow[] intervals,
        string cause,
        Func<IntervalRow, double> logTimeSurvived
    )
    {
        var own = Array.FindAll(intervals, row => Observation.Includes(row.Cause, cause));
        var survivors = Array.FindAll(intervals, row =>
            !Observation.Includes(row.Cause, cause) && double.IsFinite(logTimeSurvived(row))
        );

        var count = level.Count + survivors.Length;
        var logTimes = new double[LaneMath.Padded(count)];
        var failed = new double[logTimes.Length];
        var leaving = new double[logTimes.Length];
        for (var i = 0; i < level.Count; i++)
        {
            logTimes[i] = level.LogTimes[i];
            failed[i] = Observation.Includes(level.Causes?[i], cause) ? level.Failed[i] : 0;
            leaving[i] = level.Leaving[i];
        }

        for (var i = 0; i < survivors.Length; i++)
        {
            logTimes[level.Count + i] = logTimeSurvived(survivors[i]);
            leaving[level.Count + i] = survivors[i].Count;
        }

        return new StressLevel(level.Stress, count, logTimes, failed, leaving, own);
    }
}
