namespace Overstress;

/// <summary>Collects the observations at one stress into the arrays of a <see cref="StressLevel"/>.</summary>
internal sealed class StressLevelBuilder(Stress stress)
{
    /// <summary>The arrays grow straight to this many rows, which holds a small test, and double after that.</summary>
    private const int FirstGrowth = 16;

    private double[] times = new double[Lanes.Count];
    private double[] failed = new double[Lanes.Count];
    private double[] leaving = new double[Lanes.Count];
    private int rowCount;

    // Most tests have no causes and no intervals, so these are made only when one is met.
    private string?[]? causes;
    private Dictionary<IntervalKey, double>? unitsByInterval;

    public Stress Stress => stress;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Observation observation)
    {
        if (observation.IsInterval)
        {
            AddInterval(observation);
            return;
        }

        if (!SharesLastRow(observation))
        {
            StartRow(observation.Lower, observation.Cause);
        }

        var row = rowCount - 1;
        leaving[row] += observation.Count;
        if (observation.IsFailure)
        {
            failed[row] += observation.Count;
        }
    }

    /// <summary>Hands the arrays over to the level, so the builder cannot be used again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressLevel Build()
    {
        Resize(LaneMath.Padded(rowCount));

        // The logs overwrite the times, which spares a copy.
        var logTimes = times;
        for (var i = 0; i < rowCount; i++)
        {
            logTimes[i] = Math.Log(times[i]);
        }

        return new StressLevel(stress, rowCount, logTimes, failed, leaving, IntervalRows(), causes);
    }

    /// <summary>Units removed at a failure share its row, and so do tied failures of one cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SharesLastRow(in Observation observation)
    {
        if (rowCount == 0 || times[rowCount - 1] != observation.Lower)
        {
            return false;
        }

        return !observation.IsFailure || causes?[rowCount - 1] == observation.Cause;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartRow(double time, string? cause)
    {
        if (rowCount == times.Length)
        {
            Resize(Math.Max(2 * rowCount, FirstGrowth));
        }

        if (cause is not null)
        {
            causes ??= new string?[times.Length];
            causes[rowCount] = cause;
        }

        times[rowCount] = time;
        rowCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddInterval(in Observation observation)
    {
        unitsByInterval ??= [];
        var interval = new IntervalKey(observation.Lower, observation.Upper, observation.Cause);
        unitsByInterval[interval] = unitsByInterval.GetValueOrDefault(interval) + observation.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IntervalRow[] IntervalRows()
    {
        if (unitsByInterval is null)
        {
            return [];
        }

        var rows = new IntervalRow[unitsByInterval.Count];
        var row = 0;
        foreach (var (interval, units) in unitsByInterval)
        {
            rows[row] = IntervalRow.Between(interval.Lower, interval.Upper, units, interval.Cause);
            row++;
        }

        return rows;
    }

    private void Resize(int length)
    {
        Array.Resize(ref times, length);
        Array.Resize(ref failed, length);
        Array.Resize(ref leaving, length);
        if (causes is not null)
        {
            Array.Resize(ref causes, length);
        }
    }

    /// <summary>Failures in the same interval and of the same cause make one row, wherever they stand.</summary>
    private readonly record struct IntervalKey(double Lower, double Upper, string? Cause);
}
