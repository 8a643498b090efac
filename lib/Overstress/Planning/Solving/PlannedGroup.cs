namespace Overstress;

/// <summary>One group of a chosen plan, and what to expect of it at the central planning values.</summary>
public sealed class PlannedGroup
{
    private readonly LifeDistribution life;

    private PlannedGroup(Stress stress, Scheme? scheme, LifeDistribution life)
    {
        Stress = stress;
        Scheme = scheme;
        this.life = life;
    }

    /// <summary>Its stress. Under steps, it is only a label.</summary>
    public Stress Stress { get; }

    /// <summary>How it is tested; null if it has no units.</summary>
    public Scheme? Scheme { get; }

    /// <summary>The units put on test, which may be 0.</summary>
    public int Units => Scheme?.Units ?? 0;

    /// <summary>The failures expected by its end.</summary>
    public double ExpectedFailures { get; private init; }

    /// <summary>
    /// The expected time until it is stopped, or has no unit left; infinite if that time has no mean.
    /// </summary>
    public double ExpectedDuration { get; private init; }

    /// <summary>When it is stopped; null unless at a set time.</summary>
    public double? StopTime { get; private init; }

    /// <summary>When it is looked at; null if its failures are timed.</summary>
    public IReadOnlyList<double>? Inspections { get; private init; }

    /// <summary>The failures at which it ends; null unless it ends at a set number.</summary>
    public int? Failures => (Scheme as ProgressiveScheme)?.Failures ?? (Scheme as BinomialScheme)?.Failures;

    /// <summary>
    /// The units removed at each failure, or at each inspection but the last; null if there is no such list.
    /// </summary>
    public IReadOnlyList<int>? Removals =>
        (Scheme as ProgressiveScheme)?.Removals ?? (Scheme as InspectionScheme)?.Removals;

    /// <summary>
    /// The share of the working units removed at each inspection but the last; null if there is none.
    /// </summary>
    public IReadOnlyList<double>? Shares => (Scheme as InspectionScheme)?.Shares;

    /// <summary>The chance of each removal; null unless the removals are binomial.</summary>
    public double? RemovalProbability => (Scheme as BinomialScheme)?.Probability;

    /// <summary>
    /// The size of the sets that leave at their first failure, which the removals then count; otherwise 1.
    /// </summary>
    public int GroupSize => (Scheme as ProgressiveScheme)?.GroupSize ?? 1;

    /// <summary>The failures expected by a time, whether or not anyone has yet looked.</summary>
    public double ExpectedFailuresBy(double time) => Scheme is null ? 0 : SchemeCourse.FailuresBy(Scheme, life, time);

    /// <inheritdoc/>
    public override string ToString() => $"at {Stress}: {Scheme?.ToString() ?? "no units"}";

    /// <summary>A group of any plan.</summary>
    internal static PlannedGroup Of(Stress stress, Scheme scheme, LifeDistribution life)
    {
        var setFailures = (scheme as ProgressiveScheme)?.Failures ?? (scheme as BinomialScheme)?.Failures;
        return new PlannedGroup(stress, scheme, life)
        {
            ExpectedFailures = setFailures ?? SchemeCourse.FailuresBy(scheme, life, double.PositiveInfinity),
            ExpectedDuration = SchemeCourse.Duration(scheme, life),
            StopTime = (scheme as TypeIScheme)?.StopTime,
            Inspections = (scheme as InspectionScheme)?.Times,
        };
    }

    /// <summary>The groups that a search ended on, with the very figures that it held against the limits.</summary>
    internal static PlannedGroup[] AllOf(Solution solution)
    {
        var layout = solution.LayoutFor(Criterion.At(solution.Problem.Target, solution.Problem.Values.Centre))!;
        return [.. layout.Groups.Zip(solution.Best.Allotments, Of)];
    }

    internal double CostUnder(Budget budget) => budget.CostOf(Units, ExpectedFailures, ExpectedDuration);

    private static PlannedGroup Of(GroupYields yields, Allotment allotment)
    {
        var isEmpty = allotment.Units == 0;
        return new PlannedGroup(
            yields.Stress,
            isEmpty ? null : yields.Options.SchemeOf(allotment, yields.StopTime),
            yields.Life
        )
        {
            ExpectedFailures = yields.Of(allotment).Failures,
            ExpectedDuration = isEmpty ? 0 : yields.Duration(allotment),
            StopTime = double.IsFinite(yields.StopTime) ? yields.StopTime : null,
            Inspections = yields.Options.Group.Inspections,
        };
    }
}
