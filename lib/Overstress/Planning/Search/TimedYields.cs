namespace Overstress;

/// <summary>
/// The yields of a group that does not count its failures: Type-I, inspected, or run until all have failed.
/// </summary>
internal sealed class TimedYields(PlanJudge judge, int index, Settings settings) : GroupYields(judge, index, settings)
{
    /// <summary>The work of one entry of an information matrix, and of one duration, each by quadrature.</summary>
    private const double WorkOfEntry = 3_000;
    private const double WorkOfDuration = 20_000;

    /// <summary>The work of following one unit through an inspection with removals.</summary>
    private const double WorkOfRemoval = 2_000;

    private Yield? ofOneUnit;
    private Dictionary<int, double>? durations;

    public override double Duration(Allotment allotment)
    {
        durations ??= [];
        var wholeUnits = (allotment.Units + Options.Fineness - 1) / Options.Fineness;
        if (!durations.TryGetValue(wholeUnits, out var duration))
        {
            duration = SchemeCourse.Duration(Options.SchemeOf(allotment, StopTime), Life);
            Judge.Effort.Spend(duration == StopTime ? 0 : WorkOfDuration);
            durations[wholeUnits] = duration;
        }

        return duration;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Yield OfRunning(Allotment allotment)
    {
        var isProportional = Options.Group.IsProportional;
        var basis = isProportional ? ofOneUnit ??= Compute(units: 1) : Compute(allotment.Units);
        var multiple = isProportional ? (double)allotment.Units / Options.Fineness : 1;
        var failures = multiple * basis.Failures;
        var duration = DurationIfNeeded(allotment);
        return new Yield(basis.Information, multiple, failures, duration, Cost(allotment, failures, duration));
    }

    /// <summary>The information and the failures. Only an inspected group has them for more than one unit.</summary>
    private Yield Compute(int units)
    {
        Judge.Effort.Spend(WorkOfEntry * Judge.Criterion.Length);
        var group = Options.Group;
        var inspected = group.Inspections is null
            ? null
            : Scheme.Inspections(units, group.Inspections, group.Removals, group.Shares);
        if (!group.IsProportional)
        {
            Judge.Effort.Spend(WorkOfRemoval * units * group.Inspections!.Count * Judge.Criterion.Scenarios.Length);
        }

        var information = new double[Judge.Criterion.Length];
        var filled = 0;
        foreach (var values in Scenarios)
        {
            var packed = inspected is null
                ? GridMoments.OfOneUnit(values, Stress, StopTime)
                : InspectionYield.Information(values, Stress, inspected);
            packed.CopyTo(information, filled);
            filled += packed.Length;
        }

        return new Yield(information, Multiple: 1, FailuresOf(inspected), Duration: 0, Cost: 0);
    }

    private double FailuresOf(InspectionScheme? inspected)
    {
        if (inspected is not null)
        {
            return InspectionYield.FailuresBy(inspected, Life, double.PositiveInfinity);
        }

        return double.IsFinite(StopTime) ? Life.FailureProbability(StopTime) : 1;
    }
}
