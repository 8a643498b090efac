namespace Overstress;

/// <summary>The rows at one stress, with a sample of its own in each lane. Shorter ones are padded.</summary>
internal sealed class LaneLevel
{
    // Row i of a lane is at i · Lanes.Count + lane.
    private double[] logTimes = [];
    private double[] failed = [];
    private double[] leaving = [];

    /// <summary>The level whose weights each lane holds.</summary>
    private readonly StressLevel?[] weightsFrom = new StressLevel?[Lanes.Count];

    public RowLanes Rows => new(logTimes, failed, leaving);

    /// <summary>Puts a level, which has at least one row, in a lane.</summary>
    public void Load(int lane, StressLevel level) => Load(lane, level, level.LogTimes.AsSpan(0, level.Count));

    /// <summary>The same with other times in place of the level's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int lane, StressLevel level, ReadOnlySpan<double> ownLogTimes)
    {
        if (level.Count * Lanes.Count > logTimes.Length)
        {
            Grow(level.Count);
        }

        // The padding repeats a real time: at any other the hazard might be infinite, and 0 × ∞ is NaN.
        Spread(ownLogTimes, padding: ownLogTimes[0], logTimes, lane);

        // The samples of one scheme share their weights.
        var previous = weightsFrom[lane];
        if (level.Failed != previous?.Failed || level.Leaving != previous.Leaving)
        {
            Spread(level.Failed.AsSpan(0, level.Count), padding: 0, failed, lane);
            Spread(level.Leaving.AsSpan(0, level.Count), padding: 0, leaving, lane);
            weightsFrom[lane] = level;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Spread(ReadOnlySpan<double> values, double padding, double[] vectors, int lane)
    {
        var place = lane;
        foreach (var value in values)
        {
            vectors[place] = value;
            place += Lanes.Count;
        }

        for (; place < vectors.Length; place += Lanes.Count)
        {
            vectors[place] = padding;
        }
    }

    /// <summary>Adds rows of padding to every lane.</summary>
    private void Grow(int rows)
    {
        var oldRows = logTimes.Length / Lanes.Count;
        Array.Resize(ref logTimes, rows * Lanes.Count);
        Array.Resize(ref failed, logTimes.Length);
        Array.Resize(ref leaving, logTimes.Length);
        var times = LaneMath.Vectors(logTimes);
        times[oldRows..].Fill(times[0]);
    }
}
