namespace Overstress;

/// <summary>
/// The second number in the name of each <see cref="SeededRandom"/> stream that the Bayesian methods use. They are
/// negative because a study names its streams by its cells, which count from 0.
/// </summary>
internal static class BayesStreams
{
    public const long PriorDraws = -2;
    public const long Chains = -3;
    public const long Predictions = -4;
}
