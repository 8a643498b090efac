namespace Overstress;

public sealed partial class ProgressiveScheme
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        // The sum of several causes' hazards is slow to invert, and drawing spacings needs that inverse.
        var level = life is CompetingLives ? PlayThrough(life, stress, random) : DrawSpacings(life, stress, random);
        return (level, Followed: this);
    }

    /// <summary>
    /// On the scale of cumulative hazard the gaps between failures are independent exponentials:
    /// Hᵢ = Hᵢ₋₁ + Eᵢ / (the units at risk), where Eᵢ has mean 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StressLevel DrawSpacings(LifeDistribution life, Stress stress, SeededRandom random)
    {
        // One array holds the Eᵢ, then the Hᵢ, and at last the log times.
        var values = new double[failed.Length];
        random.FillExponential(values, Failures);

        var cumulativeHazard = 0.0;
        for (var i = 0; i < meanSpacings.Length; i++)
        {
            cumulativeHazard += values[i] * meanSpacings[i];
            values[i] = cumulativeHazard;
        }

        life.ToLogTimes(values);
        return new StressLevel(stress, Failures, logTimes: values, failed, leaving, intervals: []);
    }

    /// <summary>Draws every group's first failure, and plays the test through with removals at random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StressLevel PlayThrough(LifeDistribution life, Stress stress, SeededRandom random)
    {
        var (logLives, lifeCauses) = life.Draw(Groups, GroupSize, random);
        var logTimes = new double[failed.Length];
        var causes = new string?[failed.Length];
        var running = new RunningGroups(Groups);
        var i = 0;
        foreach (var group in Sorting.Order(logLives.AsSpan(0, Groups)))
        {
            if (!running.Contains(group))
            {
                continue;
            }

            logTimes[i] = logLives[group];
            causes[i] = lifeCauses?[group];
            running.TakeOff(group);
            for (var removal = 0; removal < removals[i]; removal++)
            {
                running.TakeOff(running.Pick(random));
            }

            i++;
        }

        return new StressLevel(stress, Failures, logTimes, failed, leaving, intervals: [], causes);
    }
}
