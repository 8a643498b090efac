namespace Overstress;

/// <summary>A time t* amid the failures of a step test, from which its search measures every unit's age.</summary>
/// <param name="Durations">The time spent in each stage by then.</param>
/// <param name="CumulativeHazard">A rough estimate of H(t*), from the share that had failed.</param>
internal sealed record ReferenceTime(double[] Durations, double CumulativeHazard)
{
    /// <summary>The median failure time; where nothing failed, the median time on test.</summary>
    public static ReferenceTime Of(LifeTest test, Exposure exposure)
    {
        var records = Records(test).OrderBy(record => record.LogTime).ToList();
        var failures = test.Failures;
        var units = records.Sum(record => record.Units);
        var passed = 0.0;
        var logTime = 0.0;
        foreach (var record in records)
        {
            logTime = record.LogTime;
            passed += failures > 0 ? record.Failed / failures : record.Units / units;
            if (passed >= 0.5)
            {
                break;
            }
        }

        var durations = new double[exposure.Stages];
        exposure.WriteDurations(logTime, exposure.StageAt(logTime), durations);

        // Half a failure more, among one unit more, keeps the share between 0 and 1.
        var shareFailed = (passed * failures + 0.5) / (units + 1);
        return new ReferenceTime(durations, -LaneMath.Log1p(-shareFailed));
    }

    private static IEnumerable<Record> Records(LifeTest test)
    {
        foreach (var level in test.Levels)
        {
            for (var i = 0; i < level.Count; i++)
            {
                yield return new Record(level.LogTimes[i], level.Failed[i], level.Leaving[i]);
            }

            foreach (var interval in level.Intervals)
            {
                yield return new Record(interval.LogUpper, interval.Count, interval.Count);
            }
        }
    }

    private readonly record struct Record(double LogTime, double Failed, double Units);
}
