namespace Overstress;

/// <summary>
/// Makes the levels that hold one row, as nearly all do where stress was measured and not set. They share what arrays
/// they can, and leave no garbage between them, which would double the memory that a million of them take.
/// </summary>
internal sealed class LoneRows
{
    private static readonly double[] NoUnits = new double[Lanes.Count];
    private static readonly double[] OneUnit = [1, .. new double[Lanes.Count - 1]];

    private readonly Dictionary<string, string?[]> causeColumns = [];

    /// <summary>The weights of a level whose only row has so many units.</summary>
    public static double[] Weights(double units) =>
        units switch
        {
            0 => NoUnits,
            1 => OneUnit,
            _ => [units, .. NoUnits.AsSpan(1)],
        };

    /// <summary>The level that <see cref="StressLevelBuilder"/> would make of this row alone.</summary>
    public StressLevel LevelOf(in Observation row)
    {
        if (row.IsInterval)
        {
            var interval = IntervalRow.Between(row.Lower, row.Upper, row.Count, row.Cause);
            return new StressLevel(row.Stress, count: 0, logTimes: [], failed: [], leaving: [], [interval]);
        }

        var logTimes = new double[Lanes.Count];
        logTimes[0] = Math.Log(row.Lower);
        var failed = Weights(row.IsFailure ? row.Count : 0);
        var causes = row.Cause is null ? null : CauseColumn(row.Cause);
        return new StressLevel(row.Stress, count: 1, logTimes, failed, Weights(row.Count), intervals: [], causes);
    }

    private string?[] CauseColumn(string cause)
    {
        if (!causeColumns.TryGetValue(cause, out var column))
        {
            column = new string?[Lanes.Count];
            column[0] = cause;
            causeColumns[cause] = column;
        }

        return column;
    }
}
