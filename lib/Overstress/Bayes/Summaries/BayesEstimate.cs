namespace Overstress;

/// <summary>A Bayes estimate under some loss.</summary>
/// <param name="Value">The estimate, with its Monte Carlo error.</param>
/// <param name="ParetoShape">
/// The tail of the terms that were averaged. Above 0.7 their mean is unreliable, and from 1 it is infinite.
/// </param>
/// <param name="Warning">Why the estimate is not to be trusted; otherwise null.</param>
public sealed record BayesEstimate(Simulated Value, double ParetoShape, string? Warning)
{
    /// <inheritdoc/>
    public override string ToString() => Warning is null ? $"{Value}" : $"{Value}. WARNING: {Warning}";
}
