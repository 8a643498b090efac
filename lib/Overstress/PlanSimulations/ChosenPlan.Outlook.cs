namespace Overstress;

public sealed partial class ChosenPlan
{
    /// <summary>
    /// What to know before using the plan, short of simulating it: that it cannot check the link, or is not proved
    /// best.
    /// </summary>
    public IReadOnlyList<string> Warnings => PlanWarnings.Of(this);

    /// <summary>
    /// The steps of a step-stress test, with the failures expected in each; empty at constant stress.
    /// </summary>
    public IReadOnlyList<PlannedStep> Schedule => PlannedStep.Of(this);

    /// <summary>
    /// How the plan fares if the central values are wrong: at each corner of the ranges, or at three telling draws of a
    /// posterior. It is empty if the planning values are one point.
    /// </summary>
    public IReadOnlyList<PlanScenario> Scenarios => field ??= PlanScenario.Of(this);

    /// <summary>Runs and fits the test many times at the planning values, to show what it will really give.</summary>
    /// <param name="seed">The same seed gives the same tests, on any number of cores.</param>
    /// <param name="replications">By default, as many as take about a second, reckoned from the problem's size.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public PlanSimulation Simulate(long seed = 1, int? replications = null, CancellationToken cancellation = default) =>
        new(Truth, Plan, Target, Problem.Level, seed, replications, cancellation) { TimeUnit = Problem.TimeUnit };

    /// <summary>The chance that one of the plan's groups ends with no failure.</summary>
    public double ChanceOfNoFailure(PlannedGroup group) =>
        group.Scheme is null ? 1 : NoEstimateChance.OfNoFailure(group.Scheme, Truth.OnTest(group.Stress));

    /// <summary>How to run one of the plan's groups, in words: when to inspect, to remove units and to stop.</summary>
    public static string Instructions(PlannedGroup group) => PlanWording.Instructions(group);

    /// <summary>A stress with its unit, to the digits that a laboratory can set.</summary>
    public string Describe(Stress stress) => PlanWording.Describe(stress, Truth.Model.Acceleration);

    /// <summary>The stress of one of the plan's groups; or that it has steps, or no stress of its own.</summary>
    public string Describe(PlannedGroup group) =>
        Truth.Model.Acceleration switch
        {
            { Steps: not null } => "in steps",
            { Parameters.Length: 0 } => "as in use",
            _ => Describe(group.Stress),
        };

    /// <summary>The large-sample precision, with any cost and robustness, in a few sentences.</summary>
    public string DescribePromise() => PlanWording.Promise(this);

    /// <summary>The model, the planning values, and how the plan was found, in a few sentences.</summary>
    public string DescribeBasis() => PlanWording.Basis(this);
}
