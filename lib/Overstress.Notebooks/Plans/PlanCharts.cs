namespace Overstress.Notebooks;

/// <summary>
/// Charts of a planned test. The <i>precision</i> in them is the factor within which the estimate should fall. Where a
/// chart cannot be drawn, a sentence says why.
/// </summary>
public static class PlanCharts
{
    /// <summary>Where groups differ this much in length, a linear axis would hide the shortest.</summary>
    private const double RatioForLogTime = 15;

    /// <summary>A group that waits for failures is drawn until it expects this share of them.</summary>
    private const double ShareOfFailuresDrawn = 0.995;

    private const int MostStretches = 40;

    /// <summary>The failures that each group is expected to have had, over time.</summary>
    public static Chart Failures(ChosenPlan plan)
    {
        var groups = plan.Groups.Where(group => group.Units > 0).ToArray();
        var ends = Array.ConvertAll(groups, EndOf);
        var isLog = ends.Max() > RatioForLogTime * ends.Min();
        var start = isLog ? ends.Min() / 50 : 0;
        var title = TimeLabel.Of("Time", plan.Problem.TimeUnit);
        var chart = Chart.Of("Expected failures over time", isLog ? Axis.Log(title) : title, "Failures so far");
        foreach (var (group, end) in groups.Zip(ends))
        {
            var name = groups.Length > 1 ? $"{group.Units} units at {plan.Describe(group)}" : "";
            double FailuresBy(double time) => time > 0 ? group.ExpectedFailuresBy(time) : 0;

            chart = group.Inspections is { } times
                ? chart.Steps(name, [start, .. times], [0, .. times.Select(FailuresBy)])
                : chart.Curve(name, FailuresBy, start, end);
        }

        return chart.Each(plan.Schedule.Skip(1), (all, step) =>
            all.VerticalLine(step.From, $"to {plan.Describe(step.Stress)}")
        );
    }

    /// <summary>
    /// The life-stress lines fitted to the first few simulated tests, about the true line. For one sample, it draws the
    /// share failed over time.
    /// </summary>
    public static IDisplay LifeStress(PlanSimulation simulation, int tests = 50) =>
        SimulationCharts.LifeStress(simulation, tests);

    /// <summary>
    /// A histogram of the simulated errors, under the normal curve that large-sample theory predicts.
    /// </summary>
    public static IDisplay Estimates(PlanSimulation simulation) => SimulationCharts.Estimates(simulation);

    /// <summary>
    /// The precision as the lowest stress moves and all else is kept; of two stresses, a panel for each.
    /// </summary>
    public static IDisplay PrecisionByLowStress(ChosenPlan plan) => new PrecisionCharts(plan).ByLowStress();

    /// <summary>The precision of a step-stress test as each change of stress moves and the others are kept.</summary>
    public static IDisplay PrecisionByStepTime(ChosenPlan plan) => new PrecisionCharts(plan).ByStepTime();

    /// <summary>
    /// The precision with fewer or more units in the same shares. Given the plan's simulation, it adds that, and
    /// shorter ones at other sizes.
    /// </summary>
    public static Chart PrecisionByUnits(ChosenPlan plan, PlanSimulation? simulation = null) =>
        new PrecisionCharts(plan).ByUnits(simulation);

    private static double EndOf(PlannedGroup group)
    {
        // A group whose units all fail long before its stop is drawn like one that has no stop.
        var stop = group.StopTime ?? group.Inspections?[^1] ?? double.PositiveInfinity;
        if (group.Inspections is not null || group.ExpectedDuration > stop / 2)
        {
            return stop;
        }

        // A long tail of lives puts the mean duration far out, so the end is sought from well before it.
        var wanted = ShareOfFailuresDrawn * group.ExpectedFailures;
        var mean = double.IsFinite(group.ExpectedDuration) ? group.ExpectedDuration : 1;
        var end = mean / 4;
        for (var stretch = 0; stretch < MostStretches && group.ExpectedFailuresBy(end) < wanted; stretch++)
        {
            end *= 1.25;
        }

        return Math.Min(end, stop);
    }
}
