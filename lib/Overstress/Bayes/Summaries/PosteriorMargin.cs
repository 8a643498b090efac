namespace Overstress;

/// <summary>The posterior of one quantity. Every figure carries a Monte Carlo error that allows for the chains' autocorrelation.</summary>
public sealed class PosteriorMargin
{
    private readonly Posterior posterior;
    private readonly double[] unconstrained,
        values;
    private double[]? sorted;
    private Diagnostics? diagnostics;

    internal PosteriorMargin(Posterior posterior, Quantity quantity, double[] unconstrained) =>
        (this.posterior, Quantity, this.unconstrained, values) = (
            posterior,
            quantity,
            unconstrained,
            quantity.Range.Constrain(unconstrained)
        );

    /// <summary>The quantity.</summary>
    public Quantity Quantity { get; }

    /// <summary>The draws, chain after chain.</summary>
    public IReadOnlyList<double> Draws => values.AsReadOnly();

    /// <summary>The draws of each chain.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Chains => [.. values.Chunk(posterior.Sampler.Draws)];

    /// <summary>R-hat and the effective sample sizes, of the logarithm if the quantity is positive.</summary>
    public Diagnostics Diagnostics => diagnostics ??= Diagnostics.Of(unconstrained, posterior.Sampler.Chains);

    /// <summary>Why these draws cannot be trusted; null if the diagnostics are good, or the quantity is fixed.</summary>
    public string? Warning =>
        Diagnostics.AreGood
        || (
            Sorted[0] == Sorted[^1]
            && posterior.Acceptance > 0
            && !posterior.Prior.Margins.Any(margin => margin.Quantity == Quantity)
        )
            ? null
            : Invariant(
                $"The chains have not explored {Quantity}: {Diagnostics}. R-hat should be below {Diagnostics.RHatLimit} and both sizes above {Diagnostics.LeastEss}. "
            )
                + (
                    posterior.Sampler.IsOneAtATime
                        ? "Take more draws, or use the default sampler."
                        : "Take more draws, or use a firmer prior."
                );

    /// <summary>The median.</summary>
    public Simulated Median => Quantile(0.5);

    /// <summary>The mean. Under a wide prior it may be set by a tail that no chain visits: <see cref="Estimate"/> checks for that.</summary>
    public Simulated Mean => ChainMean(values);

    /// <summary>The mean of the logarithm, which is steady where the plain mean is not.</summary>
    public Simulated MeanOfLog =>
        ChainMean(Quantity.Range == QuantityRange.Positive ? unconstrained : Array.ConvertAll(values, Math.Log));

    /// <summary>The standard deviation.</summary>
    public Simulated StandardDeviation
    {
        get
        {
            var mean = Simulated.MeanOf(values).Value;
            var variance = ChainMean(Array.ConvertAll(values, value => (value - mean) * (value - mean)));
            return new(Math.Sqrt(variance.Value), variance.Error / (2 * Math.Sqrt(variance.Value)));
        }
    }

    internal double[] Sorted => sorted ??= Sorting.Sorted(values);

    /// <summary>The value with this much of the posterior below it.</summary>
    public Simulated Quantile(double probability)
    {
        var quantile = probability is > 0 and < 1
            ? Simulated.QuantileOf(Sorted, probability).Value
            : throw new InvalidInputException(
                Invariant($"There is no quantile at {probability}. Give a probability between 0 and 1.")
            );
        return Simulated.QuantileOf(
            Sorted,
            probability,
            Diagnostics.EffectiveSize(
                Array.ConvertAll(values, value => value <= quantile ? 1.0 : 0),
                posterior.Sampler.Chains
            )
        );
    }

    /// <summary>The posterior probability that the quantity exceeds a value.</summary>
    public Simulated ChanceAbove(double value) => ChainMean(Array.ConvertAll(values, draw => draw > value ? 1.0 : 0));

    /// <summary>The credible interval that leaves the same probability on each side.</summary>
    public SimulatedInterval EqualTailedInterval(double level = 0.95) =>
        new(Quantile(Interval.Tail(level)), Quantile(1 - Interval.Tail(level)));

    /// <summary>
    /// The shortest credible interval, which has the highest density if there is one mode. It depends on the scale of the
    /// quantity. Its ends are much noisier than quantiles, so their errors come from ten batches of the draws.
    /// </summary>
    public SimulatedInterval HighestDensityInterval(double level = 0.95)
    {
        const int Batches = 10;
        var (whole, size) = (Shortest(Sorted, level), Math.Max(values.Length / Batches, 1));
        var batches = values
            .Chunk(size)
            .Where(batch => batch.Length == size)
            .Select(batch => Shortest(Sorting.Sorted(batch), level))
            .ToArray();

        // The ends of a shortest interval settle as the cube root of the draws, not the square root.
        double Error(Func<Interval, double> end) =>
            Simulated.Mean(batches.Select(end)).Error * Math.Pow(batches.Length, 1.0 / 6);
        return new(new(whole.Lower, Error(batch => batch.Lower)), new(whole.Upper, Error(batch => batch.Upper)));
    }

    /// <summary>The estimate that minimises a loss, with a warning if the expectation behind it seems to be infinite.</summary>
    public BayesEstimate Estimate(Loss loss)
    {
        var (terms, shift) = loss.Terms(Quantity, values);
        var (mean, tail) = (ChainMean(terms), ParetoTail.Shape(Array.ConvertAll(terms, Math.Abs)));
        var estimate = loss.Invert(mean.Value, shift);
        return new(
            new(estimate, Math.Abs(loss.Invert(mean.Value + 1e-3 * mean.Error, shift) - estimate) * 1e3),
            tail,
            !(tail > ParetoTail.Limit)
                ? null
                : Invariant(
                    $"The {loss} estimate of {Quantity} rests on a few extreme draws (Pareto k = {tail:F2}; 1 or more means an infinite expectation). Give the median, or the mean of the logarithm."
                )
        );
    }

    /// <summary>How this posterior moves when the prior or the likelihood is raised to a power.</summary>
    public PowerScaling PowerScaling() => new(Quantity, unconstrained, posterior.LogPriors, posterior.LogLikelihoods);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Quantity}: median {Median}, 95% interval {EqualTailedInterval().Limits}; {Diagnostics}";

    /// <summary>The estimate and the equal-tailed interval alone, which is all that a study keeps.</summary>
    internal (double Estimate, Interval? Interval) Answer(Loss? loss, double level)
    {
        double At(double probability) => Simulated.QuantileOf(Sorted, probability).Value;
        var interval = new Interval(At(Interval.Tail(level)), At(1 - Interval.Tail(level)));
        return loss?.Terms(Quantity, values) is var (terms, shift)
            ? (loss.Invert(terms.Sum() / terms.Length, shift), interval)
            : (At(0.5), interval);
    }

    private static Interval Shortest(double[] sorted, double level)
    {
        var span = Math.Min((int)((1 - 2 * Interval.Tail(level)) * sorted.Length), sorted.Length - 1);
        var first = Enumerable.Range(0, sorted.Length - span).MinBy(i => sorted[i + span] - sorted[i]);
        return new(sorted[first], sorted[first + span]);
    }

    private Simulated ChainMean(double[] draws) => Diagnostics.Mean(draws, posterior.Sampler.Chains);
}
