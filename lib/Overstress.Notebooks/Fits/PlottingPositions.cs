namespace Overstress.Notebooks;

/// <summary>The share failed by each time, assuming no family: Kaplan and Meier's estimate, or Turnbull's (1976) where there are intervals.</summary>
internal static class PlottingPositions
{
    private const int MostCells = 400,
        MostIterations = 5000,
        MostMarkers = 200;

    /// <summary>Halfway up the step at a failure time, and at its top at an inspection. Shares of 0 and 1 fit on no paper and are left out.</summary>
    public static (double Time, double Share)[] Of(IEnumerable<Observation> observations)
    {
        Observation[] rows = [.. observations.Where(row => row.Count > 0)];
        return Thinned([
            .. (Array.Exists(rows, row => row.IsInterval) ? Turnbull(rows) : ProductLimit(rows)).Where(point =>
                point.Share is > 0 and < 1 - 1e-12
            ),
        ]);
    }

    /// <summary>The rows on another clock, which may depend on the stress. What is censored stays censored.</summary>
    public static IEnumerable<Observation> Retimed(
        IEnumerable<Observation> rows,
        Func<Stress, Func<double, double>> clockAt
    )
    {
        (Stress Stress, Func<double, double> Clock)? last = null;
        foreach (var row in rows)
        {
            var clock = (last = last?.Stress == row.Stress ? last : (row.Stress, clockAt(row.Stress))).Value.Clock;
            var lower = row.Lower == 0 ? 0 : Finite(clock(row.Lower));
            yield return row.IsFailure
                ? Observation.FailedBetween(
                    lower,
                    row.IsInterval ? Math.Max(Finite(clock(row.Upper)), lower) : lower,
                    count: row.Count
                )
                : Observation.Survived(lower, count: row.Count);
        }

        static double Finite(double time) => time > 1e-300 ? Math.Min(time, 1e300) : 1e-300;
    }

    private static IEnumerable<(double Time, double Share)> ProductLimit(Observation[] rows)
    {
        // Retiming drops the stresses, which a test would otherwise group by.
        var steps = KaplanMeier.Estimate(new(Retimed(rows, _ => time => time)));
        return steps["time"].Cast<double>().Zip(steps["plottingPosition"].Cast<double>());
    }

    private static IEnumerable<(double Time, double Share)> Turnbull(Observation[] rows)
    {
        // A unit seen working at t fails strictly later. Mass can lie only where such a start is followed by an end.
        double[] starts = Array.ConvertAll(rows, row =>
            row.Lower < row.Upper ? Math.BitIncrement(row.Lower) : row.Lower
        );
        double[] sorted = [.. starts.Distinct().Order()];
        var cells = rows.Select(row => row.Upper)
            .Distinct()
            .Order()
            .Select(end => (Start: sorted[LastAtMost(sorted, end)], End: end))
            .DistinctBy(cell => cell.Start)
            .ToArray();
        var ends = Array.ConvertAll(cells, cell => cell.End);

        // Neighbouring cells are pooled beyond what a chart can show. The cell at infinity keeps to itself.
        var finite = ends.Count(double.IsFinite);
        var width = ((finite - 1) / MostCells) + 1;
        int Pool(int cell) => cell < finite ? cell / width : ((finite - 1) / width) + 1;
        var spans = rows.Index()
            .AggregateBy(
                each =>
                    (
                        From: Pool(LastAtMost(ends, Math.BitDecrement(starts[each.Index])) + 1),
                        To: Pool(LastAtMost(ends, each.Item.Upper)) + 1
                    ),
                0.0,
                (count, each) => count + each.Item.Count
            )
            .ToArray();
        var failed = SelfConsistent(spans, Pool(cells.Length - 1) + 1);
        for (var pool = 0; pool * width < finite; pool++)
        {
            var (start, end) = cells[Math.Min((pool + 1) * width, finite) - 1];
            if (failed[pool + 1] - failed[pool] > 1e-3 * Math.Min(failed[pool + 1], 1 - failed[pool]))
            {
                yield return (
                    end,
                    start == end && width == 1 ? (failed[pool] + failed[pool + 1]) / 2 : failed[pool + 1]
                );
            }
        }
    }

    /// <summary>The share failed before each cell, by sharing every unit out over the cells it could lie in until nothing moves.</summary>
    private static double[] SelfConsistent(KeyValuePair<(int From, int To), double>[] spans, int cells)
    {
        double[] failed = [.. Enumerable.Range(0, cells + 1).Select(cell => (double)cell / cells)];
        var (units, moved) = (spans.Sum(span => span.Value), 1.0);
        for (var iteration = 0; iteration < MostIterations && moved > 1e-8; iteration++)
        {
            var (changes, next, weight) = (new double[cells + 1], new double[cells + 1], 0.0);
            foreach (var ((from, to), count) in spans)
            {
                var claim = count / units / Math.Max(failed[to] - failed[from], 1e-16);
                (changes[from], changes[to]) = (changes[from] + claim, changes[to] - claim);
            }

            for (var cell = 0; cell < cells; cell++)
            {
                weight += changes[cell];
                next[cell + 1] = next[cell] + (weight * (failed[cell + 1] - failed[cell]));
            }

            (moved, failed) = (next.Zip(failed, (after, before) => Math.Abs(after - before)).Max(), next);
        }

        return failed;
    }

    private static int LastAtMost(double[] sorted, double value) =>
        Array.BinarySearch(sorted, value) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>Points evenly spaced in log odds, so that a large test makes a small chart and keeps its tails.</summary>
    private static (double Time, double Share)[] Thinned((double Time, double Share)[] all)
    {
        static double LogOdds((double, double Share) point) => Math.Log(point.Share / (1 - point.Share));
        return all.Length <= MostMarkers
            ? all
            :
            [
                .. all.DistinctBy(point =>
                    (int)(
                        (MostMarkers - 1) * ((LogOdds(point) - LogOdds(all[0])) / (LogOdds(all[^1]) - LogOdds(all[0])))
                    )
                ),
            ];
    }
}
