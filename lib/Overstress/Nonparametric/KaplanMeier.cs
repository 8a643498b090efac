using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The product-limit estimate of reliability, which assumes no family.</summary>
public static class KaplanMeier
{
    /// <summary>
    /// One row for each failure time, with the columns <c>time</c>, <c>atRisk</c>, <c>failed</c>, <c>reliability</c>, its
    /// Greenwood <c>standardError</c>, and <c>plottingPosition</c>: the chance of failure halfway up the step.
    /// </summary>
    /// <remarks>
    /// Stress is ignored, so pass <see cref="LifeTest.At"/> for one level. Units removed at a failure time were still at
    /// risk then. A failure within an interval counts when it was found, which is exact when all units share their inspections.
    /// </remarks>
    public static DataFrame Estimate(LifeTest test)
    {
        var steps =
            new List<(double Time, double AtRisk, double Failed, double Reliability, double Error, double Position)>();
        var (atRisk, reliability, greenwood) = (test.Observations.Sum(row => row.Count), 1.0, 0.0);
        var rows = test.Observations.ToArray();
        Array.Sort(Array.ConvertAll(rows, row => row.Time), rows);
        for (var next = 0; next < rows.Length; )
        {
            var (time, failed, leaving) = (rows[next].Time, 0.0, 0.0);
            for (; next < rows.Length && rows[next].Time == time; next++)
            {
                failed += rows[next].IsFailure ? rows[next].Count : 0;
                leaving += rows[next].Count;
            }

            if (failed > 0)
            {
                var after = reliability * Math.Max(1 - failed / atRisk, 0);
                greenwood += failed / (atRisk * (atRisk - failed));
                steps.Add(
                    (
                        time,
                        atRisk,
                        failed,
                        after,
                        after > 0 ? after * Math.Sqrt(greenwood) : double.NaN,
                        1 - (reliability + after) / 2
                    )
                );
                reliability = after;
            }

            atRisk -= leaving;
        }

        return new DataFrame(
            new DoubleDataFrameColumn("time", steps.Select(step => step.Time)),
            new DoubleDataFrameColumn("atRisk", steps.Select(step => step.AtRisk)),
            new DoubleDataFrameColumn("failed", steps.Select(step => step.Failed)),
            new DoubleDataFrameColumn("reliability", steps.Select(step => step.Reliability)),
            new DoubleDataFrameColumn("standardError", steps.Select(step => step.Error)),
            new DoubleDataFrameColumn("plottingPosition", steps.Select(step => step.Position))
        );
    }
}
