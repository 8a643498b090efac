namespace Overstress;

/// <summary>
/// The second number in the name of each method's <see cref="SeededRandom"/> streams, so that methods given one seed
/// are independent. They are negative because a study names its streams by its cells, which count from 0. A seed must
/// give the same samples in every release, so none of them may change.
/// </summary>
internal static class RandomStreams
{
    public const long Bootstrap = -1;
    public const long PriorDraws = -2;
    public const long Chains = -3;
    public const long Predictions = -4;
    public const long GoodnessOfFit = -5;
    public const long ModelChecks = -6;
    public const long CommonToCells = -7;
    public const long WideDraws = -8;
    public const long AnswerBeforeData = -9;
    public const long PlanSimulation = -17;
}
