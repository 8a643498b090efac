namespace Overstress;

/// <summary>The rows at one stress, with a sample of its own in each lane. Shorter ones are padded.</summary>
internal sealed class LaneLevel
{
    // Row i of a lane is at i · Lanes.Count + lane.
    private double[] logTimes = [];
    private double[] failed = [];
    private double[] leaving = [];

    /// <summary>The level that each lane holds.</summary>
    private readonly StressLevel?[] held = new StressLevel?[Lanes.Count];

    public RowLanes Rows => new(logTimes, failed, leaving);

    /// <summary>Puts a level, which has at least one row, in a lane.</summary>
    public void Load(int lane, StressLevel level)
    {
        var previous = held[lane];
        held[lane] = level;
        if (level.Count * Lanes.Count > logTimes.Length)
        {
            Grow(level.Count);
            return;
        }

        Write(lane, level, previous);
    }

    private void Grow(int rows)
    {
        logTimes = new double[rows * Lanes.Count];
        failed = new double[logTimes.Length];
        leaving = new double[logTimes.Length];
        for (var lane = 0; lane < held.Length; lane++)
        {
            if (held[lane] is { } level)
            {
                Write(lane, level, previous: null);
            }
        }
    }

    private void Write(int lane, StressLevel level, StressLevel? previous)
    {
        // The padding repeats a real time: at any other the hazard might be infinite, and 0 × ∞ is NaN.
        Spread(level.LogTimes.AsSpan(0, level.Count), padding: level.LogTimes[0], logTimes, lane);

        // The samples of one scheme share their weights.
        if (level.Failed != previous?.Failed || level.Leaving != previous.Leaving)
        {
            Spread(level.Failed.AsSpan(0, level.Count), padding: 0, failed, lane);
            Spread(level.Leaving.AsSpan(0, level.Count), padding: 0, leaving, lane);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
}
