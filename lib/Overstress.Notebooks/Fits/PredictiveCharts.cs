using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>Charts of the lifetimes that a prior or a posterior expects.</summary>
public static class PredictiveCharts
{
    private const int BandPoints = 41;

    /// <summary>The share failed by each time at use stress: its median over the models, with the middle 50% and 95%.</summary>
    /// <param name="caption">The caption.</param>
    /// <param name="models">Draws from <see cref="Prior.Draw"/> or <see cref="Posterior.Points"/>.</param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    public static Chart Lifetimes(string caption, IReadOnlyList<ModelPoint> models, string timeTitle)
    {
        LifeDistribution[] lives =
            models.Count > 0
                ? [.. models.Select(model => model.AtUse)]
                : throw new ArgumentException("Give at least one model to draw.", nameof(models));
        double Reach(double percent, double probability) =>
            Math.Clamp(lives.Select(life => life.Life(percent)).Quantile(probability), 1e-100, 1e100);
        IEnumerable<double> Failed(double time) => lives.Select(life => 100 * life.FailureProbability(time));
        var (from, to) = (Reach(2, 0.025), Reach(90, 0.975));
        return Chart
            .Of(caption, Axis.Log(timeTitle), Axis.Linear("Failed (%)").Between(0, 100))
            .Band("middle 95%", time => Middle(Failed(time), 0.95), from, to, BandPoints)
            .Band("middle 50%", time => Middle(Failed(time), 0.5), from, to, BandPoints)
            .Curve("median", time => Failed(time).Median(), from, to, points: BandPoints);
    }

    /// <summary>A panel for each stress: the observed failure times in order, over the middle 95% of the same failure in the replicates.</summary>
    /// <param name="observed">The test that was run.</param>
    /// <param name="replicates">Tests from <see cref="Posterior.Predict"/>. One with too few failures is left out of the later bands.</param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    /// <param name="describe">The title of each stress's panel.</param>
    public static IDisplay Failures(
        LifeTest observed,
        IReadOnlyList<LifeTest> replicates,
        string timeTitle,
        Func<Stress, string> describe
    ) =>
        Chart.Panels(
            "Observed failures against those predicted",
            observed.Stresses.Select(stress =>
            {
                var (seen, predicted) = (
                    FailureTimes(observed, stress),
                    replicates.Select(test => FailureTimes(test, stress)).ToArray()
                );
                double[] order = [.. Enumerable.Range(1, seen.Length).Select(j => (double)j)];
                return Chart
                    .Of(describe(stress), "Failure, in order", Axis.Log(timeTitle))
                    .Band(
                        "95% predicted",
                        order,
                        seen.Select(
                            (_, j) => Middle(predicted.Where(times => j < times.Length).Select(times => times[j]), 0.95)
                        )
                    )
                    .Points("observed", order, seen);
            })
        );

    private static double[] FailureTimes(LifeTest test, Stress stress) =>
        [
            .. test
                .Observations.Where(row => row.IsFailure && row.Stress == stress)
                .SelectMany(row => Enumerable.Repeat(row.Time, (int)row.Count))
                .Order(),
        ];

    private static Interval Middle(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        return new(
            SortedArrayStatistics.Quantile(sorted, (1 - share) / 2),
            SortedArrayStatistics.Quantile(sorted, (1 + share) / 2)
        );
    }
}
