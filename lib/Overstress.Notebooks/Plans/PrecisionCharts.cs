namespace Overstress.Notebooks;

/// <summary>Draws how the precision of a plan changes with one of its settings.</summary>
internal sealed class PrecisionCharts(ChosenPlan plan)
{
    private const string Predicted = "Predicted";
    private const string ThisPlan = "This plan";

    /// <summary>A curve is cut off where its standard error is this many times the plan's.</summary>
    private const double WorstRatioDrawn = 2.5;

    /// <summary>From this factor on, the axis of precision is logarithmic.</summary>
    private const double FactorForLogAxis = 4;

    /// <summary>The sizes drawn run from this many times smaller to this many times larger.</summary>
    private const double RangeOfSizes = 4;

    private static readonly double[] SizesSimulated = [1 / RangeOfSizes, 0.5, 2, RangeOfSizes];

    private readonly Acceleration acceleration = plan.Truth.Model.Acceleration;

    private IReadOnlyList<Stress> Tested =>
        acceleration.Steps?.Stresses ?? [.. plan.Plan.Groups.Select(group => group.Stress)];

    public IDisplay ByLowStress()
    {
        if (acceleration.Links.Count == 0)
        {
            return Sentence.Of($"The model has no link, so it says nothing of other stresses.");
        }

        const string Caption = "Precision against the low stress";
        var charts = StressView.Of(acceleration).Select(ByLowStress).ToArray();
        return charts.Length == 1 ? charts[0].Caption(Caption) : Chart.Panels(Caption, charts);
    }

    public IDisplay ByStepTime()
    {
        if (acceleration.Steps is not { } steps)
        {
            return Sentence.Of($"The plan has no steps.");
        }

        const string Caption = "Precision against the time of the step";
        var charts = steps.ChangeTimes.Select((_, change) => ByStepTime(steps, change)).ToArray();
        return charts.Length == 1 ? charts[0].Caption(Caption) : Chart.Panels(Caption, charts);
    }

    public Chart ByUnits(PlanSimulation? simulation)
    {
        // The variance falls as 1 / n, so the log of the precision falls as 1 / √n.
        double PrecisionWith(double units) => Math.Pow(plan.Precision, Math.Sqrt(plan.Units / units));

        var axis = Axis.Log("Units, in the same shares");
        var sizes = axis.Grid(Math.Max(plan.Units / RangeOfSizes, 1), plan.Units * RangeOfSizes, Chart.FewPoints);
        var chart = Chart
            .Of("Precision against the number of units", axis, PrecisionAxis(PrecisionWith(sizes[0])))
            .Line(Predicted, sizes, sizes.Select(PrecisionWith))
            .Points(ThisPlan, [plan.Units], [plan.Precision]);
        if (plan.Problem.Precision is { } wanted)
        {
            chart = chart.HorizontalLine(wanted, "wanted");
        }

        return simulation is null ? chart : WithSimulations(chart, simulation);
    }

    /// <summary>
    /// Where many tests give no estimate, the spread of the rest would flatter a size, so it is left out.
    /// </summary>
    private Chart WithSimulations(Chart chart, PlanSimulation own)
    {
        const double MostChanceOfNoEstimate = 0.05;
        const int FewestReplications = 100;
        List<PlanSimulation> simulations = [own];
        foreach (var size in SizesSimulated)
        {
            // Each costs about a quarter of the plan's own.
            var replications = (int)(own.Replications / (4 * Math.Max(size, 1)));
            if (replications >= FewestReplications && ResizedPlan.Of(plan, size) is { } resized)
            {
                simulations.Add(plan.Truth.SimulatePlan(resized, plan.Target, own.Level, own.Seed, replications));
            }
        }

        var sound = simulations.FindAll(each => each.ShareWithNoEstimate.Value <= MostChanceOfNoEstimate);
        if (sound.Count < simulations.Count)
        {
            chart = chart.Caption($"{chart.CaptionText}, simulated only where 95% of tests give an estimate");
        }

        var units = sound.Select(each => (double)each.Plan.Units);
        return sound.Count == 0 ? chart : chart.Points("Simulated", units, sound.Select(each => each.Precision));
    }

    /// <summary>The low stress is that nearest to use. All the groups or steps that have it move together.</summary>
    private Chart ByLowStress(StressView view)
    {
        var use = view.Of(acceleration.Use);
        var levels = Tested.Select(view.Of).Distinct().OrderBy(level => Math.Abs(level - use)).ToArray();
        var low = levels[0];
        Stress Moved(Stress stress, double to) => view.Of(stress) == low ? view.With(stress, to) : stress;

        double StandardErrorAt(double to)
        {
            if (acceleration.Steps is { } steps)
            {
                return Under(new StressSteps(steps.ChangeTimes, steps.Stresses.Select(stress => Moved(stress, to))));
            }

            // Two groups may come to share a stress, which one TestPlan cannot hold.
            var parts = plan.Plan.Groups.Select(group => new TestPlan((Moved(group.Stress, to), group.Scheme)));
            var information = parts.Select(plan.Truth.ExpectedInformation).Aggregate((sum, part) => sum + part);
            return Math.Sqrt(information.VarianceOfLog(plan.Target));
        }

        var axis = view.Axis($"Low {view.Name.ToLowerInvariant()}");

        // Beyond the next level, it would no longer be the low stress.
        double[] span = [use, .. levels.Take(2)];
        var (from, to) = (span.Min(), span.Max());
        var grid = from < to ? axis.Grid(from, to, Chart.FewPoints) : [];
        return Curve(view.Name, axis, grid, low, StandardErrorAt);
    }

    private Chart ByStepTime(StressSteps steps, int change)
    {
        var times = steps.ChangeTimes;
        var earliest = change > 0 ? times[change - 1] : 0;
        var latest = change + 1 < times.Count ? times[change + 1] : RangeOfSizes * times[change];

        double StandardErrorAt(double time) =>
            Under(new StressSteps(times.Select((other, i) => i == change ? time : other), steps.Stresses));

        // The times of the changes must rise, so the ends are left out.
        var title = $"Time of the change to {plan.Describe(steps.Stresses[change + 1])}";
        var axis = Axis.Linear(TimeLabel.Of(title, plan.Problem.TimeUnit));
        var grid = axis.Grid(earliest, latest, Chart.FewPoints)[1..^1];
        return Curve($"Change {change + 1}", axis, grid, times[change], StandardErrorAt);
    }

    private double Under(StressSteps steps)
    {
        var truth = new ModelPoint(plan.Truth.Model.Under(steps), plan.Truth.Unconstrained);
        return Math.Sqrt(truth.ExpectedInformation(plan.Plan).VarianceOfLog(plan.Target));
    }

    private Chart Curve(string caption, Axis axis, double[] grid, double chosen, Func<double, double> standardErrorAt)
    {
        double PrecisionAt(double setting)
        {
            var ratio = standardErrorAt(setting) / plan.StandardErrorOfLog;
            return ratio <= WorstRatioDrawn ? Math.Pow(plan.Precision, ratio) : double.NaN;
        }

        double[] settings = [.. grid.Append(chosen).Distinct().Order()];
        var precisions = Array.ConvertAll(settings, PrecisionAt);
        return Chart
            .Of(caption, axis.Around(settings), PrecisionAxis(precisions.Append(plan.Precision).Max()))
            .Line(Predicted, settings, precisions)
            .Points(ThisPlan, [chosen], [plan.Precision]);
    }

    private Axis PrecisionAxis(double worst)
    {
        var title = $"Precision of {plan.Target} (factor)";
        return worst >= FactorForLogAxis ? Axis.Log(title) : Axis.Linear(title);
    }
}
