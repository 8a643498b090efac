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
    /// Turns uniform numbers, one for each failure, into the log times of one sample after another. On the scale of
    /// cumulative hazard the gaps between failures are independent exponentials: Hᵢ = Hᵢ₋₁ + Eᵢ / (the units at risk),
    /// where Eᵢ = −log Uᵢ has mean 1.
    /// </summary>
    /// <param name="values">Whole vectors. They hold the Uᵢ, the Eᵢ, the Hᵢ and at last the log times.</param>
    /// <param name="samples">How many samples they hold before the padding.</param>
    /// <param name="life">The life of a unit.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void ToLogTimes(Span<double> values, int samples, LifeDistribution life)
    {
        values[(samples * Failures)..].Fill(SeededRandom.PaddingUniform);
        foreach (ref var vector in LaneMath.Vectors(values))
        {
            vector = -LaneMath.Log(vector);
        }

        var spacings = Rows.MeanSpacings;
        for (var sample = 0; sample < samples; sample++)
        {
            var own = values.Slice(sample * spacings.Length, spacings.Length);
            var cumulativeHazard = 0.0;
            for (var i = 0; i < spacings.Length; i++)
            {
                cumulativeHazard += own[i] * spacings[i];
                own[i] = cumulativeHazard;
            }
        }

        life.ToLogTimes(values);
    }

    /// <summary>The sample with these log times of failure. It takes over their padded array.</summary>
    internal StressLevel LevelOf(Stress stress, double[] logTimes) =>
        new(stress, Failures, logTimes, Rows.Failed, Rows.Leaving, intervals: []);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StressLevel DrawSpacings(LifeDistribution life, Stress stress, SeededRandom random)
    {
        var values = new double[LaneMath.Padded(Failures)];
        random.FillUniform(values.AsSpan(0, Failures));
        ToLogTimes(values, samples: 1, life);
        return LevelOf(stress, values);
    }

    /// <summary>Draws every group's first failure, and plays the test through with removals at random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StressLevel PlayThrough(LifeDistribution life, Stress stress, SeededRandom random)
    {
        var (logLives, lifeCauses) = life.Draw(Groups, GroupSize, random);
        var logTimes = new double[LaneMath.Padded(Failures)];
        var causes = new string?[LaneMath.Padded(Failures)];
        var removals = RemovalCounts;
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

        return new StressLevel(stress, Failures, logTimes, Rows.Failed, Rows.Leaving, intervals: [], causes);
    }
}
