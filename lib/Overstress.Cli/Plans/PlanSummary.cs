using Overstress.Cli.Fitting;
using static System.FormattableString;

namespace Overstress.Cli.Plans;

/// <summary>
/// What <c>plan</c> prints for a person to read: what to do in the laboratory, and what it will give.
/// </summary>
internal static class PlanSummary
{
    private const int Digits = 3;
    private const int DigitsOfATime = 4;

    /// <summary>Longer instructions stand under the table, so that it fits a terminal.</summary>
    private const int LongestInstructionsInTable = 30;

    private const string Legend =
        "Failures and durations are expected values, and \"none fails\" is the chance that the group has no failure.";

    public static string Write(ChosenPlan plan, PlanSimulation simulation)
    {
        List<string> lines = [];
        if (plan.Problem.Title is { Length: > 0 } title)
        {
            lines.Add(title);
        }

        lines.AddRange(PlainText.Wrap(plan.DescribeBasis()));
        lines.AddRange(["", Invariant($"The plan: {plan.Units} units"), .. GroupLines(plan), .. StepLines(plan)]);
        lines.AddRange(["", .. PlainText.Wrap(plan.DescribePromise())]);
        lines.AddRange(SimulationSummary.Lines(simulation));
        lines.AddRange(ScenarioLines(plan));
        if (plan.Compromise is { } compromise)
        {
            lines.AddRange(["", Invariant($"A compromise that can check the link: {compromise.Units} units")]);
            lines.AddRange([.. GroupLines(compromise), .. StepLines(compromise)]);
            lines.AddRange(["", .. PlainText.Wrap(compromise.DescribePromise())]);
        }

        return string.Join('\n', lines);
    }

    private static List<string> GroupLines(ChosenPlan plan)
    {
        const int InstructionsColumn = 3;
        List<string[]> rows =
        [
            ["Group", "Stress", "Units", "What to do", "Failures", "None fails", "Duration"],
        ];
        foreach (var (index, group) in plan.Groups.Index())
        {
            string[] outlook = group.Units == 0 ? ["", "", ""] : Outlook(plan, group);
            var number = Invariant($"{index + 1}");
            var units = Invariant($"{group.Units}");
            rows.Add([number, plan.Describe(group), units, ChosenPlan.Instructions(group), .. outlook]);
        }

        List<string> notes = [];
        if (rows.Exists(row => row[InstructionsColumn].Length > LongestInstructionsInTable))
        {
            notes.AddRange(rows.Skip(1).Select(row => $"Group {row[0]}: {row[InstructionsColumn]}."));
            rows = rows.ConvertAll(row => row.Where((_, column) => column != InstructionsColumn).ToArray());
        }

        var timeUnit = plan.Problem.TimeUnit is { Length: > 0 } named ? named : "the unit of the planning values";
        notes.Add($"{Legend} Times and lives are in {timeUnit}.");
        return [.. PlainText.Table(rows), .. notes.SelectMany(PlainText.Wrap)];
    }

    private static string[] Outlook(ChosenPlan plan, PlannedGroup group) =>
        [
            Invariant($"{group.ExpectedFailures:F1}"),
            SimulationSummary.Percent(plan.ChanceOfNoFailure(group)),
            Time(group.ExpectedDuration),
        ];

    private static List<string> StepLines(ChosenPlan plan)
    {
        if (plan.Schedule.Count == 0)
        {
            return [];
        }

        List<string[]> rows =
        [
            ["Step", "Stress", "From", "To", "Failures"],
        ];
        foreach (var (index, step) in plan.Schedule.Index())
        {
            var to = step.To is { } time ? Time(time) : "the end";
            var failures = Invariant($"{step.ExpectedFailures:F1}");
            rows.Add([Invariant($"{index + 1}"), plan.Describe(step.Stress), Time(step.From), to, failures]);
        }

        return ["", .. PlainText.Table(rows)];
    }

    private static List<string> ScenarioLines(ChosenPlan plan)
    {
        if (plan.Scenarios.Count == 0)
        {
            return [];
        }

        List<string[]> rows =
        [
            ["Values", "Standard error of log", "No estimate"],
        ];
        foreach (var scenario in plan.Scenarios)
        {
            var chance = scenario.ChanceOfNoEstimate is { } known ? SimulationSummary.Percent(known) : "not known";
            rows.Add([scenario.Name, Rounding.Significant(scenario.StandardErrorOfLog, Digits), chance]);
        }

        return ["", "If the central values are wrong", .. PlainText.Table(rows)];
    }

    private static string Time(double time) => Rounding.Significant(time, DigitsOfATime);
}
