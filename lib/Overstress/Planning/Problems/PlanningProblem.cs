namespace Overstress;

/// <summary>
/// A test to be planned: what is believed, what is to be estimated, the groups and the limits. Whatever is left open is
/// searched for the least large-sample variance of the log of the target. Where the planning values are uncertain, the
/// limits on failures, duration and cost hold at their <see cref="PlanningValues.Centre"/>.
/// </summary>
public sealed partial record PlanningProblem
{
    /// <summary>A problem with these groups, and as yet no limits.</summary>
    public PlanningProblem(PlanningValues values, Quantity target, params IEnumerable<PlanGroup> groups)
    {
        Values = values;
        Target = target;
        Groups = [.. groups];
    }

    /// <summary>The model, with the values that it is believed to have.</summary>
    public PlanningValues Values { get; init; }

    /// <summary>The positive quantity that the test is to estimate.</summary>
    public Quantity Target { get; init; }

    /// <summary>The groups of units.</summary>
    public IReadOnlyList<PlanGroup> Groups { get; init; }

    /// <summary>A heading for the answer.</summary>
    public string? Title { get; init; }

    /// <summary>What its times are measured in, such as "days", for tables and charts to say.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The sum of the groups' units.</summary>
    public int? Units { get; init; }

    /// <summary>The least expected failures of every group. With it, no group is left empty.</summary>
    public double? LeastFailures { get; init; }

    /// <summary>The longest that any group may be expected to run.</summary>
    public double? Duration { get; init; }

    /// <summary>The limit on the expected cost.</summary>
    public Budget? Budget { get; init; }

    /// <summary>
    /// The factor, above 1, within which the target is wanted. The units are multiplied by the least whole number that
    /// reaches it. If no units are given at all, the least total is found.
    /// </summary>
    public double? Precision { get; init; }

    /// <summary>The confidence level of the precision.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>
    /// How to judge over uncertain values. Ranges need it; a posterior is averaged unless told otherwise.
    /// </summary>
    public Robustness? Robust { get; init; }

    /// <summary>When the stress changes; by default, as in the model's own steps.</summary>
    public IReadOnlyList<Choice>? StepTimes { get; init; }

    /// <summary>The stress before the first change, then after each; by default, as in the model's own steps.</summary>
    public IReadOnlyList<Choice>? StepStresses { get; init; }

    /// <summary>The second stress of each step, where the model has two.</summary>
    public IReadOnlyList<Choice>? SecondStepStresses { get; init; }

    internal LifeModel Model => Values.Centre.Model;

    internal Robustness? Judging => Robust ?? (Values.Draws is null ? null : Robustness.Average);

    /// <summary>The same problem with the model's own steps written out, wherever it does not replace them.</summary>
    internal PlanningProblem WithStepsWritten()
    {
        if (Model.Acceleration.Steps is not { } steps)
        {
            return this;
        }

        var hasSecond = steps.Stresses.Any(stress => stress.Second != 0) || Model.Acceleration.LinkCount == 2;
        return this with
        {
            StepTimes = StepTimes ?? [.. steps.ChangeTimes],
            StepStresses = StepStresses ?? [.. steps.Stresses.Select(stress => stress.First)],
            SecondStepStresses = SecondStepStresses ?? (hasSecond ? [.. steps.Stresses.Select(s => s.Second)] : null),
        };
    }

    /// <summary>The same problem with every count multiplied. If it has no counts, the multiple is its total.</summary>
    internal PlanningProblem Times(int multiple) =>
        this with
        {
            Groups = [.. Groups.Select(group => HasNoUnits ? group : group.Times(multiple))],
            Units = HasNoUnits ? multiple : Units * multiple,
        };

    /// <summary>The units that <see cref="Times"/> multiplies.</summary>
    internal double BaseUnits => HasNoUnits ? 1 : Units ?? Groups.Sum(group => group.OwnUnits?.To ?? 0);

    private bool HasNoUnits => Units is null && Groups.All(group => group.OwnUnits is null);
}
