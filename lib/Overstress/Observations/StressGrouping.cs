namespace Overstress;

/// <summary>Groups observations by stress.</summary>
internal static class StressGrouping
{
    /// <summary>With more levels than this, keeping a builder open for each would take too much memory.</summary>
    private const int MostOpenLevels = 4096;

    /// <summary>
    /// The levels in rising order of stress, each with its rows in the order given. Rows that say nothing, with no
    /// count or no time, are left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static StressLevel[] Levels(IReadOnlyList<Observation> observations)
    {
        var builders = new Dictionary<Stress, StressLevelBuilder>();
        StressLevelBuilder? current = null;
        var count = observations.Count;
        for (var i = 0; i < count; i++)
        {
            var observation = observations[i];
            if (!IsInformative(observation))
            {
                continue;
            }

            // Rows at one stress mostly come together, so the dictionary is seldom needed.
            if (current is null || current.Stress != observation.Stress)
            {
                if (builders.Count > MostOpenLevels)
                {
                    return LevelsBySorting(observations);
                }

                current = FindOrAddBuilder(builders, observation.Stress);
            }

            current.Add(observation);
        }

        var levels = new StressLevel[builders.Count];
        var built = 0;
        foreach (var builder in builders.Values)
        {
            levels[built] = builder.Build();
            built++;
        }

        Array.Sort(levels, (x, y) => x.Stress.CompareTo(y.Stress));
        return levels;
    }

    /// <summary>The same levels, built one at a time, for where stress was measured and not set.</summary>
    private static StressLevel[] LevelsBySorting(IReadOnlyList<Observation> observations)
    {
        var stresses = new Stress[observations.Count];
        var rows = new int[observations.Count];
        var count = 0;
        for (var row = 0; row < rows.Length; row++)
        {
            if (IsInformative(observations[row]))
            {
                stresses[count] = observations[row].Stress;
                rows[count] = row;
                count++;
            }
        }

        Array.Sort(stresses, rows, 0, count);
        var levels = new List<StressLevel>(count);
        var loneRows = new LoneRows();
        var first = 0;
        while (first < count)
        {
            var end = first + 1;
            while (end < count && stresses[end] == stresses[first])
            {
                end++;
            }

            var run = rows.AsSpan(first..end);
            levels.Add(run.Length == 1 ? loneRows.LevelOf(observations[run[0]]) : LevelOf(observations, run));
            first = end;
        }

        return [.. levels];
    }

    private static StressLevel LevelOf(IReadOnlyList<Observation> observations, Span<int> rows)
    {
        // Sorting by stress does not keep the order of the rows.
        rows.Sort();
        var builder = new StressLevelBuilder(observations[rows[0]].Stress);
        foreach (var row in rows)
        {
            builder.Add(observations[row]);
        }

        return builder.Build();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInformative(in Observation observation) => observation.Count > 0 && observation.Time > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StressLevelBuilder FindOrAddBuilder(Dictionary<Stress, StressLevelBuilder> builders, Stress stress)
    {
        if (!builders.TryGetValue(stress, out var builder))
        {
            builder = new StressLevelBuilder(stress);
            builders[stress] = builder;
        }

        return builder;
    }
}
