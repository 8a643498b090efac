using MathNet.Numerics;

namespace Overstress;

/// <summary>
/// Tests whether the stated beliefs and the data can both be right. A posterior is a compromise, and the statistic is
/// what the compromise costs both sides:
///
///     D = E[−2 ℓ + Σ z²] − E₀[−2 ℓ].
///
/// Here ℓ is the log-likelihood and z a quantity's distance from the centre of its belief, in standard deviations. E is
/// the mean over the posterior, and E₀ over the posterior under the weak prior. With a normal likelihood and k normal
/// beliefs, D is the squared distance of the estimate from its prior predictive mean, which is chi-square on k degrees.
/// It needs no maximum, and where the data say nothing of a belief, that belief adds only 1.
/// </summary>
/// <param name="Statistic">D.</param>
/// <param name="DegreesOfFreedom">k.</param>
internal sealed record ConflictTest(double Statistic, int DegreesOfFreedom)
{
    /// <summary>A mean under a belief is taken over this many of its quantiles.</summary>
    private const int Quantiles = 2000;

    public double PValue =>
        Statistic > 0 ? SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2) : 1;

    public bool FindsConflict => PValue < PriorConflict.Significance;

    public static ConflictTest Of(Posterior posterior, Posterior dataAlone)
    {
        var beliefs = posterior.Prior.Stated;
        var costToData = 2 * (dataAlone.MeanLogLikelihood - posterior.MeanLogLikelihood);
        var costToBeliefs = beliefs.Sum(belief => MeanSquaredDistance(belief, posterior));
        return new ConflictTest(costToData + costToBeliefs, beliefs.Count);
    }

    /// <summary>
    /// For a belief of any form, z² is read as 1 − 2 (log p − its mean under the belief). That is exact for a normal
    /// one, and has a mean of 1 under any.
    /// </summary>
    private static double MeanSquaredDistance(PriorMargin belief, Posterior posterior)
    {
        var underBelief = Enumerable
            .Range(0, Quantiles)
            .Select(i => belief.UnconstrainedQuantile((i + 0.5) / Quantiles));
        var underPosterior = posterior.UnconstrainedDraws(belief.Quantity);
        return 1 - 2 * (MeanLogDensity(underPosterior) - MeanLogDensity(underBelief));

        // Rounding can put a value just beyond the end of a belief that is cut off.
        double MeanLogDensity(IEnumerable<double> values) =>
            values.Select(belief.Unconstrained.LogDensity).Where(double.IsFinite).DefaultIfEmpty().Average();
    }
}
