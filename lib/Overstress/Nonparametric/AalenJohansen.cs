using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>The cumulative incidence of a competing cause, estimated with no family and without assuming that causes are independent.</summary>
public static class AalenJohansen
{
    /// <summary>
    /// One row for each time of failure from any cause, with the columns <c>time</c>, <c>atRisk</c>, <c>failed</c> (of this
    /// cause), <c>incidence</c> (the chance of having failed of it by then) and its delta-method <c>standardError</c>.
    /// </summary>
    /// <remarks>Stress, ties and intervals are treated as by <see cref="KaplanMeier"/>. A cause that never occurs has incidence 0.</remarks>
    /// <exception cref="InvalidInputException">A failure has no cause.</exception>
    public static DataFrame Estimate(LifeTest test, string cause)
    {
        if (
            test
                .Observations.Where(row => row.IsFailure && row.Cause is null)
                .Select(row => (double?)row.Time)
                .FirstOrDefault() is
            { } unexplained
        )
        {
            throw new InvalidInputException(
                Invariant(
                    $"The failure at time {unexplained} has no cause. Give every failure one, in the column 'cause'."
                )
            );
        }

        var own = test
            .Observations.Where(row => row.IsFailure && row.Cause == cause)
            .ToLookup(row => row.Time, row => row.Count);
        var steps = KaplanMeier.Estimate(test);
        double[] Column(string name) => [.. steps[name].Cast<double>()];
        var (times, atRisk, anyFailed, reliability) = (
            Column("time"),
            Column("atRisk"),
            Column("failed"),
            Column("reliability")
        );
        var (failed, incidence, errors) = (
            Array.ConvertAll(times, time => own[time].Sum()),
            new double[times.Length],
            new double[times.Length]
        );

        // The variance is a quadratic in the incidence gained since each step, so it and its derivatives are carried forward.
        double total = 0,
            variance = 0,
            halfSlope = 0,
            greenwood = 0;
        for (var k = 0; k < times.Length; k++)
        {
            var (before, share) = (k == 0 ? 1 : reliability[k - 1], failed[k] / atRisk[k]);
            var gain = before * share;
            variance += gain * (2 * halfSlope + gain * greenwood) + before * gain * (1 - share) / atRisk[k];
            halfSlope += gain * (greenwood - 1 / atRisk[k]);
            greenwood += anyFailed[k] / (atRisk[k] * (atRisk[k] - anyFailed[k]));
            (incidence[k], errors[k]) = (total += gain, Math.Sqrt(Math.Max(variance, 0)));
        }

        return new DataFrame(
            new DoubleDataFrameColumn("time", times),
            new DoubleDataFrameColumn("atRisk", atRisk),
            new DoubleDataFrameColumn("failed", failed),
            new DoubleDataFrameColumn("incidence", incidence),
            new DoubleDataFrameColumn("standardError", errors)
        );
    }
}
