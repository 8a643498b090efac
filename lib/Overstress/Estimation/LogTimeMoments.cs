using System.Numerics;

namespace Overstress;

/// <summary>A summary of some log failure times, from which starting values follow.</summary>
/// <param name="Failures">How many there are.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Squares">Their sum of squares about the mean.</param>
/// <param name="Latest">The latest log time at which any unit was seen working.</param>
internal readonly record struct LogTimeMoments(double Failures, double Mean, double Squares, double Latest)
{
    /// <summary>An interval counts as no wider than twice this in log time, since it may begin at time 0.</summary>
    private const double WidestHalf = 1;

    public static LogTimeMoments Empty => new(0, 0, 0, double.NegativeInfinity);

    public double StandardDeviation => Failures > 0 ? Math.Sqrt(Squares / Failures) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LogTimeMoments Of(StressLevel level)
    {
        var logTimes = LaneMath.Vectors(level.LogTimes);
        var failed = LaneMath.Vectors(level.Failed);
        var mean = level.Failures > 0 ? level.SumOfFailureLogTimes / level.Failures : 0;
        var squares = Lanes.Zero;
        var latestOfLanes = new Lanes(double.NegativeInfinity);
        for (var i = 0; i < logTimes.Length; i++)
        {
            var deviation = logTimes[i] - new Lanes(mean);
            squares += failed[i] * deviation * deviation;
            latestOfLanes = Vector.MaxNative(latestOfLanes, logTimes[i]);
        }

        var latest = double.NegativeInfinity;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            latest = Math.Max(latest, latestOfLanes[lane]);
        }

        var moments = new LogTimeMoments(level.Failures, mean, Vector.Sum(squares), latest);
        foreach (var row in level.Intervals)
        {
            // Its failures are taken as uniform, with the variance half² / 3.
            var half = Math.Min((row.LogUpper - row.LogLower) / 2, WidestHalf);
            var within = new LogTimeMoments(row.Count, row.LogUpper - half, row.Count * half * half / 3, row.LogLower);
            moments = moments.Join(within);
        }

        return moments;
    }

    public LogTimeMoments Shifted(double by) => this with { Mean = Mean + by, Latest = Latest + by };

    /// <summary>The moments of both sets together: the squares within each, and those between them.</summary>
    public LogTimeMoments Join(LogTimeMoments other)
    {
        var failures = Failures + other.Failures;
        var otherShare = failures > 0 ? other.Failures / failures : 0;
        var gap = other.Mean - Mean;
        var squares = Squares + other.Squares + Failures * otherShare * gap * gap;
        return new LogTimeMoments(failures, Mean + otherShare * gap, squares, Math.Max(Latest, other.Latest));
    }
}
