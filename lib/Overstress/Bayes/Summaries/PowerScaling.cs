namespace Overstress;

/// <summary>What power-scaling says of a prior.</summary>
public enum SensitivityFinding
{
    /// <summary>The posterior hardly depends on the prior.</summary>
    DataDominate,

    /// <summary>It depends on the prior and hardly on the data.</summary>
    WeakData,

    /// <summary>It depends on both, which pull in different directions or are both needed.</summary>
    PossibleConflict,
}

/// <summary>The posterior under a power of the prior or the likelihood, found by reweighting the draws.</summary>
/// <param name="Median">The median.</param>
/// <param name="Interval">The equal-tailed interval.</param>
/// <param name="ParetoShape">The tail of the weights.</param>
public sealed record Reweighted(double Median, Interval Interval, double ParetoShape)
{
    /// <summary>False where a few draws take most of the weight: sample afresh instead.</summary>
    public bool IsReliable => !(ParetoShape > ParetoTail.Limit);
}

/// <summary>
/// The sensitivity of one quantity to raising the prior or the likelihood to a power (Kallioinen, Paananen, Bürkner and Vehtari
/// 2024). Beliefs are scaled as densities of the logarithm where they are about a positive quantity, so each widens about its centre.
/// </summary>
public sealed class PowerScaling
{
    private const double Threshold = 0.05,
        Nudge = 1.01;

    private readonly QuantityRange range;
    private readonly double[] sorted,
        logPriors,
        logLikelihoods;

    internal PowerScaling(Quantity quantity, double[] unconstrained, double[] logPriors, double[] logLikelihoods)
    {
        var order = Sorting.Order(unconstrained);
        double[] InOrder(double[] values) => Array.ConvertAll(order, i => values[i]);
        (range, sorted, this.logPriors, this.logLikelihoods) = (
            quantity.Range,
            InOrder(unconstrained),
            InOrder(logPriors),
            InOrder(logLikelihoods)
        );
        PriorSensitivity = (Distance(Weights(Nudge, 1)) + Distance(Weights(1 / Nudge, 1))) / (2 * Math.Log2(Nudge));
        LikelihoodSensitivity =
            (Distance(Weights(1, Nudge)) + Distance(Weights(1, 1 / Nudge))) / (2 * Math.Log2(Nudge));
    }

    /// <summary>How far the posterior moves for each doubling of the prior's power. From 0.05 it counts as sensitive.</summary>
    public double PriorSensitivity { get; }

    /// <summary>The same for the likelihood.</summary>
    public double LikelihoodSensitivity { get; }

    /// <summary>The heaviest tail among the four sets of weights behind the two figures. Above 0.7 they are unreliable.</summary>
    public double ParetoShape =>
        new[] { Weights(Nudge, 1), Weights(1 / Nudge, 1), Weights(1, Nudge), Weights(1, 1 / Nudge) }.Max(
            ParetoTail.Shape
        );

    /// <summary>The reading of the two figures.</summary>
    public SensitivityFinding Finding =>
        PriorSensitivity < Threshold ? SensitivityFinding.DataDominate
        : LikelihoodSensitivity < Threshold ? SensitivityFinding.WeakData
        : SensitivityFinding.PossibleConflict;

    /// <summary>The posterior with the prior and the likelihood raised to these powers.</summary>
    public Reweighted At(double priorPower = 1, double likelihoodPower = 1, double level = 0.95)
    {
        var weights =
            priorPower > 0 && likelihoodPower > 0
                ? Weights(priorPower, likelihoodPower)
                : throw new InvalidInputException(
                    Invariant(
                        $"The powers {priorPower} and {likelihoodPower} must both be above 0. Try values from 0.8 to 1.25."
                    )
                );
        double Quantile(double probability)
        {
            var (i, below) = (0, weights[0]);
            while (below < probability && i < sorted.Length - 1)
            {
                below += weights[++i];
            }

            return range.Constrain(sorted[i]);
        }

        return new(
            Quantile(0.5),
            new(Quantile(Interval.Tail(level)), Quantile(1 - Interval.Tail(level))),
            ParetoTail.Shape(weights)
        );
    }

    private double[] Weights(double priorPower, double likelihoodPower)
    {
        var weights = logPriors
            .Zip(logLikelihoods, (prior, likelihood) => (priorPower - 1) * prior + (likelihoodPower - 1) * likelihood)
            .ToArray();
        LaneMath.Exp(weights, -weights.Max());
        var total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>The cumulative Jensen-Shannon distance from the unweighted draws, the larger of its values from the two ends.</summary>
    private double Distance(double[] weights)
    {
        double below = 0,
            upward = 0,
            downward = 0,
            upwardBound = 0,
            downwardBound = 0;
        for (var i = 0; i < sorted.Length - 1; i++)
        {
            var (p, q, width) = ((i + 1.0) / sorted.Length, below += weights[i], sorted[i + 1] - sorted[i]);
            (upward, upwardBound) = (upward + width * Divergence(p, q), upwardBound + width * (p + q));
            (downward, downwardBound) = (
                downward + width * Divergence(1 - p, 1 - q),
                downwardBound + width * (2 - p - q)
            );
        }

        return Math.Sqrt(Math.Max(upward / upwardBound, downward / downwardBound));

        static double Divergence(double p, double q) =>
            p * Math.Log2(2 * p / (p + q)) + (q > 0 ? q * Math.Log2(2 * q / (p + q)) : 0);
    }
}
