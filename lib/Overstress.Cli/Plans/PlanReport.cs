using Overstress.Cli.Fitting;
using Overstress.Notebooks;

namespace Overstress.Cli.Plans;

/// <summary>
/// The page of <c>plan --report</c>. Nothing else in <c>plan</c> may touch the displays: they are slow to load.
/// </summary>
internal static class PlanReport
{
    public static string Write(string fileName, ChosenPlan plan, PlanSimulation simulation)
    {
        var title = plan.Problem.Title is { Length: > 0 } given ? given : fileName;
        string[] sections =
        [
            PlanSection(plan),
            ReportPage.Section("Warnings", AnalysisDisplay.Warnings([.. simulation.Warnings, .. plan.Warnings])),
            CompromiseSection(plan),
            FailuresSection(plan),
            SimulationSection(simulation),
            ScenarioSection(plan),
            ChangesSection(plan, simulation),
        ];
        return ReportPage.Write($"Test plan: {title}", sections);
    }

    private static string PlanSection(ChosenPlan plan) =>
        ReportPage.Section("The plan", Sentence.Of($"{plan.DescribeBasis()}"), ChosenPlanDisplay.Sheet(plan));

    private static string CompromiseSection(ChosenPlan plan) =>
        plan.Compromise is { } compromise
            ? ReportPage.Section("A compromise that can check the link", ChosenPlanDisplay.Sheet(compromise))
            : "";

    private static string FailuresSection(ChosenPlan plan) =>
        ReportPage.Section(
            "Failures to expect",
            Sentence.Of(
                $"Hold the running test against this chart. Far fewer failures than it shows mean that the planning "
                    + $"values were too gloomy, and that the test will be less precise, or take longer, than planned."
            ),
            PlanCharts.Failures(plan)
        );

    private static string SimulationSection(PlanSimulation simulation)
    {
        const string Heading = "What will really happen";
        var figures = ChosenPlanDisplay.Figures(simulation);
        if (simulation.Replications == 0)
        {
            return ReportPage.Section(Heading, figures);
        }

        var introduction = Sentence.Of(
            $"The prediction is that for a very large test. To check it, the plan was run many times on simulated "
                + $"units whose lives follow the planning values, and each test was fitted."
        );
        var lines = PlanCharts.LifeStress(simulation);
        return ReportPage.Section(Heading, introduction, figures, lines, PlanCharts.Estimates(simulation));
    }

    private static string ScenarioSection(ChosenPlan plan) =>
        plan.Scenarios.Count == 0
            ? ""
            : ReportPage.Section("If the central values are wrong", ChosenPlanDisplay.Scenarios(plan));

    private static string ChangesSection(ChosenPlan plan, PlanSimulation simulation)
    {
        var introduction = Sentence.Of(
            $"Each chart changes one thing and keeps the rest, at the planning values, whatever the limits on the "
                + $"problem. The **precision** is the factor within which the estimate should fall, so lower is better."
        );
        var byUnits = PlanCharts.PrecisionByUnits(plan, simulation.Replications > 0 ? simulation : null);
        var byStress = plan.Truth.Model.Acceleration.Links.Count > 0 ? PlanCharts.PrecisionByLowStress(plan) : null;
        var byTime = plan.Schedule.Count > 0 ? PlanCharts.PrecisionByStepTime(plan) : null;
        var waitsForFailures = plan.Groups.Any(group => group.Failures is not null);
        var caution = Sentence.Of($"A group that waits for failures gets them at any stress: a lower one costs time.");
        var stressNote = waitsForFailures && byStress is not null ? caution : null;
        return ReportPage.Section("What a change would do", introduction, byStress, stressNote, byTime, byUnits);
    }
}
