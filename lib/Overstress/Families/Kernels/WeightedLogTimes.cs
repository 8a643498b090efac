using System.Numerics;

namespace Overstress;

/// <summary>
/// Log times with the units that fail and leave at each: all that a kernel needs of the data. The arrays are padded to
/// whole vectors with rows of no weight, and are never changed afterwards, so simulated tests share their weights.
/// </summary>
internal class WeightedLogTimes
{
    /// <summary>Takes over the arrays, and fills in the padding of the log times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WeightedLogTimes(int count, double[] logTimes, double[] failed, double[] leaving)
    {
        Count = count;
        LogTimes = logTimes;
        Failed = failed;
        Leaving = leaving;

        // The padding repeats a real time: at any other the hazard might be infinite, and 0 × ∞ is NaN.
        for (var i = count; i < logTimes.Length; i++)
        {
            logTimes[i] = logTimes[0];
        }

        var logTimeVectors = LaneMath.Vectors(logTimes);
        var failedVectors = LaneMath.Vectors(failed);
        var leavingVectors = LaneMath.Vectors(leaving);
        var failedSum = Lanes.Zero;
        var failedLogTimeSum = Lanes.Zero;
        var leavingSum = Lanes.Zero;
        for (var i = 0; i < logTimeVectors.Length; i++)
        {
            failedSum += failedVectors[i];
            failedLogTimeSum += failedVectors[i] * logTimeVectors[i];
            leavingSum += leavingVectors[i];
        }

        Failures = Vector.Sum(failedSum);
        SumOfFailureLogTimes = Vector.Sum(failedLogTimeSum);
        TotalLeaving = Vector.Sum(leavingSum);
    }

    /// <summary>The number of rows before the padding.</summary>
    public int Count { get; }

    /// <summary>The log of each row's time.</summary>
    public double[] LogTimes { get; }

    /// <summary>The units that fail at each row's time.</summary>
    public double[] Failed { get; }

    /// <summary>The units that leave the test at each row's time, failed or not.</summary>
    public double[] Leaving { get; }

    /// <summary>The failures at known times: Σ failed.</summary>
    public double Failures { get; }

    /// <summary>The sum of the log times of those failures: Σ failed · log t.</summary>
    public double SumOfFailureLogTimes { get; }

    /// <summary>The rows, shared out among the lanes.</summary>
    public RowLanes InLanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(LogTimes, Failed, Leaving);
    }

    /// <summary>The units in all the rows: Σ leaving.</summary>
    protected double TotalLeaving { get; }
}
