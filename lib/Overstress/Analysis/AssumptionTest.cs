using MathNet.Numerics;

namespace Overstress;

/// <summary>A likelihood-ratio test of one assumption, against a model that does without it.</summary>
/// <param name="Assumption">What is tested.</param>
/// <param name="Statistic">Twice the gain in log-likelihood.</param>
/// <param name="DegreesOfFreedom">The parameters that the gain cost.</param>
public sealed record AssumptionTest(string Assumption, double Statistic, int DegreesOfFreedom)
{
    /// <summary>
    /// From the chi-square approximation, which is somewhat too small when a level has only a few failures.
    /// </summary>
    public double PValue => SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2);
}
