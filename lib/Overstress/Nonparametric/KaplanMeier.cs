using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The product-limit estimate of reliability, which assumes no family.</summary>
public static class KaplanMeier
{
    /// <summary>
    /// One row for each failure time, with the columns <c>time</c>, <c>atRisk</c>, <c>failed</c>, <c>reliability</c>,
    /// its Greenwood <c>standardError</c>, and <c>plottingPosition</c>: the chance of failure halfway up the step.
    /// </summary>
    /// <remarks>
    /// Stress is ignored, so pass <see cref="LifeTest.At"/> for one level. Units removed at a failure time were still
    /// at risk then. A failure within an interval counts when it was found, which is exact when all units share their
    /// inspections.
    /// </remarks>
    public static DataFrame Estimate(LifeTest test)
    {
        var steps = Steps(test);
        return new DataFrame(
            new DoubleDataFrameColumn("time", steps.Select(step => step.Time)),
            new DoubleDataFrameColumn("atRisk", steps.Select(step => step.AtRisk)),
            new DoubleDataFrameColumn("failed", steps.Select(step => step.Failed)),
            new DoubleDataFrameColumn("reliability", steps.Select(step => step.After)),
            new DoubleDataFrameColumn("standardError", steps.Select(step => step.StandardError)),
            new DoubleDataFrameColumn("plottingPosition", steps.Select(step => step.PlottingPosition))
        );
    }

    /// <summary>
    /// With d failures among n units at risk at each failure time, R = Π (1 − d/n). Greenwood's variance of it is
    /// R² Σ d / (n (n − d)).
    /// </summary>
    internal static List<Step> Steps(LifeTest test)
    {
        List<Step> steps = [];
        var atRisk = test.Observations.Sum(row => row.Count);
        var reliability = 1.0;
        var greenwoodSum = 0.0;
        foreach (var tally in TalliesByTime(test))
        {
            if (tally.Failed > 0)
            {
                var before = reliability;
                reliability *= Math.Max(1 - tally.Failed / atRisk, 0);
                greenwoodSum += tally.Failed / (atRisk * (atRisk - tally.Failed));
                steps.Add(new Step(tally.Time, atRisk, tally.Failed, before, reliability, greenwoodSum));
            }

            atRisk -= tally.Leaving;
        }

        return steps;
    }

    /// <summary>What happened at each distinct time, earliest first.</summary>
    private static IEnumerable<Tally> TalliesByTime(LifeTest test)
    {
        var rows = test.Observations.ToArray();
        var times = Array.ConvertAll(rows, row => row.Time);
        Array.Sort(times, rows);

        var next = 0;
        while (next < rows.Length)
        {
            var time = times[next];
            var failed = 0.0;
            var leaving = 0.0;
            while (next < rows.Length && times[next] == time)
            {
                if (rows[next].IsFailure)
                {
                    failed += rows[next].Count;
                }

                leaving += rows[next].Count;
                next++;
            }

            yield return new Tally(time, failed, leaving);
        }
    }

    /// <summary>The fall of the estimate at one failure time.</summary>
    /// <param name="Time">When it falls.</param>
    /// <param name="AtRisk">The units on test just before.</param>
    /// <param name="Failed">Those that failed then.</param>
    /// <param name="Before">The reliability just before.</param>
    /// <param name="After">The reliability just after.</param>
    /// <param name="GreenwoodSum">Σ d / (n (n − d)), up to and including this time.</param>
    internal readonly record struct Step(
        double Time,
        double AtRisk,
        double Failed,
        double Before,
        double After,
        double GreenwoodSum
    )
    {
        public double StandardError => After > 0 ? After * Math.Sqrt(GreenwoodSum) : double.NaN;

        public double PlottingPosition => 1 - (Before + After) / 2;
    }

    /// <summary>The units that failed at one time, and all that left the test then, failed or not.</summary>
    private readonly record struct Tally(double Time, double Failed, double Leaving);
}
