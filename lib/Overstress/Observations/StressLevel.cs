using System.Numerics;

namespace Overstress;

/// <summary>
/// The observations at one stress, as the likelihood reads them. The arrays are padded to whole vectors with rows of no
/// weight, and are never changed, so simulated tests share their weights.
/// </summary>
internal sealed class StressLevel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressLevel(
        Stress stress,
        int count,
        double[] logTimes,
        double[] failed,
        double[] leaving,
        IntervalRow[] intervals,
        string?[]? causes = null
    )
    {
        (Stress, Count, LogTimes, Failed, Leaving, Intervals, Causes) = (
            stress,
            count,
            logTimes,
            failed,
            leaving,
            intervals,
            causes
        );
        for (var i = count; i < logTimes.Length; i++)
        {
            logTimes[i] = logTimes[0];
        }

        var times = LaneMath.Vectors(logTimes);
        var failures = LaneMath.Vectors(failed);
        var units = LaneMath.Vectors(leaving);
        Lanes failureSum = default,
            timeSum = default,
            unitSum = default;
        for (var i = 0; i < times.Length; i++)
        {
            failureSum += failures[i];
            timeSum += failures[i] * times[i];
            unitSum += units[i];
        }

        (Failures, FailedLogTime, Units) = (Vector.Sum(failureSum), Vector.Sum(timeSum), Vector.Sum(unitSum));
        foreach (var interval in intervals)
        {
            IntervalFailures += interval.Count;
            Units += interval.Count;
        }
    }

    public Stress Stress { get; }

    /// <summary>The number of rows before the padding.</summary>
    public int Count { get; }

    public double[] LogTimes { get; }

    /// <summary>The units that fail at each row's time.</summary>
    public double[] Failed { get; }

    /// <summary>The units that leave the test at each row's time, failed or not.</summary>
    public double[] Leaving { get; }

    public IntervalRow[] Intervals { get; }

    public string?[]? Causes { get; }

    /// <summary>The failures at known times.</summary>
    public double Failures { get; }

    public double IntervalFailures { get; }

    public double AllFailures => Failures + IntervalFailures;

    /// <summary>The sum of the log times of <see cref="Failures"/>.</summary>
    public double FailedLogTime { get; }

    public double Units { get; }

    /// <summary>Groups observations by stress, in rising order. Those that say nothing, with no count or no time, are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static StressLevel[] Group(ReadOnlySpan<Observation> observations)
    {
        var builders = new Dictionary<Stress, Builder>();
        Builder? builder = null;
        foreach (ref readonly var observation in observations)
        {
            if (observation.Count > 0 && observation.Time > 0)
            {
                if (builder?.Stress != observation.Stress && !builders.TryGetValue(observation.Stress, out builder))
                {
                    builders[observation.Stress] = builder = new Builder(observation.Stress);
                }

                builder!.Add(observation);
            }
        }

        var levels = new StressLevel[builders.Count];
        var next = 0;
        foreach (var each in builders.Values)
        {
            levels[next++] = each.Build();
        }

        Array.Sort(levels, (x, y) => x.Stress.CompareTo(y.Stress));
        return levels;
    }

    public IEnumerable<Observation> Observations()
    {
        for (var i = 0; i < Count; i++)
        {
            if (Failed[i] > 0)
            {
                yield return Observation.Failed(Math.Exp(LogTimes[i]), Stress, Failed[i], Causes?[i]);
            }

            if (Leaving[i] > Failed[i])
            {
                yield return Observation.Survived(Math.Exp(LogTimes[i]), Stress, Leaving[i] - Failed[i]);
            }
        }

        foreach (var interval in Intervals)
        {
            yield return Observation.FailedBetween(
                Math.Exp(interval.LogLower),
                Math.Exp(interval.LogUpper),
                Stress,
                interval.Count,
                interval.Cause
            );
        }
    }

    /// <summary>The level as one cause sees it. Only for a level with no intervals.</summary>
    public StressLevel ForCause(string cause)
    {
        var failed = new double[Failed.Length];
        for (var i = 0; Causes is not null && i < Count; i++)
        {
            failed[i] = Observation.Includes(Causes[i], cause) ? Failed[i] : 0;
        }

        return new(Stress, Count, LogTimes, failed, Leaving, [], Causes);
    }

    private sealed class Builder(Stress stress)
    {
        private double[] times = new double[Lanes.Count],
            failed = new double[Lanes.Count],
            leaving = new double[Lanes.Count];
        private string?[]? causes;
        private Dictionary<(double Lower, double Upper, string? Cause), double>? intervals;
        private int count;

        public Stress Stress => stress;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(in Observation observation)
        {
            if (observation.IsInterval)
            {
                intervals ??= [];
                var key = (observation.Lower, observation.Upper, observation.Cause);
                intervals[key] = intervals.GetValueOrDefault(key) + observation.Count;
                return;
            }

            // Units removed at a failure share its row.
            if (
                count == 0
                || times[count - 1] != observation.Lower
                || (observation.IsFailure && causes?[count - 1] != observation.Cause)
            )
            {
                if (count == times.Length)
                {
                    Resize(Math.Max(2 * count, 16));
                }

                if (observation.Cause is not null)
                {
                    (causes ??= new string?[times.Length])[count] = observation.Cause;
                }

                times[count++] = observation.Lower;
            }

            failed[count - 1] += observation.IsFailure ? observation.Count : 0;
            leaving[count - 1] += observation.Count;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public StressLevel Build()
        {
            Resize(LaneMath.Padded(count));
            for (var i = 0; i < count; i++)
            {
                times[i] = Math.Log(times[i]);
            }

            var rows = new IntervalRow[intervals?.Count ?? 0];
            var next = 0;
            foreach (var ((lower, upper, cause), units) in intervals ?? [])
            {
                rows[next++] = new(Math.Log(lower), Math.Log(upper), Math.Log(upper - lower), units, cause);
            }

            return new(stress, count, times, failed, leaving, rows, causes);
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
    }
}

/// <summary>Units that failed between two times; the lower log time is −∞ for left censoring.</summary>
internal readonly record struct IntervalRow(
    double LogLower,
    double LogUpper,
    double LogWidth,
    double Count,
    string? Cause
);
