using System.Buffers;

namespace Overstress;

/// <summary>
/// Replays of a progressively censored test with one cause, which differ only in their times. The times of all are
/// worked out in one sweep, and are those that <see cref="TestPlan"/> would simulate one test at a time.
/// </summary>
internal sealed class ProgressiveResamples : IResamples, IDisposable
{
    private readonly TestPlan plan;
    private readonly ProgressiveScheme[] schemes;

    /// <summary>For each level, the log times of one resample after another.</summary>
    private readonly double[][] logTimes;

    /// <summary>The levels of the first resample, whose weights are those of all.</summary>
    private readonly StressLevel[] pattern;

    /// <param name="plan">One that <see cref="Suit"/> allows.</param>
    /// <param name="lives">The life of a unit in each of its groups.</param>
    /// <param name="count">The number of resamples.</param>
    /// <param name="streamOf">The random stream of each in turn.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ProgressiveResamples(TestPlan plan, LifeDistribution[] lives, int count, Func<int, SeededRandom> streamOf)
    {
        this.plan = plan;
        Count = count;
        schemes = [.. plan.Groups.Select(group => (ProgressiveScheme)group.Scheme)];
        logTimes = Array.ConvertAll(schemes, scheme => ArrayPool<double>.Shared.Rent(PaddedLength(scheme)));
        for (var index = 0; index < count; index++)
        {
            var random = streamOf(index);
            for (var level = 0; level < schemes.Length; level++)
            {
                random.FillUniform(LogTimes(index, level));
            }
        }

        for (var level = 0; level < schemes.Length; level++)
        {
            var scheme = schemes[level];
            scheme.ToLogTimes(logTimes[level].AsSpan(0, PaddedLength(scheme)), count, lives[level]);
        }

        pattern = Test(0).Levels;
    }

    public int Count { get; }

    /// <summary>Whether every group is progressively censored with fixed removals, and no causes compete.</summary>
    public static bool Suit(TestPlan plan, LifeDistribution[] lives) =>
        plan.Groups.All(group => group.Scheme is ProgressiveScheme) && !lives.Any(life => life is CompetingLives);

    public LifeTest Test(int index)
    {
        var levels = new StressLevel[schemes.Length];
        for (var level = 0; level < levels.Length; level++)
        {
            var padded = new double[LaneMath.Padded(schemes[level].Failures)];
            LogTimes(index, level).CopyTo(padded);
            levels[level] = schemes[level].LevelOf(plan.Groups[level].Stress, padded);
        }

        return new LifeTest(levels, plan);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryLoad(int index, string? cause, LaneLikelihood likelihood, int lane)
    {
        if (!Existence.HasPlainDesign(likelihood.Model, schemes.Length) || !ShowsSpread(index))
        {
            return false;
        }

        for (var level = 0; level < schemes.Length; level++)
        {
            likelihood.Load(lane, level, pattern[level], LogTimes(index, level));
        }

        return true;
    }

    public void Dispose() => Array.ForEach(logTimes, array => ArrayPool<double>.Shared.Return(array));

    /// <summary>Whether some level's failures are not all at one time. They are in rising order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ShowsSpread(int index)
    {
        for (var level = 0; level < schemes.Length; level++)
        {
            var times = LogTimes(index, level);
            if (times[^1] - times[0] > Existence.Tie)
            {
                return true;
            }
        }

        return false;
    }

    private int PaddedLength(ProgressiveScheme scheme) => LaneMath.Padded(Count * scheme.Failures);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> LogTimes(int index, int level)
    {
        var failures = schemes[level].Failures;
        return logTimes[level].AsSpan(index * failures, failures);
    }
}
