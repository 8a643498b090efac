namespace Overstress;

/// <summary>How a plan fares at one set of the values that it was planned for.</summary>
/// <param name="Name">Which values these are.</param>
/// <param name="Truth">The values, for <see cref="ModelPoint.SimulatePlan"/>.</param>
/// <param name="StandardErrorOfLog">The large-sample standard error of the log of the target.</param>
/// <param name="ChanceOfNoEstimate">Null where it has no closed form.</param>
public sealed record PlanScenario(string Name, ModelPoint Truth, double StandardErrorOfLog, double? ChanceOfNoEstimate)
{
    internal static IReadOnlyList<PlanScenario> Of(ChosenPlan plan)
    {
        var values = plan.Problem.Values;
        if (values.Ranges is { } ranges)
        {
            var corners = ranges.Grid(points: 2);
            return corners.ConvertAll(corner => At(plan, ranges.Describe(corner), ranges.At(corner)));
        }

        if (values.Draws is not { } draws)
        {
            return [];
        }

        var ranked = draws.OrderBy(draw => StandardError(plan, WithPlannedSteps(plan, draw))).ToArray();
        var twentieth = ranked.Length / 20;
        return
        [
            At(plan, "a kind draw: 1 in 20 is better", ranked[twentieth]),
            At(plan, "the median draw", ranked[ranked.Length / 2]),
            At(plan, "an unkind draw: 1 in 20 is worse", ranked[ranked.Length - 1 - twentieth]),
        ];
    }

    private static PlanScenario At(ChosenPlan plan, string name, ModelPoint values)
    {
        var truth = WithPlannedSteps(plan, values);
        return new PlanScenario(name, truth, StandardError(plan, truth), truth.ChanceOfNoEstimate(plan.Plan));
    }

    private static ModelPoint WithPlannedSteps(ChosenPlan plan, ModelPoint values) =>
        new(plan.Truth.Model, values.Unconstrained);

    private static double StandardError(ChosenPlan plan, ModelPoint truth) =>
        Math.Sqrt(truth.ExpectedInformation(plan.Plan).VarianceOfLog(plan.Target));
}
