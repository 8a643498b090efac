namespace Overstress;

/// <summary>
/// The sensitivity of one quantity to raising the prior or the likelihood to a power (Kallioinen, Paananen, Bürkner and
/// Vehtari 2024). Beliefs are scaled as densities of the logarithm where they are about a positive quantity, so each
/// widens about its centre.
/// </summary>
public sealed class PowerScaling
{
    /// <summary>From this sensitivity, Kallioinen and others call a posterior sensitive.</summary>
    private const double Threshold = 0.05;

    /// <summary>The data dominate only if the posterior is this many times as sensitive to them.</summary>
    private const double Dominance = 2;

    /// <summary>A sensitivity is a slope at the power 1, measured between this power and its reciprocal.</summary>
    private const double NearbyPower = 1.01;

    private readonly QuantityRange range;

    // The draws in the order of the quantity: its unconstrained value, the log prior and the log-likelihood.
    private readonly double[] sorted;
    private readonly double[] logPriors;
    private readonly double[] logLikelihoods;

    internal PowerScaling(Quantity quantity, double[] unconstrained, double[] logPriors, double[] logLikelihoods)
    {
        var order = Sorting.Order(unconstrained);
        double[] InOrder(double[] values) => Array.ConvertAll(order, i => values[i]);

        range = quantity.Range;
        sorted = InOrder(unconstrained);
        this.logPriors = InOrder(logPriors);
        this.logLikelihoods = InOrder(logLikelihoods);
        PriorSensitivity = Sensitivity(PriorWeights);
        LikelihoodSensitivity = Sensitivity(LikelihoodWeights);
    }

    /// <summary>
    /// How far the posterior moves for each doubling of the prior's power. From 0.05 it counts as sensitive.
    /// </summary>
    public double PriorSensitivity { get; }

    /// <summary>The same for the likelihood.</summary>
    public double LikelihoodSensitivity { get; }

    /// <summary>
    /// The heaviest tail among the four sets of weights behind the two figures. Above 0.7 they are unreliable.
    /// </summary>
    public double ParetoShape
    {
        get
        {
            double[][] weightSets =
            [
                PriorWeights(NearbyPower),
                PriorWeights(1 / NearbyPower),
                LikelihoodWeights(NearbyPower),
                LikelihoodWeights(1 / NearbyPower),
            ];
            return weightSets.Max(ParetoTail.Shape);
        }
    }

    /// <summary>The reading of the two figures.</summary>
    public SensitivityFinding Finding
    {
        get
        {
            if (IsHeld)
            {
                return SensitivityFinding.Held;
            }

            if (PriorSensitivity < Threshold)
            {
                var dataDominate = LikelihoodSensitivity > Dominance * PriorSensitivity;
                return dataDominate ? SensitivityFinding.DataDominate : SensitivityFinding.Balanced;
            }

            return LikelihoodSensitivity < Threshold
                ? SensitivityFinding.WeakData
                : SensitivityFinding.PossibleConflict;
        }
    }

    private bool IsHeld => sorted[0] == sorted[^1];

    /// <summary>The posterior with the prior and the likelihood raised to these powers.</summary>
    public Reweighted At(double priorPower = 1, double likelihoodPower = 1, double level = 0.95)
    {
        if (!(priorPower > 0 && likelihoodPower > 0))
        {
            throw new InvalidInputException(
                Invariant($"The powers {priorPower} and {likelihoodPower} must both be above 0. ")
                    + "Try values from 0.8 to 1.25."
            );
        }

        var weights = Weights(priorPower, likelihoodPower);
        var tail = Interval.TailProbability(level);
        var median = WeightedQuantile(weights, 0.5);
        var interval = new Interval(WeightedQuantile(weights, tail), WeightedQuantile(weights, 1 - tail));
        return new Reweighted(median, interval, ParetoTail.Shape(weights));
    }

    // p log₂(2p / (p + q)) + q log₂(2q / (p + q)), where 0 log 0 = 0. Only q can be 0.
    private static double Divergence(double p, double q)
    {
        var pTerm = p * Math.Log2(2 * p / (p + q));
        var qTerm = q > 0 ? q * Math.Log2(2 * q / (p + q)) : 0;
        return pTerm + qTerm;
    }

    /// <summary>The distance that the posterior moves for each unit of log₂ power, averaged over both ways.</summary>
    private double Sensitivity(Func<double, double[]> weightsAtPower)
    {
        if (IsHeld)
        {
            return 0;
        }

        var whenStronger = JensenShannonDistance(weightsAtPower(NearbyPower));
        var whenWeaker = JensenShannonDistance(weightsAtPower(1 / NearbyPower));
        return (whenStronger + whenWeaker) / (2 * Math.Log2(NearbyPower));
    }

    private double[] PriorWeights(double power) => Weights(priorPower: power, likelihoodPower: 1);

    private double[] LikelihoodWeights(double power) => Weights(priorPower: 1, likelihoodPower: power);

    /// <summary>Weights ∝ prior^(priorPower − 1) · likelihood^(likelihoodPower − 1), which sum to 1.</summary>
    private double[] Weights(double priorPower, double likelihoodPower)
    {
        // The array holds the log weights until it is exponentiated in place.
        var weights = new double[sorted.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = (priorPower - 1) * logPriors[i] + (likelihoodPower - 1) * logLikelihoods[i];
        }

        LaneMath.Exp(weights, -weights.Max());
        var total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>The first draw at which the weights add up to the probability.</summary>
    private double WeightedQuantile(double[] weights, double probability)
    {
        var i = 0;
        var cumulative = weights[0];
        while (cumulative < probability && i < sorted.Length - 1)
        {
            i++;
            cumulative += weights[i];
        }

        return range.Constrain(sorted[i]);
    }

    /// <summary>
    /// The cumulative Jensen-Shannon distance, √(∫ divergence(P, Q) / ∫ (P + Q)), between the distribution functions P
    /// of the draws and Q of the weighted draws. The survival functions give another value; this is the larger.
    /// </summary>
    private double JensenShannonDistance(double[] weights)
    {
        var cdfDivergence = 0.0;
        var cdfBound = 0.0;
        var survivalDivergence = 0.0;
        var survivalBound = 0.0;
        var q = 0.0;
        for (var i = 0; i < sorted.Length - 1; i++)
        {
            var p = (i + 1.0) / sorted.Length;
            q += weights[i];
            var width = sorted[i + 1] - sorted[i];
            cdfDivergence += width * Divergence(p, q);
            cdfBound += width * (p + q);
            survivalDivergence += width * Divergence(1 - p, 1 - q);
            survivalBound += width * (2 - p - q);
        }

        return Math.Sqrt(Math.Max(cdfDivergence / cdfBound, survivalDivergence / survivalBound));
    }
}
