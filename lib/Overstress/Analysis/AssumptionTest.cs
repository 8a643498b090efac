using MathNet.Numerics;

namespace Overstress;

/// <summary>A likelihood-ratio test of one assumption, against a model that does without it.</summary>
/// <param name="Assumption">What is tested.</param>
/// <param name="Statistic">Twice the gain in log-likelihood.</param>
/// <param name="DegreesOfFreedom">The parameters that the gain cost.</param>
public sealed record AssumptionTest(string Assumption, double Statistic, int DegreesOfFreedom)
{
    /// <summary>The p-value to act on: the simulated one if there is one, and otherwise the chi-square one.</summary>
    public double PValue => SimulatedPValue?.Value ?? ChiSquarePValue;

    /// <summary>From the chi-square approximation, which is too small unless every level has many failures.</summary>
    public double ChiSquarePValue => SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2);

    /// <summary>
    /// From tests simulated with the assumption true, with its Monte Carlo error; null if none were simulated.
    /// </summary>
    public Simulated? SimulatedPValue { get; init; }

    /// <summary>The number of simulated tests behind <see cref="SimulatedPValue"/>.</summary>
    public int Simulations { get; init; }

    /// <summary>How <see cref="PValue"/> was found, in words that can follow it.</summary>
    public string Method =>
        SimulatedPValue is { } simulated
            ? Invariant($"from {Simulations} simulated tests, with Monte Carlo error {simulated.Error:0.000}")
            : "by the chi-square approximation, which is too small unless every level has many failures";
}
