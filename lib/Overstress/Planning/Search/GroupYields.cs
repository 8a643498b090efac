namespace Overstress;

/// <summary>What each allotment of one group yields, at one stress and stop time.</summary>
internal abstract class GroupYields(PlanJudge judge, int index, Settings settings)
{
    private List<(Allotment Allotment, Yield Yield)>? withinLimits;

    public GroupOptions Options { get; } = judge.Space.Groups[index];

    public Stress Stress { get; } = settings.Stresses[index];

    public double StopTime { get; } = settings.StopTimes[index];

    /// <summary>The life of a unit on test, at the central planning values.</summary>
    public LifeDistribution Life { get; } = settings.Apply(judge.Space.Centre).OnTest(settings.Stresses[index]);

    /// <summary>
    /// Every allotment that keeps the limits on one group, with its yield. Incomplete if effort runs out.
    /// </summary>
    public List<(Allotment Allotment, Yield Yield)> WithinLimits => withinLimits ??= ListWithinLimits();

    protected PlanJudge Judge => judge;

    /// <summary>The planning values of each scenario, with the steps.</summary>
    protected IEnumerable<ModelPoint> Scenarios => judge.Criterion.Scenarios.Select(settings.Apply);

    public Yield Of(Allotment allotment) => allotment.Units == 0 ? Yield.Nothing : OfRunning(allotment);

    /// <summary>The expected duration of an allotment that is not empty.</summary>
    public abstract double Duration(Allotment allotment);

    protected abstract Yield OfRunning(Allotment allotment);

    protected virtual IEnumerable<(Allotment Allotment, Yield Yield)> All() =>
        Options.All().Select(allotment => (allotment, Of(allotment)));

    protected double DurationIfNeeded(Allotment allotment) => judge.Limits.NeedDurations ? Duration(allotment) : 0;

    protected double Cost(Allotment allotment, double failures, double duration)
    {
        var units = (double)allotment.Units * Options.Group.GroupSize / Options.Fineness;
        return judge.Limits.Budget?.CostOf(units, failures, duration) ?? 0;
    }

    private List<(Allotment Allotment, Yield Yield)> ListWithinLimits()
    {
        var limits = judge.Limits;
        var list = new List<(Allotment, Yield)>();
        foreach (var (allotment, yield) in All().TakeWhile(_ => !judge.Effort.IsSpent))
        {
            if (limits.ExcessOfGroup(yield.Failures, yield.Duration) + limits.ExcessOfCost(yield.Cost) == 0)
            {
                list.Add((allotment, yield));
            }
        }

        return list;
    }
}
