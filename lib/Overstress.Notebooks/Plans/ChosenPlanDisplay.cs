using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>How a chosen plan and its simulation are shown.</summary>
internal static class ChosenPlanDisplay
{
    private const double LeastChanceShown = 0.001;

    public static IDisplay Show(ChosenPlan plan)
    {
        List<IDisplay> parts = [Sheet(plan)];
        if (plan.Scenarios.Count > 0)
        {
            parts.Add(Scenarios(plan));
        }

        parts.AddRange(plan.Warnings.Select(AsWarning));
        return Stacked.Of(parts);
    }

    /// <summary>What to do in the laboratory, and what that promises.</summary>
    public static IDisplay Sheet(ChosenPlan plan)
    {
        string[] headers =
        [
            "Stress",
            "Units",
            "What to do",
            "Expected|failures",
            "Expected|duration",
            "Chance of no failure",
        ];
        var groups = Table
            .Of(Invariant($"A plan of {plan.Units} units"), headers, plan.Groups.Select(group => Row(plan, group)))
            .Format("F1", "Expected|failures")
            .Format("S4", "Expected|duration");
        if (plan.Problem.TimeUnit is { Length: > 0 } unit)
        {
            groups = groups.Note($"Times and lives are in {unit}.");
        }

        List<IDisplay> parts = [groups];
        if (plan.Schedule.Count > 0)
        {
            parts.Add(Steps(plan));
        }

        parts.Add(Sentence.Of($"{plan.DescribePromise()}"));
        return Stacked.Of(parts);
    }

    public static Table Scenarios(ChosenPlan plan)
    {
        var rows = plan.Scenarios.Select(scenario =>
            (object?[])[scenario.Name, scenario.StandardErrorOfLog, Chance(scenario.ChanceOfNoEstimate)]
        );
        return Table
            .Of("The plan at other values", ["Values", "Standard error of log", "Chance of no estimate"], rows)
            .Format("S3", "Standard error of log");
    }

    public static IDisplay Show(PlanSimulation simulation) =>
        Stacked.Of([Figures(simulation), .. simulation.Warnings.Select(AsWarning)]);

    /// <summary>The simulation beside the prediction.</summary>
    public static IDisplay Figures(PlanSimulation simulation)
    {
        var exactChance = simulation.IsChanceExact ? Chance(simulation.ChanceOfNoEstimate.Value) : null;
        if (simulation.Replications == 0)
        {
            return exactChance is null
                ? Sentence.Of($"No tests were simulated.")
                : Sentence.Of($"No tests were simulated. The exact chance of no estimate is {exactChance}.");
        }

        var level = Sentence.Text($"{100 * simulation.Level}%");
        var factor = Shown.Of(simulation.PredictedPrecision, simulation.PredictedPrecision < 1.1 ? "S5" : "S3");
        var standardError = Shown.Of(simulation.PredictedStandardErrorOfLog, "S3");
        List<object?[]> rows =
        [
            ["Tests with no estimate", exactChance, NoEstimate(simulation)],
            [$"Tests with an estimate within a factor of {factor.Text}", level, Share(simulation.ShareWithinPrecision)],
            ["Standard deviation of the log estimate*", standardError, Figure(simulation.StandardDeviationOfLog)],
            ["Bias of the log estimate*", 0, Figure(simulation.BiasOfLog)],
            [$"Factor that holds {level} of the estimates*", factor, Figure(simulation.Precision)],
            ["Log-Wald intervals that hold the truth*", level, Share(simulation.Coverage)],
        ];
        if (double.IsNaN(simulation.PredictedStandardErrorOfLog))
        {
            // A scheme that follows a rule has no prediction, and so no promise to keep.
            rows.RemoveAt(1);
            rows.ForEach(row => row[1] = null);
        }

        var caption = Sentence.Text($"Estimating {simulation.Target} in {simulation.Replications} simulated tests");
        var exactness = simulation.IsChanceExact ? " The predicted chance of no estimate is exact." : "";
        return Table
            .Of(caption, ["Figure", "Predicted", "Simulated"], rows)
            .Note(
                $"* Of the {simulation.LogErrors.Count} tests with an estimate. After ± is the Monte Carlo error. "
                    + $"The seed is {simulation.Seed}.{exactness}"
            );
    }

    private static object?[] Row(ChosenPlan plan, PlannedGroup group)
    {
        object?[] outlook =
            group.Units == 0
                ? [null, null, null]
                : [group.ExpectedFailures, group.ExpectedDuration, Chance(plan.ChanceOfNoFailure(group))];
        return [plan.Describe(group), group.Units, ChosenPlan.Instructions(group), .. outlook];
    }

    private static Table Steps(ChosenPlan plan)
    {
        var rows = plan.Schedule.Select(step =>
            (object?[])[plan.Describe(step.Stress), step.From, step.To ?? (object)"the end", step.ExpectedFailures]
        );
        return Table
            .Of("The steps", ["Stress", "From", "To", "Expected failures"], rows)
            .Format("F1", "Expected failures");
    }

    private static Shown? Chance(double? chance) =>
        chance switch
        {
            null => null,
            0 => new Shown("0", Value: 0),
            < LeastChanceShown => new Shown("<0.1%", chance),
            _ => Shown.Of(chance, "P1"),
        };

    private static Shown? NoEstimate(PlanSimulation simulation) =>
        simulation.ShareWithNoEstimate.Value == 0
            ? new Shown(Invariant($"0 of {simulation.Replications}"), Value: 0)
            : Share(simulation.ShareWithNoEstimate);

    private static Shown? Share(Simulated share) => double.IsNaN(share.Value) ? null : Shown.Of(share, "±P1");

    private static Shown? Figure(Simulated figure) => double.IsNaN(figure.Value) ? null : Shown.Of(figure, "±");

    private static Warning AsWarning(string text) => Warning.Of($"{text}");
}
