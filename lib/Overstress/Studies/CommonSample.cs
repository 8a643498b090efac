namespace Overstress;

/// <summary>
/// Simulates a test so that cells which differ get samples as alike as they can be. Each group has a stream for its
/// failures, one for its causes and one for its removals, so what one part consumes never shifts another. A seed must
/// give the same samples in every release, so the use of these streams may not change.
/// </summary>
/// <param name="cell">The setting.</param>
/// <param name="seed">The same in every cell, for one replication.</param>
internal sealed class CommonSample(StudyCell cell, long seed)
{
    private enum Purpose
    {
        Failures = 0,
        Causes = 1,
        Removals = 2,
    }

    public LifeTest Simulate()
    {
        var followed = cell.Plan.Groups.ToArray();
        var levels = new StressLevel[followed.Length];
        for (var group = 0; group < followed.Length; group++)
        {
            if (followed[group].Scheme is BinomialScheme binomial)
            {
                followed[group].Scheme = Settle(binomial, Stream(group, Purpose.Removals));
            }

            levels[group] = followed[group].Scheme switch
            {
                ProgressiveScheme progressive => Simulate(group, progressive),
                TypeIScheme typeI => Simulate(group, typeI),
                var other => Simulate(group, other.Rule),
            };
        }

        var isAsPlanned = followed.SequenceEqual(cell.Plan.Groups);
        return new LifeTest(levels, isAsPlanned ? cell.Plan : new TestPlan(followed));
    }

    /// <summary>
    /// Each removal waits a geometric number of failures, which is the binomial scheme seen removal by removal. It
    /// takes one number whatever the probability, and a higher probability can only bring it forward.
    /// </summary>
    private static ProgressiveScheme Settle(BinomialScheme scheme, SeededRandom random)
    {
        var removals = new int[scheme.Failures];
        var rate = Math.Abs(Math.Log(1 - scheme.Probability));
        for (var removal = 0; removal < scheme.Units - scheme.Failures; removal++)
        {
            var wait = -Math.Log(random.NextDouble()) / rate;
            removals[(int)Math.Min(wait, scheme.Failures - 1)]++;
        }

        return new ProgressiveScheme(scheme.Units, removals, groupSize: 1);
    }

    private StressLevel Simulate(int group, ProgressiveScheme scheme)
    {
        var logTimes = LogFailureTimes(group, scheme.AtRisk);
        var failed = new double[logTimes.Length];
        var leaving = new double[logTimes.Length];
        var removals = scheme.Removals;
        for (var i = 0; i < scheme.Failures; i++)
        {
            failed[i] = 1;
            leaving[i] = scheme.GroupSize * (removals[i] + 1);
        }

        var causes = DrawCauses(group, logTimes, scheme.Failures);
        return new StressLevel(StressOf(group), scheme.Failures, logTimes, failed, leaving, intervals: [], causes);
    }

    /// <summary>The complete sample, cut off at the stop time. So it begins as a Type-II sample does.</summary>
    private StressLevel Simulate(int group, TypeIScheme scheme)
    {
        var complete = LogFailureTimes(group, [.. Enumerable.Range(1, scheme.Units).Reverse()]);
        var logStopTime = Math.Log(scheme.StopTime);
        var failures = complete.Take(scheme.Units).TakeWhile(logTime => logTime <= logStopTime).Count();
        var survivors = scheme.Units - failures;

        // A row for each failure, and then one for all the survivors.
        var rows = survivors > 0 ? failures + 1 : failures;
        var logTimes = complete[..LaneMath.Padded(rows)];
        var failed = new double[logTimes.Length];
        var leaving = new double[logTimes.Length];
        Array.Fill(failed, 1, startIndex: 0, count: failures);
        Array.Fill(leaving, 1, startIndex: 0, count: failures);
        if (survivors > 0)
        {
            logTimes[failures] = logStopTime;
            leaving[failures] = survivors;
        }

        var causes = DrawCauses(group, logTimes, failures);
        return new StressLevel(StressOf(group), rows, logTimes, failed, leaving, intervals: [], causes);
    }

    private StressLevel Simulate(int group, SchemeRule rule)
    {
        var streams = new RuleSimulation.Streams(
            Stream(group, Purpose.Failures),
            Stream(group, Purpose.Causes),
            Stream(group, Purpose.Removals)
        );
        return RuleSimulation.Run(rule, cell.Lives[group], StressOf(group), streams);
    }

    /// <summary>
    /// The cumulative hazard at the i-th failure is Hᵢ = Hᵢ₋₁ + Eᵢ / (the units at risk), and the unit exponential Eᵢ
    /// is the same in every cell. The result is padded to whole vectors.
    /// </summary>
    private double[] LogFailureTimes(int group, IReadOnlyList<int> atRisk)
    {
        var values = new double[LaneMath.Padded(atRisk.Count)];
        Stream(group, Purpose.Failures).FillExponential(values, atRisk.Count);

        var cumulativeHazard = 0.0;
        for (var i = 0; i < atRisk.Count; i++)
        {
            cumulativeHazard += values[i] / atRisk[i];
            values[i] = cumulativeHazard;
        }

        cell.Lives[group].ToLogTimes(values);
        return values;
    }

    /// <summary>Null where no causes compete.</summary>
    private string?[]? DrawCauses(int group, double[] logTimes, int failures)
    {
        if (cell.Lives[group] is not CompetingLives competing)
        {
            return null;
        }

        var random = Stream(group, Purpose.Causes);
        var causes = new string?[logTimes.Length];
        for (var i = 0; i < failures; i++)
        {
            causes[i] = competing.DrawCause(logTimes[i], random);
        }

        return causes;
    }

    private Stress StressOf(int group) => cell.Plan.Groups[group].Stress;

    private SeededRandom Stream(int group, Purpose purpose) => new(seed, group, (long)purpose);
}
