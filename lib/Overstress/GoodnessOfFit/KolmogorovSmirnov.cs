namespace Overstress;

/// <summary>
/// The modified Kolmogorov-Smirnov test of fit for progressively censored samples (Pakyari and Balakrishnan 2012), at each
/// stress of a test. Its p-values come from a parametric bootstrap that refits the whole model to every resample.
/// </summary>
public sealed class KolmogorovSmirnov
{
    private readonly IReadOnlyList<Stress> stresses;
    private readonly double[] observed;

    /// <summary>The distances at each stress, in each resample that could be used.</summary>
    private readonly double[][] resampled;

    internal KolmogorovSmirnov(Fit fit, int resamples, long seed, CancellationToken cancellation)
    {
        if (resamples is < 2 or > 10_000_000)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var (plan, fitted) = (PlanOf(fit.Test), fit.OrLimit.Point);
        (stresses, observed, Resamples) = (fit.Test.Stresses, Distances(fitted, fit.Test), resamples);
        var (lives, outcomes) = (
            plan.Lives(fitted),
            new (double[]? Distances, FitStatus Status, bool AtLimit)[resamples]
        );
        Cores.For(
            resamples,
            index =>
            {
                // A cold start on the family itself, even where the data gave its limit, treats a resample just as the data were.
                var refit = fit.Model.Fit(plan.Simulate(lives, new(seed, -5, index)));
                var distances =
                    refit.OrLimit.Status == FitStatus.Estimated ? Distances(refit.OrLimit.Point, refit.Test) : null;
                outcomes[index] = (
                    distances?.Any(double.IsNaN) == false ? distances : null,
                    refit.Status,
                    refit.Limit is not null
                );
            },
            cancellation
        );

        resampled = [.. outcomes.Select(outcome => outcome.Distances).OfType<double[]>()];
        AtLimit = outcomes.Count(outcome => outcome is { Distances: not null, AtLimit: true });
        Unusable = UnusableSamples.Count([
            .. outcomes.Where(outcome => outcome.Distances is null).Select(outcome => outcome.Status),
        ]);
    }

    /// <summary>The number of resamples drawn.</summary>
    public int Resamples { get; }

    /// <summary>The resamples that had no maximum, and were measured against their limiting model.</summary>
    public int AtLimit { get; }

    /// <summary>The resamples with neither an estimate nor a limiting model. The p-values leave them out.</summary>
    public UnusableSamples Unusable { get; }

    /// <summary>The largest distance at any stress, with its p-value: one test of the whole model.</summary>
    public (double Distance, Simulated PValue) Overall => Judge(distances => distances.Max());

    /// <summary>The distance at one stress, with its p-value.</summary>
    public (double Distance, Simulated PValue) At(Stress stress) =>
        stresses.ToList().IndexOf(stress) is >= 0 and var level
            ? Judge(distances => distances[level])
            : throw new InvalidInputException(
                $"The test has no units at the stress {stress}. Choose one of: {string.Join(", ", stresses)}."
            );

    /// <summary>
    /// At each stress, in rising order, the largest gap between the model's chance of failing by each failure time and
    /// the steps that the scheme expects, which are the means of progressively censored uniform order statistics.
    /// </summary>
    /// <exception cref="InvalidInputException">The test is not progressively Type-II censored.</exception>
    public static double[] Distances(ModelPoint point, LifeTest test) =>
        [
            .. PlanOf(test)
                .Groups.Zip(test.Levels, (group, level) =>
                    Distance(point.OnTest(group.Stress), (ProgressiveScheme)group.Scheme, level)
                ),
        ];

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                .. stresses.Select(stress =>
                    Invariant($"At {stress}: distance {At(stress).Distance:F4}, p = {At(stress).PValue}")
                ),
                $"{Resamples} resamples, {AtLimit} at a limiting model; unusable: {Unusable}.",
            ]
        );

    private static TestPlan PlanOf(LifeTest test) =>
        test.Plan is { } plan && plan.Groups.All(group => group.Scheme is ProgressiveScheme)
            ? plan
            : throw new InvalidInputException(
                "The modified Kolmogorov-Smirnov test needs a complete, Type-II or progressive sample, in which survivors leave only at failures. "
                    + "Give the data a 'removed' column, or judge the fit by a probability plot."
            );

    private static double Distance(LifeDistribution life, ProgressiveScheme scheme, StressLevel level)
    {
        var logTimes = Enumerable
            .Range(0, level.Count)
            .SelectMany(row => Enumerable.Repeat(level.LogTimes[row], (int)level.Failed[row]))
            .Order();
        double distance = 0,
            surviving = 1;
        foreach (var (logTime, atRisk) in logTimes.Zip(scheme.AtRisk))
        {
            // A group of k units first fails at k times the hazard of one.
            var fitted = Math.Exp(-scheme.GroupSize * life.CumulativeHazard(Math.Exp(logTime)));
            var next = surviving * atRisk / (atRisk + scheme.GroupSize);
            (distance, surviving) = (Math.Max(distance, Math.Max(fitted - next, surviving - fitted)), next);
        }

        return distance;
    }

    // The data count as one more resample, so a p-value is never 0 (Davison and Hinkley 1997).
    private (double, Simulated) Judge(Func<double[], double> statistic) =>
        (
            statistic(observed),
            resampled.Length == 0
                ? new(double.NaN, double.NaN)
                : Simulated.Share(
                    1 + resampled.Count(distances => statistic(distances) >= statistic(observed)),
                    1 + resampled.Length
                )
        );
}
