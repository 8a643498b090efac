namespace Overstress.Notebooks;

/// <summary>
/// The share failed by each time, assuming no family: Kaplan and Meier's estimate, or Turnbull's where there are
/// intervals.
/// </summary>
internal static class PlottingPositions
{
    // An observation's time must be positive and finite, whatever a clock makes of it.
    private const double SmallestTime = 1e-300;
    private const double LargestTime = 1e300;

    /// <summary>A share that is 1 but for rounding.</summary>
    private const double AllFailed = 1 - 1e-12;

    private const int MostMarkers = 200;

    /// <summary>
    /// Halfway up the step at a failure time, and at its top at an inspection. Shares of 0 and 1 fit on no paper and
    /// are left out.
    /// </summary>
    public static PlottingPosition[] Of(IEnumerable<Observation> observations)
    {
        var rows = observations.Where(row => row.Count > 0).ToArray();
        var hasIntervals = rows.Any(row => row.IsInterval);
        var positions = hasIntervals ? Turnbull.Positions(rows) : KaplanMeierPositions(rows);
        var drawable = positions.Where(position => position.Share > 0 && position.Share < AllFailed).ToArray();
        return Thinned(drawable);
    }

    /// <summary>The rows on another clock, which may depend on the stress. What is censored stays censored.</summary>
    /// <param name="rows">The rows. Their stresses and causes are dropped.</param>
    /// <param name="clockAt">For a stress, the function from a time there to the time on the other clock.</param>
    public static IEnumerable<Observation> Retimed(
        IEnumerable<Observation> rows,
        Func<Stress, Func<double, double>> clockAt
    )
    {
        // Rows of one stress mostly come together, so a clock is kept until the stress changes.
        Func<double, double>? clock = null;
        Stress clockStress = default;
        foreach (var row in rows)
        {
            if (clock is null || row.Stress != clockStress)
            {
                clock = clockAt(row.Stress);
                clockStress = row.Stress;
            }

            yield return OnClock(row, clock);
        }
    }

    private static Observation OnClock(Observation row, Func<double, double> clock)
    {
        var lower = row.Lower == 0 ? 0 : PositiveAndFinite(clock(row.Lower));
        if (!row.IsFailure)
        {
            return Observation.Survived(lower, count: row.Count);
        }

        var upper = row.IsInterval ? Math.Max(PositiveAndFinite(clock(row.Upper)), lower) : lower;
        return Observation.FailedBetween(lower, upper, count: row.Count);
    }

    private static double PositiveAndFinite(double time) =>
        time > SmallestTime ? Math.Min(time, LargestTime) : SmallestTime;

    private static List<PlottingPosition> KaplanMeierPositions(Observation[] rows)
    {
        // Retiming drops the stresses, which a test would otherwise group by.
        var oneSample = new LifeTest(rows.Select(row => OnClock(row, clock: time => time)));
        var steps = KaplanMeier.Estimate(oneSample);
        var times = steps["time"].Cast<double>();
        var shares = steps["plottingPosition"].Cast<double>();
        return [.. times.Zip(shares, (time, share) => new PlottingPosition(time, share))];
    }

    /// <summary>
    /// Points evenly spaced in log odds, so that a large test makes a small chart and keeps its tails.
    /// </summary>
    private static PlottingPosition[] Thinned(PlottingPosition[] all)
    {
        if (all.Length <= MostMarkers)
        {
            return all;
        }

        var lowest = all[0].LogOdds;
        var range = all[^1].LogOdds - lowest;
        int Slot(PlottingPosition position) => (int)((MostMarkers - 1) * ((position.LogOdds - lowest) / range));

        return [.. all.DistinctBy(Slot)];
    }
}
