namespace Overstress;

/// <summary>What is doubtful about a plan, short of simulating it.</summary>
internal static class PlanWarnings
{
    private const string NotProvedBest =
        "The search was too large to finish, so this plan is the best that was found, and is not proved best. "
        + "For a search that tries everything, give the ranges coarser steps, or a range of failures in place of "
        + "any removals.";

    public static IReadOnlyList<string> Of(ChosenPlan plan)
    {
        List<string> warnings = [];
        if (ReversedStress.Find(plan.Truth, Tested(plan)) is { } stress)
        {
            var use = plan.Describe(plan.Truth.Model.Acceleration.Use);
            warnings.Add(
                $"At these planning values life rises with stress: units last longer at {plan.Describe(stress)} than "
                    + $"in use, at {use}. Check the values, and above all the sign of a slope."
            );
        }

        if (plan.Search == PlanSearch.Partial)
        {
            warnings.Add(NotProvedBest);
        }

        if (plan.HasOnlyTwoLevels)
        {
            warnings.Add(TwoLevels(plan));
        }
        else if (NoLevelToSpare(plan) is { } warning)
        {
            warnings.Add(warning);
        }

        var riskiest = plan.Scenarios.MaxBy(scenario => scenario.ChanceOfNoEstimate ?? 0);
        if (riskiest?.ChanceOfNoEstimate is { } chance and >= SimulationWarnings.NotableChance)
        {
            warnings.Add(
                $"At some of the planning values ({riskiest.Name}), this plan gives no estimate in "
                    + $"{SimulationWarnings.Percent(chance)} of tests. A simulation at the central values hides that."
            );
        }

        return warnings;
    }

    private static IEnumerable<Stress> Tested(ChosenPlan plan) =>
        plan.Steps?.Stresses ?? plan.Plan.Groups.Select(group => group.Stress);

    /// <summary>The same doubt about two steps, or about three combinations of two stresses.</summary>
    private static string? NoLevelToSpare(ChosenPlan plan)
    {
        var model = plan.Truth.Model;
        var links = model.Acceleration.Links;
        if (links.Count == 0 || Tested(plan).Distinct().Count() != links.Count + 1)
        {
            return null;
        }

        return links.Count == 1
            ? $"The steps have only two levels of stress, so the test cannot check the {links[0].Name} link: "
                + "any link fits two. A step at a third level would allow a check."
            : "The plan has only three combinations of stress, so it cannot check the two links, or whether the "
                + "stresses interact: the model fits any three. A fourth combination would allow a check.";
    }

    private static string TwoLevels(ChosenPlan plan)
    {
        var link = plan.Truth.Model.Acceleration.Links[0].Name;
        var doubt = $"The plan has only two levels of stress, so it cannot check the {link} link: any link fits two. ";
        if (plan.Compromise is not { } compromise)
        {
            return doubt + "A third level between them would allow a check.";
        }

        var levels = compromise.Plan.Groups.Select(group =>
            $"{PlanWording.Units(group.Scheme.Units)} at {plan.Describe(group.Stress)}"
        );
        return doubt + $"A compromise can, with {PlanWording.List(levels)}. {Price(compromise, plan)}";
    }

    /// <summary>What the compromise gives up, in the figure by which the plan was chosen.</summary>
    private static string Price(ChosenPlan compromise, ChosenPlan plan)
    {
        if (plan.Problem.Precision is not null && compromise.Units != plan.Units)
        {
            return Invariant($"It takes {compromise.Units} units, against the plan's {plan.Units}.");
        }

        if (plan.WorstEfficiency is { } efficiency)
        {
            return Invariant($"Its worst efficiency is {100 * compromise.WorstEfficiency:0.#}%, ")
                + Invariant($"against the plan's {100 * efficiency:0.#}%.");
        }

        if (plan.MeanVarianceOfLog is { } variance)
        {
            return Invariant($"Its mean variance is {compromise.MeanVarianceOfLog:G3}, ")
                + Invariant($"against the plan's {variance:G3}.");
        }

        var ratio = compromise.StandardErrorOfLog / plan.StandardErrorOfLog;
        var change = Invariant($"{100 * Math.Abs(ratio - 1):0.#}% {(ratio < 1 ? "smaller" : "larger")}");
        return $"Its standard error is {change}.";
    }
}
