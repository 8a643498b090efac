namespace Overstress;

/// <summary>The test stops at a set time.</summary>
internal sealed class TypeIScheme : Scheme
{
    public TypeIScheme(int units, double stopTime)
    {
        if (units < 1 || stopTime <= 0 || !double.IsFinite(stopTime))
        {
            throw new InvalidInputException(
                Invariant($"A Type-I scheme cannot run n = {units} units until time {stopTime}. ")
                    + "Give at least one unit and a finite time above 0."
            );
        }

        Units = units;
        StopTime = stopTime;
    }

    public override int Units { get; }

    public double StopTime { get; }

    internal override SchemeRule Rule => new(Units) { Times = [StopTime], RemoveAtTime = now => now.Working };

    public override string ToString() => Invariant($"n = {Units}, stopped at {StopTime}");

    internal override RiskSet RiskSet(LifeDistribution life) =>
        new UnthinnedRiskSet(Units, groupSize: 1, stopHazard: life.CumulativeHazard(StopTime));

    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        var (logLives, causes) = life.Draw(Units, groupSize: 1, random);
        var logStopTime = Math.Log(StopTime);
        var failures = MoveFailuresToFront(logLives, causes, logStopTime);
        var survivors = Units - failures;

        // A row for each failure, in order of time, and then one for all the survivors.
        var rows = survivors > 0 ? failures + 1 : failures;
        var paddedRows = LaneMath.Padded(rows);
        var logTimes = logLives[..paddedRows];
        var failed = new double[paddedRows];
        var leaving = new double[paddedRows];
        Array.Sort(logTimes, causes, index: 0, length: failures);
        Array.Fill(failed, 1, startIndex: 0, count: failures);
        Array.Fill(leaving, 1, startIndex: 0, count: failures);
        if (survivors > 0)
        {
            logTimes[failures] = logStopTime;
            leaving[failures] = survivors;
        }

        var level = new StressLevel(stress, rows, logTimes, failed, leaving, intervals: [], causes);
        return (level, Followed: this);
    }

    /// <summary>Overwrites the front of the arrays with the units that fail in time, and counts them.</summary>
    private int MoveFailuresToFront(double[] logLives, string?[]? causes, double logStopTime)
    {
        var failures = 0;
        for (var unit = 0; unit < Units; unit++)
        {
            if (logLives[unit] <= logStopTime)
            {
                logLives[failures] = logLives[unit];
                if (causes is not null)
                {
                    causes[failures] = causes[unit];
                }

                failures++;
            }
        }

        return failures;
    }
}
