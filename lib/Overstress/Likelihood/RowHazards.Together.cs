using System.Numerics;

namespace Overstress;

// Rows at known times, many at once. Each method returns Σ failed · log h − leaving · H, and adds its derivatives.
internal ref partial struct RowHazards
{
    /// <summary>At constant stress all rows share one chain rule, so the family's hazards are summed first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AddWholeLevel(StressLevel level)
    {
        var rows = level.InLanes;
        var ofFailed = default(Jet3);
        var ofLeaving = default(Jet3);
        for (var i = 0; i < rows.LogTimes.Length; i++)
        {
            MoveTo(level.LogTimes.AsSpan(i * Lanes.Count, Lanes.Count));
            ofFailed += FamilyLogHazardsOf(rows.Failed[i]);
            ofLeaving += familyCumulatives.Times(rows.Leaving[i]);
        }

        var logHazards = Partials.Sum(ofFailed);
        var cumulatives = Partials.Sum(ofLeaving);
        if (chain.IsWanted)
        {
            AddCumulative(cumulatives, weight: -1, lane: 0);
            age.AddTo(chain, logHazards, level.Failures, lane: 0);
            chain.AddGradient(level.Failures, factorRow);
        }

        var logRate = logFactor - age.CurrentLogScale(lane: 0);
        return logHazards.Value + level.Failures * logRate - Factor * cumulatives.Value;
    }

    /// <summary>A vector of rows under steps, which have no factor. Null if they must go one by one.</summary>
    /// <param name="rows">The level.</param>
    /// <param name="vector">Which of its vectors.</param>
    /// <param name="stageShares">Room for a vector for each stage.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? TryAddUnderSteps(scoped in RowLanes rows, int vector, scoped Span<Lanes> stageShares)
    {
        var logTimes = rows.LogTimes[vector];
        if (!age.TryTogether(logTimes, stageShares, out var z))
        {
            return null;
        }

        EvaluateFamily(z);
        var failed = rows.Failed[vector];
        var terms = FamilyLogHazardsOf(failed) - familyCumulatives.Times(rows.Leaving[vector]);
        if (chain.IsWanted)
        {
            age.AddTogether(chain, terms, logTimes, failed, stageShares);
        }

        return Vector.Sum(terms.Value) - age.SumOfLogScales(logTimes, failed);
    }

    /// <summary>failed · log h₀, which is 0 where nothing failed, even if log h₀ is infinite there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Jet3 FamilyLogHazardsOf(Lanes failed) =>
        Jet3.Select(LaneMath.Above(failed, 0), familyLogHazards.Times(failed), elsewhere: default);
}
