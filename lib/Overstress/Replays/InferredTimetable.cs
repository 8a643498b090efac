namespace Overstress;

/// <summary>Reads from the rows of a finished test when its units were inspected, and when they left.</summary>
internal static class InferredTimetable
{
    /// <summary>For units that were all inspected at one time, and then left.</summary>
    public static Timetable OfOneInspection(Observation[] rows, LifeDistribution life)
    {
        var period = new Timetable.Period(Start: 0, End: rows[0].Time, IsWatched: false, ShareLeaving: 1);
        return new Timetable(rows[0].Stress, rows.Sum(row => row.Count), [period], life);
    }

    /// <summary>For one level of a test.</summary>
    public static Timetable Of(StressLevel level, LifeTest test, LifeDistribution life)
    {
        Observation[] rows = [.. level.Observations()];
        var intervals = Array.FindAll(rows, row => row.IsInterval);
        var exactTimes = rows.Where(row => row.IsFailure && !row.IsInterval).Select(row => row.Time).ToArray();
        var sharesLeaving = SharesLeaving(rows);

        // A level with no failures is taken to have been watched as the others were.
        var wasWatched = level.AllFailures > 0 ? level.Failures > 0 : test.Levels.Any(each => each.Failures > 0);
        var inspections = wasWatched ? EndsOf(intervals) : InspectionsOfAllLevels(test, intervals);
        var setTimes = inspections.Union(sharesLeaving.Keys).Order();

        List<Timetable.Period> periods = [];
        var start = 0.0;
        foreach (var end in setTimes)
        {
            var isWatched = wasWatched && !WasOnlyInspected(start, end, intervals, exactTimes);
            periods.Add(new Timetable.Period(start, end, isWatched, sharesLeaving.GetValueOrDefault(end)));
            start = end;
        }

        // Whatever still works runs on until it fails, unless it takes an inspection to see that.
        if (wasWatched)
        {
            periods.Add(new Timetable.Period(start, End: double.PositiveInfinity, IsWatched: true, ShareLeaving: 0));
        }
        else
        {
            periods[^1] = periods[^1] with { ShareLeaving = 1 };
        }

        return new Timetable(level.Stress, level.Units, [.. periods], life);
    }

    /// <summary>
    /// At each time when working units left, their share of those that could have. This is the Kaplan-Meier estimate of
    /// the censoring, as in the bootstrap of Davison and Hinkley (1997).
    /// </summary>
    private static Dictionary<double, double> SharesLeaving(Observation[] rows)
    {
        Dictionary<double, double> shares = [];
        var staying = 0.0;
        foreach (var atOneTime in rows.GroupBy(row => row.Time).OrderByDescending(group => group.Key))
        {
            var leaving = atOneTime.Where(row => !row.IsFailure).Sum(row => row.Count);
            if (leaving > 0)
            {
                shares[atOneTime.Key] = leaving / (leaving + staying);
            }

            staying += atOneTime.Sum(row => row.Count);
        }

        return shares;
    }

    /// <summary>
    /// An inspection that found nothing leaves no row, so a level borrows those of the others, unless one of its own
    /// intervals spans them.
    /// </summary>
    private static IEnumerable<double> InspectionsOfAllLevels(LifeTest test, Observation[] ownIntervals)
    {
        var allIntervals = test.Levels.SelectMany(level => level.Observations()).Where(row => row.IsInterval);
        var borrowed = EndsOf(allIntervals)
            .Where(time => !ownIntervals.Any(row => row.Lower < time && time < row.Upper));
        return EndsOf(ownIntervals).Union(borrowed);
    }

    private static IEnumerable<double> EndsOf(IEnumerable<Observation> intervals) =>
        intervals.SelectMany(row => new[] { row.Lower, row.Upper }).Where(time => time > 0).Distinct();

    private static bool WasOnlyInspected(double start, double end, Observation[] intervals, double[] exactTimes)
    {
        var liesInAnInterval = intervals.Any(row => row.Lower <= start && end <= row.Upper);
        return liesInAnInterval && !exactTimes.Any(time => start < time && time <= end);
    }
}
