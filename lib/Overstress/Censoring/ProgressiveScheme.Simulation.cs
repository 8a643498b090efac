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

    /// <summary>The position of the shortest of the first <paramref name="count"/> lives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shortest(double[] logLives, int count)
    {
        var shortest = 0;
        for (var group = 1; group < count; group++)
        {
            if (logLives[group] < logLives[shortest])
            {
                shortest = group;
            }
        }

        return shortest;
    }

    /// <summary>Takes a group off the test, by moving the last of the running groups into its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeOff(int group, double[] logLives, string?[]? causes, ref int running)
    {
        running--;
        logLives[group] = logLives[running];
        if (causes is not null)
        {
            causes[group] = causes[running];
        }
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
        var running = Groups;
        for (var i = 0; i < Failures; i++)
        {
            var failing = Shortest(logLives, running);
            logTimes[i] = logLives[failing];
            causes[i] = lifeCauses?[failing];
            TakeOff(failing, logLives, lifeCauses, ref running);

            for (var removal = 0; removal < removals[i]; removal++)
            {
                var removed = random.Next(running);
                TakeOff(removed, logLives, lifeCauses, ref running);
            }
        }

        return new StressLevel(stress, Failures, logTimes, failed, leaving, intervals: [], causes);
    }
}
