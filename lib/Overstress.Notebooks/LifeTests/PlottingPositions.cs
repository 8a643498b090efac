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
    /// <param name="observations">The rows. Their stresses and causes play no other part.</param>
    /// <param name="clockAt">
    /// To plot on another clock: for a stress, the function from a time there to the time on that clock. What is
    /// censored stays censored.
    /// </param>
    public static PlottingPosition[] Of(
        IEnumerable<Observation> observations,
        Func<Stress, Func<double, double>>? clockAt = null
    )
    {
        var rows = Retimed(observations.Where(row => row.Count > 0), clockAt ?? (_ => time => time));
        var hasIntervals = Array.Exists(rows, row => row.IsInterval);
        var positions = hasIntervals ? Turnbull.Positions(rows) : KaplanMeierPositions(rows);
        positions.RemoveAll(position => !(position.Share > 0 && position.Share < AllFailed));
        return Thinned(positions);
    }

    private static PlottedRow[] Retimed(IEnumerable<Observation> rows, Func<Stress, Func<double, double>> clockAt)
    {
        // Counting first spares a large test the copies of a growing list.
        var retimed = new PlottedRow[rows.Count()];

        // Rows of one stress mostly come together, so a clock is kept until the stress changes.
        Func<double, double>? clock = null;
        Stress clockStress = default;
        foreach (var (index, row) in rows.Index())
        {
            if (clock is null || row.Stress != clockStress)
            {
                clock = clockAt(row.Stress);
                clockStress = row.Stress;
            }

            retimed[index] = OnClock(row, clock);
        }

        return retimed;
    }

    private static PlottedRow OnClock(Observation row, Func<double, double> clock)
    {
        var lower = row.Lower == 0 ? 0 : PositiveAndFinite(clock(row.Lower));
        if (!row.IsFailure)
        {
            return new PlottedRow(lower, Upper: double.PositiveInfinity, row.Count);
        }

        var upper = row.IsInterval ? Math.Max(PositiveAndFinite(clock(row.Upper)), lower) : lower;
        return new PlottedRow(lower, upper, row.Count);
    }

    private static double PositiveAndFinite(double time) =>
        time > SmallestTime ? Math.Min(time, LargestTime) : SmallestTime;

    /// <summary>
    /// The plotting positions of <see cref="KaplanMeier.Estimate"/>, without its table, which would take many times the
    /// memory of the rows. It sorts the rows.
    /// </summary>
    private static List<PlottingPosition> KaplanMeierPositions(PlottedRow[] rows)
    {
        Array.Sort(Array.ConvertAll(rows, row => row.Lower), rows);
        var positions = new List<PlottingPosition>(rows.Count(row => row.IsFailure));
        var atRisk = rows.Sum(row => row.Count);
        var reliability = 1.0;
        var next = 0;
        while (next < rows.Length)
        {
            var time = rows[next].Lower;
            var failed = 0.0;
            var leaving = 0.0;
            for (; next < rows.Length && rows[next].Lower == time; next++)
            {
                failed += rows[next].IsFailure ? rows[next].Count : 0;
                leaving += rows[next].Count;
            }

            if (failed > 0)
            {
                var before = reliability;
                reliability *= Math.Max(1 - failed / atRisk, 0);
                positions.Add(new PlottingPosition(time, Share: 1 - (before + reliability) / 2));
            }

            atRisk -= leaving;
        }

        return positions;
    }

    /// <summary>
    /// Points evenly spaced in log odds, so that a large test makes a small chart and keeps its tails.
    /// </summary>
    private static PlottingPosition[] Thinned(List<PlottingPosition> all)
    {
        if (all.Count <= MostMarkers)
        {
            return [.. all];
        }

        var lowest = all[0].LogOdds;
        var range = all[^1].LogOdds - lowest;
        int Slot(PlottingPosition position) => (int)((MostMarkers - 1) * ((position.LogOdds - lowest) / range));

        return [.. all.DistinctBy(Slot)];
    }
}
