namespace Overstress;

/// <summary>
/// The posterior of one quantity. Every figure carries a Monte Carlo error that allows for the chains' autocorrelation.
/// </summary>
public sealed class PosteriorMargin
{
    /// <summary>The errors of a shortest interval come from this many batches of the draws.</summary>
    private const int Batches = 10;

    /// <summary>The delta method takes its slope over the standard error divided by this.</summary>
    private const double StepsPerError = 1e3;

    private readonly PosteriorDraws source;
    private readonly Func<string?> conflictWarning;

    // The quantity at every draw: on its unconstrained scale, and in its own units.
    private readonly double[] unconstrained;
    private readonly double[] values;

    private double[]? sorted;
    private Diagnostics? diagnostics;

    /// <summary>A study asks for the same interval beside the estimate under each loss.</summary>
    private Limits? lastLimits;

    internal PosteriorMargin(
        PosteriorDraws source,
        Quantity quantity,
        double[] unconstrained,
        Func<string?> conflictWarning
    )
    {
        this.source = source;
        this.conflictWarning = conflictWarning;
        this.unconstrained = unconstrained;
        values = quantity.Range.Constrain(unconstrained);
        Quantity = quantity;
    }

    /// <summary>The quantity.</summary>
    public Quantity Quantity { get; }

    /// <summary>The draws, chain after chain.</summary>
    public IReadOnlyList<double> Draws => values.AsReadOnly();

    /// <summary>The draws of each chain.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Chains => [.. values.Chunk(source.Sampler.Draws)];

    /// <summary>R-hat and the effective sample sizes, of the logarithm if the quantity is positive.</summary>
    public Diagnostics Diagnostics => diagnostics ??= Diagnostics.Of(unconstrained, ChainCount);

    /// <summary>
    /// Why these draws cannot be trusted; null if the diagnostics are good, or the quantity is fixed.
    /// </summary>
    public string? Warning
    {
        get
        {
            if (Diagnostics.AreGood || IsFixed())
            {
                return null;
            }

            return Invariant($"The chains have not explored {Quantity}: {Diagnostics}. ")
                + Invariant($"R-hat should be below {Diagnostics.RHatLimit} ")
                + Invariant($"and both sizes above {Diagnostics.LeastEss}. ")
                + Remedy();
        }
    }

    /// <summary>The warning of a conflict between prior and data, for where this quantity is shown alone.</summary>
    public string? ConflictWarning => conflictWarning();

    /// <summary>The median.</summary>
    public Simulated Median => Quantile(0.5);

    /// <summary>
    /// The mean. Under a wide prior it may be set by a tail that no chain visits: <see cref="Estimate"/> checks for
    /// that.
    /// </summary>
    public Simulated Mean => ChainMean(values);

    /// <summary>The mean of the logarithm, which is steady where the plain mean is not.</summary>
    public Simulated MeanOfLog
    {
        get
        {
            var logs = Quantity.Range == QuantityRange.Positive ? unconstrained : Array.ConvertAll(values, Math.Log);
            return ChainMean(logs);
        }
    }

    /// <summary>The standard deviation.</summary>
    public Simulated StandardDeviation
    {
        get
        {
            var mean = Simulated.MeanOf(values).Value;
            var variance = ChainMean(Array.ConvertAll(values, value => (value - mean) * (value - mean)));
            var sd = Math.Sqrt(variance.Value);

            // By the delta method, the error of √v is that of v over 2 √v.
            return new Simulated(sd, variance.Error / (2 * sd));
        }
    }

    private double[] Sorted => sorted ??= Sorting.Sorted(values);

    private int ChainCount => source.Sampler.Chains;

    /// <summary>The value with this much of the posterior below it.</summary>
    public Simulated Quantile(double probability)
    {
        PriorMargin.RequireQuantileAt(probability);
        var quantile = QuantileValue(probability);
        var isBelow = Array.ConvertAll(values, value => value <= quantile ? 1.0 : 0);
        var effectiveSize = SplitChains.Of(isBelow, ChainCount).EffectiveSize();
        return Simulated.QuantileOf(Sorted, probability, effectiveSize);
    }

    /// <summary>The posterior probability that the quantity exceeds a value.</summary>
    public Simulated ChanceAbove(double value)
    {
        var chance = ChainMean(Array.ConvertAll(values, draw => draw > value ? 1.0 : 0));
        if (chance.Error != 0 || IsFixed())
        {
            return chance;
        }

        // Every draw is on one side, which does not make the chance certain.
        var effectiveSize = SplitChains.Of(unconstrained, ChainCount).EffectiveSize();
        return chance with { Error = 1 / (effectiveSize + 1) };
    }

    /// <summary>The credible interval that leaves the same probability on each side.</summary>
    public SimulatedInterval EqualTailedInterval(double level = 0.95)
    {
        var tail = Interval.TailProbability(level);
        return new SimulatedInterval(Quantile(tail), Quantile(1 - tail));
    }

    /// <summary>
    /// The shortest credible interval, which has the highest density if there is one mode. It depends on the scale of
    /// the quantity. Its ends are much noisier than quantiles, so their errors come from ten batches of the draws.
    /// </summary>
    public SimulatedInterval HighestDensityInterval(double level = 0.95)
    {
        var shortest = ShortestInterval(Sorted, level);

        var batchSize = Math.Max(values.Length / Batches, 1);
        var fullBatches = values.Chunk(batchSize).Where(batch => batch.Length == batchSize);
        var byBatch = fullBatches.Select(batch => ShortestInterval(Sorting.Sorted(batch), level)).ToArray();
        var lowerError = ErrorOfEnd(Array.ConvertAll(byBatch, interval => interval.Lower));
        var upperError = ErrorOfEnd(Array.ConvertAll(byBatch, interval => interval.Upper));

        return new SimulatedInterval(
            new Simulated(shortest.Lower, lowerError),
            new Simulated(shortest.Upper, upperError)
        );
    }

    /// <summary>
    /// The estimate that minimises a loss, with a warning if the expectation behind it seems to be infinite.
    /// </summary>
    public BayesEstimate Estimate(Loss loss)
    {
        var (terms, logScale) = loss.Terms(Quantity, values);
        var mean = ChainMean(terms);
        var estimate = loss.EstimateFrom(mean.Value, logScale);

        // The delta method, with the slope taken numerically.
        var step = 1 / StepsPerError * mean.Error;
        var nearbyEstimate = loss.EstimateFrom(mean.Value + step, logScale);
        var error = Math.Abs(nearbyEstimate - estimate) * StepsPerError;

        var paretoShape = ParetoTail.Shape(Array.ConvertAll(terms, Math.Abs));
        var warning = paretoShape > ParetoTail.Limit ? HeavyTailWarning(loss, paretoShape) : null;
        return new BayesEstimate(new Simulated(estimate, error), paretoShape, warning);
    }

    /// <summary>How this posterior moves when the prior or the likelihood is raised to a power.</summary>
    public PowerScaling PowerScaling() => new(Quantity, unconstrained, source.LogPriors(), source.LogLikelihoods());

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Quantity}: median {Median}, 95% interval {EqualTailedInterval().Limits}; {Diagnostics}";

    /// <summary>
    /// The estimate and the equal-tailed interval without their errors, which is all that a study keeps. With no loss,
    /// the estimate is the median.
    /// </summary>
    internal (double Estimate, Interval? Interval) EstimateAndInterval(Loss? loss, double level)
    {
        var estimate = loss?.EstimateOf(Quantity, values) ?? QuantileValue(0.5);
        var known = lastLimits;
        if (known?.Level != level)
        {
            known = new Limits(level, EqualTailedLimits(level));
            lastLimits = known;
        }

        return (estimate, known.Interval);
    }

    private static Interval ShortestInterval(double[] sorted, double level)
    {
        var coverage = 1 - 2 * Interval.TailProbability(level);
        var span = Math.Min((int)(coverage * sorted.Length), sorted.Length - 1);
        var first = Enumerable.Range(0, sorted.Length - span).MinBy(i => sorted[i + span] - sorted[i]);
        return new Interval(sorted[first], sorted[first + span]);
    }

    // The ends of a shortest interval settle as the cube root of the draws, not the square root. So with B batches the
    // error is sd / B^(1/3), which is the standard error of their mean times B^(1/6).
    private static double ErrorOfEnd(double[] endByBatch) =>
        Simulated.MeanOf(endByBatch).Error * Math.Pow(endByBatch.Length, 1.0 / 6);

    /// <summary>
    /// Whether the draws are constant because the model holds the quantity, not because a chain is stuck.
    /// </summary>
    private bool IsFixed()
    {
        var isConstant = Sorted[0] == Sorted[^1];
        var chainsMoved = source.Acceptance > 0;
        var isSampled = source.Prior.Margins.Any(margin => margin.Quantity == Quantity);
        return isConstant && chainsMoved && !isSampled;
    }

    private string Remedy()
    {
        if (!source.Prior.IsProper)
        {
            return "If there is no posterior, more draws cannot help. Use a proper prior.";
        }

        return source.Sampler.IsOneAtATime
            ? "Take more draws, or use the default sampler."
            : "Use a firmer prior, or in C# a sampler with more draws.";
    }

    private string HeavyTailWarning(Loss loss, double paretoShape) =>
        Invariant($"The {loss} estimate of {Quantity} rests on a few extreme draws ")
        + Invariant($"(Pareto k = {paretoShape:F2}; 1 or more means an infinite expectation). ")
        + "Give the median, or the mean of the logarithm.";

    private Interval EqualTailedLimits(double level)
    {
        // A quantile lies between two neighbouring draws, so only those up to there need their places.
        var tail = Interval.TailProbability(level);
        var ordered = sorted ?? Sorting.SortedAtEnds(values, count: (int)(tail * (values.Length + 1)) + 2);
        return new Interval(Simulated.QuantileOf(ordered, tail).Value, Simulated.QuantileOf(ordered, 1 - tail).Value);
    }

    private double QuantileValue(double probability) => Simulated.QuantileOf(Sorted, probability).Value;

    private Simulated ChainMean(double[] draws) => Diagnostics.Mean(draws, ChainCount);

    private sealed record Limits(double Level, Interval Interval);
}
