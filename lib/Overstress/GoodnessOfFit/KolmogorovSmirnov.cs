namespace Overstress;

/// <summary>
/// The modified Kolmogorov-Smirnov test of fit for progressively censored samples (Pakyari and Balakrishnan 2012), at
/// each stress of a test. Its p-values come from a parametric bootstrap that refits the whole model to every resample.
/// </summary>
public sealed class KolmogorovSmirnov
{
    private const int LeastResamples = 2;

    /// <summary>The distances of every resample are kept in memory.</summary>
    private const int MostResamples = 10_000_000;

    private readonly Stress[] stresses;

    /// <summary>The distance at each stress, in the data.</summary>
    private readonly double[] observed;

    /// <summary>The distances at each stress, in each resample that could be used.</summary>
    private readonly double[][] resampled;

    private KolmogorovSmirnov(Stress[] stresses, double[] observed, Resample[] resamples)
    {
        this.stresses = stresses;
        this.observed = observed;
        Resamples = resamples.Length;

        var usable = Array.FindAll(resamples, resample => resample.IsUsable);
        resampled = Array.ConvertAll(usable, resample => resample.Distances!);
        AtLimit = usable.Count(resample => resample.IsAtLimit);

        var unusable = Array.FindAll(resamples, resample => !resample.IsUsable);
        Unusable = UnusableSamples.Count(Array.ConvertAll(unusable, resample => resample.Status));
    }

    /// <summary>The number of resamples drawn.</summary>
    public int Resamples { get; }

    /// <summary>The resamples that had no maximum, and were measured against their limiting model.</summary>
    public int AtLimit { get; }

    /// <summary>The resamples with neither an estimate nor a limiting model. The p-values leave them out.</summary>
    public UnusableSamples Unusable { get; }

    /// <summary>The largest distance at any stress, with its p-value: one test of the whole model.</summary>
    public (double Distance, Simulated PValue) Overall => WithPValue(distances => distances.Max());

    /// <summary>The distance at one stress, with its p-value.</summary>
    public (double Distance, Simulated PValue) At(Stress stress)
    {
        var level = Array.IndexOf(stresses, stress);
        if (level < 0)
        {
            throw new InvalidInputException(
                $"The test has no units at the stress {stress}. Choose one of: {string.Join(", ", stresses)}."
            );
        }

        return WithPValue(distances => distances[level]);
    }

    /// <summary>
    /// At each stress, in rising order, the largest gap between the model's chance of failing by each failure time and
    /// the steps that the scheme expects, which are the means of progressively censored uniform order statistics.
    /// </summary>
    /// <exception cref="InvalidInputException">The test is not progressively Type-II censored.</exception>
    public static double[] Distances(ModelPoint point, LifeTest test)
    {
        List<double> distances = [];
        foreach (var (group, level) in ProgressivePlanOf(test).Groups.Zip(test.Levels))
        {
            var life = point.OnTest(group.Stress);
            distances.Add(Distance(life, (ProgressiveScheme)group.Scheme, level));
        }

        return [.. distances];
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        List<string> lines = [];
        foreach (var stress in stresses)
        {
            var (distance, pValue) = At(stress);
            lines.Add(Invariant($"At {stress}: distance {distance:F4}, p = {pValue}"));
        }

        lines.Add($"{Resamples} resamples, {AtLimit} at a limiting model; unusable: {Unusable}.");
        return string.Join('\n', lines);
    }

    /// <summary>Measures the data, and as many tests simulated from the fit under the same plan.</summary>
    internal static KolmogorovSmirnov Of(Fit fit, int resamples, long seed, CancellationToken cancellation)
    {
        if (resamples is < LeastResamples or > MostResamples)
        {
            throw new InvalidInputException(
                $"A bootstrap cannot use {resamples} resamples. Give from 2 to 10 million; 1000 is usual."
            );
        }

        var plan = ProgressivePlanOf(fit.Test);
        var fitted = fit.OrLimit.Point;
        var observed = Distances(fitted, fit.Test);

        var lives = plan.Lives(fitted);
        var measured = new Resample[resamples];
        Cores.For(resamples, SimulateAndMeasure, cancellation);
        return new KolmogorovSmirnov([.. fit.Test.Stresses], observed, measured);

        void SimulateAndMeasure(int index)
        {
            var random = new SeededRandom(seed, RandomStreams.GoodnessOfFit, index);
            measured[index] = Measure(fit, plan.Simulate(lives, random));
        }
    }

    private static Resample Measure(Fit fit, LifeTest test)
    {
        // A cold start on the family itself, even where the data gave its limit, treats a resample just as the data
        // were.
        var refit = fit.Model.FitBy(fit.Estimator, test);
        var unusable = new Resample(Distances: null, refit.Status, IsAtLimit: refit.Limit is not null);
        if (refit.OrLimit.Status != FitStatus.Estimated)
        {
            return unusable;
        }

        var distances = Distances(refit.OrLimit.Point, refit.Test);
        return distances.Any(double.IsNaN) ? unusable : unusable with { Distances = distances };
    }

    private static TestPlan ProgressivePlanOf(LifeTest test)
    {
        if (test.Plan is null || !test.Plan.Groups.All(group => group.Scheme is ProgressiveScheme))
        {
            throw new InvalidInputException(
                "The modified Kolmogorov-Smirnov test needs a complete, Type-II or progressive sample, "
                    + "in which survivors leave only at failures. "
                    + "If it is one, give the data a 'removed' column. Otherwise judge the fit by a probability plot."
            );
        }

        return test.Plan;
    }

    // D = the greatest, at any failure i, of max(R(tᵢ) − Eᵢ, Eᵢ₋₁ − R(tᵢ)). R is the fitted reliability of a
    // group of k units, and Eᵢ is what the scheme expects of it: E₀ = 1, and with n at risk, Eᵢ = Eᵢ₋₁ n / (n + k).
    private static double Distance(LifeDistribution life, ProgressiveScheme scheme, StressLevel level)
    {
        var distance = 0.0;
        var expectedBefore = 1.0;
        foreach (var (logTime, atRisk) in OrderedLogFailureTimes(level).Zip(scheme.AtRisk))
        {
            // A group of k units first fails at k times the hazard of one.
            var fitted = Math.Exp(-scheme.GroupSize * life.CumulativeHazard(Math.Exp(logTime)));
            var expectedAfter = expectedBefore * atRisk / (atRisk + scheme.GroupSize);
            var gap = Math.Max(fitted - expectedAfter, expectedBefore - fitted);
            distance = Math.Max(distance, gap);
            expectedBefore = expectedAfter;
        }

        return distance;
    }

    /// <summary>One for each failure, so tied failures repeat their time.</summary>
    private static IEnumerable<double> OrderedLogFailureTimes(StressLevel level) =>
        Enumerable
            .Range(0, level.Count)
            .SelectMany(row => Enumerable.Repeat(level.LogTimes[row], (int)level.Failed[row]))
            .Order();

    /// <summary>A statistic of the data's distances, and the share of resamples in which it is as large.</summary>
    private (double Distance, Simulated PValue) WithPValue(Func<double[], double> statistic)
    {
        var distance = statistic(observed);
        if (resampled.Length == 0)
        {
            return (distance, new Simulated(double.NaN, double.NaN));
        }

        // The data count as one more resample, so a p-value is never 0 (Davison and Hinkley 1997).
        var asLarge = resampled.Count(distances => statistic(distances) >= distance);
        return (distance, Simulated.Share(1 + asLarge, 1 + resampled.Length));
    }

    /// <summary>What came of one simulated test.</summary>
    /// <param name="Distances">At each stress; null if they could not be measured.</param>
    /// <param name="Status">Of the refit of the family itself.</param>
    /// <param name="IsAtLimit">Whether the refit ran off to a limiting model.</param>
    private readonly record struct Resample(double[]? Distances, FitStatus Status, bool IsAtLimit)
    {
        public bool IsUsable => Distances is not null;
    }
}
