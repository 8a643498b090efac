namespace Overstress;

/// <summary>
/// The terms of the likelihood that a family's kernel cannot sum by itself: failures within intervals, and any row
/// under steps or a hazard factor. The family still sees whole vectors.
/// Each method returns the value, and adds the derivatives through the <see cref="RowHazards"/>.
/// </summary>
internal static class RowByRow
{
    /// <summary>The relative width at which both ways to find an interval's chance keep about 9 digits.</summary>
    private const double NarrowWidth = 1e-4;

    /// <summary>Below these odds an interval's upper end adds nothing, and their reciprocal could overflow.</summary>
    private const double NegligibleOdds = 1e-200;

    /// <summary>Σ failed · log h(t) − leaving · H(t).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double AtKnownTimes(StressLevel level, ref RowHazards hazards)
    {
        if (hazards.Stages == 1)
        {
            return hazards.AddWholeLevel(level);
        }

        Span<Lanes> stageShares = stackalloc Lanes[hazards.Stages];
        var rows = level.InLanes;
        var value = 0.0;
        for (var vector = 0; vector < rows.LogTimes.Length; vector++)
        {
            value += hazards.TryAddUnderSteps(rows, vector, stageShares) ?? OneByOne(level, vector, ref hazards);
        }

        return value;
    }

    /// <summary>Σ count · log(S(lower) − S(upper)). The two ends of a row lie in neighbouring lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double InIntervals(ReadOnlySpan<IntervalRow> rows, ref RowHazards hazards)
    {
        Span<double> logTimes = stackalloc double[Lanes.Count];
        Span<double> work = stackalloc double[hazards.Size];
        var rowsPerVector = Lanes.Count / 2;
        var value = 0.0;
        for (var first = 0; first < rows.Length; first += rowsPerVector)
        {
            var batch = rows.Slice(first, Math.Min(rowsPerVector, rows.Length - first));
            LayOutEnds(batch, logTimes);
            hazards.MoveTo(logTimes);
            for (var i = 0; i < batch.Length; i++)
            {
                value += InInterval(batch[i], lowerLane: 2 * i, ref hazards, work);
            }
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OneByOne(StressLevel level, int vector, ref RowHazards hazards)
    {
        var first = vector * Lanes.Count;
        hazards.MoveTo(level.LogTimes.AsSpan(first, Lanes.Count));
        var rowsInVector = Math.Min(Lanes.Count, level.Count - first);
        var value = 0.0;
        for (var lane = 0; lane < rowsInVector; lane++)
        {
            value += hazards.AddKnownTime(lane, level.Failed[first + lane], level.Leaving[first + lane]);
        }

        return value;
    }

    /// <summary>A lane with nothing to hold, at time 0 or after the last row, repeats a time that is valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LayOutEnds(ReadOnlySpan<IntervalRow> rows, Span<double> logTimes)
    {
        for (var i = 0; 2 * i < logTimes.Length; i++)
        {
            var row = rows[Math.Min(i, rows.Length - 1)];
            logTimes[2 * i] = double.IsFinite(row.LogLower) ? row.LogLower : row.LogUpper;
            logTimes[2 * i + 1] = row.LogUpper;
        }
    }

    /// <summary>
    /// With the gap G = H(upper) − H(lower), the log of the chance is −H(lower) + log(1 − exp(−G)). Its slope in G is
    /// the odds o = 1 / (exp(G) − 1) of outliving the interval, and its curvature is −o (1 + o).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double InInterval(
        in IntervalRow row,
        int lowerLane,
        ref RowHazards hazards,
        scoped Span<double> work
    )
    {
        var upperLane = lowerLane + 1;
        var lower = double.IsFinite(row.LogLower) ? hazards.FamilyCumulative(lowerLane) : default;
        var upper = hazards.FamilyCumulative(upperLane);
        var gap = hazards.Factor * (upper.Value - lower.Value);

        var gapHasLostDigits =
            row.LogUpper - row.LogLower < NarrowWidth && gap < NarrowWidth * Math.Min(1, hazards.Factor * upper.Value);
        if (gapHasLostDigits && (hazards.AreInOneStage(lowerLane, upperLane) || gap <= 0))
        {
            return InNarrowInterval(row, lowerLane, ref hazards);
        }

        var chanceOfFailing = -LaneMath.Expm1(-gap);
        var value = row.Count * (Math.Log(chanceOfFailing) - hazards.Factor * lower.Value);
        if (!hazards.Chain.IsWanted)
        {
            return value;
        }

        var odds = Math.Exp(-gap) / chanceOfFailing;
        hazards.AddCumulative(lower, -row.Count * (1 + odds), lowerLane);
        if (odds > NegligibleOdds)
        {
            hazards.AddCumulative(upper, row.Count * odds, upperLane);

            // The curvature term, as −(1 + 1/o) (o ∇G)(o ∇G)ᵀ, whose factors stay within the range of doubles.
            var oddsTimesGapGradient = work;
            oddsTimesGapGradient.Clear();
            hazards.AddCumulativeGradient(upper, odds, upperLane, oddsTimesGapGradient);
            hazards.AddCumulativeGradient(lower, -odds, lowerLane, oddsTimesGapGradient);
            hazards.Chain.AddProduct(-row.Count * (1 + 1 / odds), oddsTimesGapGradient, oddsTimesGapGradient);
        }

        return value;
    }

    /// <summary>The density hardly changes, so the chance is the width times its geometric mean at the ends.</summary>
    private static double InNarrowInterval(in IntervalRow row, int lowerLane, ref RowHazards hazards)
    {
        var half = row.Count / 2;
        var atLower = hazards.AddKnownTime(lowerLane, failed: half, leaving: half);
        var atUpper = hazards.AddKnownTime(lowerLane + 1, failed: half, leaving: half);
        return row.Count * row.LogWidth + atLower + atUpper;
    }
}
