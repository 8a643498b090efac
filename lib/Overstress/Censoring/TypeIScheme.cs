namespace Overstress;

/// <summary>The test stops at a set time.</summary>
internal sealed class TypeIScheme : Scheme
{
    public TypeIScheme(int units, double stopTime) =>
        (Units, StopTime) =
            units >= 1 && stopTime > 0 && double.IsFinite(stopTime)
                ? (units, stopTime)
                : throw new InvalidInputException(
                    Invariant(
                        $"A Type-I scheme cannot run n = {units} units until time {stopTime}. Give at least one unit and a finite time above 0."
                    )
                );

    public override int Units { get; }

    public double StopTime { get; }

    public override string ToString() => Invariant($"n = {Units}, stopped at {StopTime}");

    internal override RiskSet RiskSet(LifeDistribution life) =>
        new UnthinnedRiskSet(Units, 1, life.CumulativeHazard(StopTime));

    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        var (lives, causes) = life.Draw(Units, 1, random);
        var (logStop, failures) = (Math.Log(StopTime), 0);
        for (var unit = 0; unit < Units; unit++)
        {
            if (lives[unit] <= logStop)
            {
                causes?[failures] = causes[unit];
                lives[failures++] = lives[unit];
            }
        }

        var rows = Math.Min(failures + 1, Units);
        var (logTimes, failed, leaving) = (
            lives[..LaneMath.Padded(rows)],
            new double[LaneMath.Padded(rows)],
            new double[LaneMath.Padded(rows)]
        );
        Array.Sort(logTimes, causes, 0, failures);
        Array.Fill(failed, 1, 0, failures);
        Array.Fill(leaving, 1, 0, failures);
        if (failures < Units)
        {
            (logTimes[failures], leaving[failures]) = (logStop, Units - failures);
        }

        return (new(stress, rows, logTimes, failed, leaving, [], causes), this);
    }
}
