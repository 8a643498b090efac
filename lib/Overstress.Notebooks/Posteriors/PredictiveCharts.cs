using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>Charts of the lifetimes that a prior or a posterior expects.</summary>
public static class PredictiveCharts
{
    // A vague prior can expect lives of 0 or ∞, which a log axis cannot show.
    private const double EarliestTime = 1e-100;
    private const double LatestTime = 1e100;

    private const int MostFailuresDrawn = 200;

    /// <summary>
    /// The share failed by each time at use stress: its median over the models, with the middle 50% and 95%.
    /// </summary>
    /// <param name="caption">The caption.</param>
    /// <param name="models">Draws from <see cref="Prior.Draw"/> or <see cref="Posterior.Points"/>.</param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    public static Chart Lifetimes(string caption, IReadOnlyList<ModelPoint> models, string timeTitle)
    {
        if (models.Count == 0)
        {
            throw new ArgumentException("Give at least one model to draw.", nameof(models));
        }

        var lives = models.Select(model => model.AtUse).ToArray();
        IEnumerable<double> PercentsFailed(double time) => lives.Select(life => 100 * life.FailureProbability(time));

        // From where the upper edge of the outer band leaves 2%, to where its lower edge reaches 90%.
        var from = QuantileOfLife(lives, percent: 2, probability: 0.025);
        var to = QuantileOfLife(lives, percent: 90, probability: 0.975);
        return Chart
            .Of(caption, Axis.Log(timeTitle), Axis.Linear("Failed (%)").Between(0, 100))
            .Band("middle 95%", time => Middle(PercentsFailed(time), share: 0.95), from, to, Chart.FewPoints)
            .Band("middle 50%", time => Middle(PercentsFailed(time), share: 0.5), from, to, Chart.FewPoints)
            .Curve("median", time => PercentsFailed(time).Median(), from, to, points: Chart.FewPoints);
    }

    /// <summary>
    /// A panel for each stress with a failure: the observed failure times in order, over the middle 95% of the same
    /// failure in the replicates.
    /// </summary>
    /// <param name="observed">The test that was run.</param>
    /// <param name="replicates">
    /// Tests from <see cref="Posterior.Predict"/>. One with too few failures is left out of the later bands.
    /// </param>
    /// <param name="timeTitle">The title of the time axis, with its unit.</param>
    /// <param name="describe">The title of each stress's panel.</param>
    public static IDisplay Failures(
        LifeTest observed,
        IReadOnlyList<LifeTest> replicates,
        string timeTitle,
        Func<Stress, string> describe
    )
    {
        var panels = new List<Chart>();
        foreach (var stress in observed.Stresses)
        {
            var seen = new OrderedFailures(observed, stress);
            var predicted = replicates.Select(test => new OrderedFailures(test, stress)).ToArray();
            var numbers = seen.Numbers(MostFailuresDrawn);
            if (numbers.Length == 0)
            {
                continue;
            }

            var reached = Array.FindAll(numbers, number => predicted.Any(each => each.Reaches(number)));
            var panel = Chart
                .Of(describe(stress), "Failure, in order", Axis.Log(timeTitle))
                .Band("95% predicted", reached, reached.Select(number => PredictedRange(predicted, number)))
                .Points("observed", numbers, numbers.Select(seen.TimeOf));
            panels.Add(panel);
        }

        return panels.Count == 0
            ? Sentence.Of($"No unit failed, so there are no failures to set against those predicted.")
            : Chart.Panels("Observed failures against those predicted", panels);
    }

    /// <summary>A quantile, over the models, of the time by which this percent has failed.</summary>
    internal static double QuantileOfLife(LifeDistribution[] lives, double percent, double probability)
    {
        var time = lives.Select(life => life.Life(percent)).Quantile(probability);
        return Math.Clamp(time, EarliestTime, LatestTime);
    }

    /// <summary>The middle 95% of the time of one failure, over the replicates that reached it.</summary>
    private static Interval PredictedRange(OrderedFailures[] replicates, double number)
    {
        var reached = replicates.Where(failures => failures.Reaches(number));
        return Middle(reached.Select(failures => failures.TimeOf(number)), share: 0.95);
    }

    private static Interval Middle(IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToArray();
        var lower = SortedArrayStatistics.Quantile(sorted, (1 - share) / 2);
        var upper = SortedArrayStatistics.Quantile(sorted, (1 + share) / 2);
        return new Interval(lower, upper);
    }
}
