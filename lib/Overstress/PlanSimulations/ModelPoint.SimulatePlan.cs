namespace Overstress;

public sealed partial class ModelPoint
{
    /// <summary>
    /// Runs and fits the planned test many times, if this model is true, to show what it will really give.
    /// </summary>
    /// <param name="plan">The test.</param>
    /// <param name="target">The quantity to estimate. Its errors are measured on the log scale.</param>
    /// <param name="level">The confidence level of the precision and the intervals.</param>
    /// <param name="seed">The same seed gives the same tests, on any number of cores.</param>
    /// <param name="replications">
    /// How many tests to simulate. By default, as many as take about a second, reckoned from the problem's size.
    /// </param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidInputException">
    /// The model has no such quantity, or the level or the number of replications is impossible.
    /// </exception>
    public PlanSimulation SimulatePlan(
        TestPlan plan,
        Quantity target,
        double level = 0.95,
        long seed = 1,
        int? replications = null,
        CancellationToken cancellation = default
    ) => new(this, plan, target, level, seed, replications, cancellation);

    /// <summary>
    /// The exact chance that the planned test gives no maximum likelihood estimate. It is null where there is no closed
    /// form, as under steps or inspections; <see cref="SimulatePlan"/> then estimates it.
    /// </summary>
    public double? ChanceOfNoEstimate(TestPlan plan) => NoEstimateChance.Of(this, plan);
}
