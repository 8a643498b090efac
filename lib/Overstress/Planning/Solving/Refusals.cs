namespace Overstress;

/// <summary>Why a problem has no plan, with the remedy.</summary>
internal static class Refusals
{
    private const double EffortOfEach = Solution.FullEffort / 6;

    /// <summary>The error for a search that ended on no usable plan.</summary>
    public static InvalidInputException Of(Solution nearest)
    {
        var problem = nearest.Problem;
        var free = Limits.Of(problem) == Limits.None ? nearest : Solution.AtCentre(problem, Limits.None, EffortOfEach);
        if (!free.IsUsable)
        {
            return new InvalidInputException(WithoutLimits(free));
        }

        var limits = Clashing(problem, solution => solution.IsUsable);
        var kept = Limits.Of(limits);
        var units = problem.Units is { } total ? $"the {total} units" : "the units";
        var opening = nearest.IsComplete
            ? "No plan keeps"
            : "The search was too large to finish, and found no plan that keeps";
        var together = Names(kept).Count > 1 ? " together" : "";
        return new InvalidInputException(
            $"{opening} {Listed(limits)}{together}, with {units} and stresses allowed.{Nearest(limits)} "
                + "Ease a limit, or allow other units or stresses."
        );
    }

    public static InvalidInputException NothingToLearnAt(ModelPoint values) =>
        new(
            $"At the planning values ({values}) the plan cannot estimate the model: too few units would fail. "
                + "Narrow the planning values, or allow a longer or harder test."
        );

    /// <summary>The problem with only limits that clash: without any one of them, it could be met.</summary>
    public static PlanningProblem Clashing(PlanningProblem problem, Func<Solution, bool> isMet)
    {
        // The budget may also bound the units, so it is eased rather than dropped.
        Func<PlanningProblem, PlanningProblem>[] drops =
        [
            each => each with { LeastFailures = null },
            each => each with { Duration = null },
            each =>
                each.Units is null && each.Groups.Any(group => group.OwnUnits is null)
                    ? each
                    : each with
                    {
                        Budget = null,
                    },
        ];
        foreach (var drop in drops)
        {
            var fewer = drop(problem);
            var hasOthers = Limits.Of(fewer) != Limits.Of(problem) && Limits.Of(fewer) != Limits.None;
            if (hasOthers && IsRuledOut(Solution.AtCentre(fewer, Limits.Of(fewer), EffortOfEach)))
            {
                problem = fewer;
            }
        }

        return problem;

        bool IsRuledOut(Solution solution) => solution.IsComplete && !isMet(solution);
    }

    /// <summary>The problem's limits, by the names that a file gives them.</summary>
    public static string Listed(PlanningProblem problem) => string.Join(" and ", Names(Limits.Of(problem)));

    private static List<string> Names(Limits limits)
    {
        (string Name, double? Value)[] all =
        [
            ("leastFailures", limits.LeastFailures),
            ("duration", limits.Duration),
            ("budget", limits.Budget?.Total),
        ];
        return
        [
            .. all.Where(limit => limit.Value is not null).Select(limit => Invariant($"{limit.Name} {limit.Value}")),
        ];
    }

    private static string WithoutLimits(Solution solution)
    {
        var problem = solution.Problem;
        if (solution.Best.Merit == Merit.Worst)
        {
            return "No step times were found that rise. Give each a range that starts later than the one before.";
        }

        if (solution.Best.Merit.Excess >= PlanLayout.ExcessOfWrongUnit)
        {
            return $"The total of {problem.Units} units clashes with the groups' own units, steps and failures: "
                + "they cannot add up to it. Change the total, or what the groups allow.";
        }

        if (solution.Best.Merit.Excess > 0)
        {
            return "Two groups with units have the same stress. Join them, or give each a stress of its own.";
        }

        var names = string.Join(", ", problem.Model.FreeQuantities.Select(quantity => quantity.Name));
        var noPlan = solution.IsComplete ? "No plan that is allowed can" : "No plan was found that can";
        var subject = solution.Space.IsOpen ? noPlan : "The plan cannot";
        return $"{subject} estimate all of {names}: its information is singular. "
            + "Give it more stress levels, inspections, units or time, or fix a parameter.";
    }

    /// <summary>A sentence, after a space, on how the plan that comes nearest to the limits misses them.</summary>
    private static string Nearest(PlanningProblem problem)
    {
        var limits = Limits.Of(problem);
        var solution = Solution.AtCentre(problem, limits, EffortOfEach);
        var groups = PlannedGroup.AllOf(solution);
        var misses = new List<string>();
        foreach (var (index, group) in groups.Index())
        {
            if (group.ExpectedFailures < limits.LeastFailures)
            {
                misses.Add(Invariant($"{group.ExpectedFailures:G3} failures in group {index + 1}"));
            }

            if (group.ExpectedDuration > limits.Duration)
            {
                misses.Add(Invariant($"a duration of {group.ExpectedDuration:G6} in group {index + 1}"));
            }
        }

        if (limits.Budget is { } budget)
        {
            var cost = groups.Sum(group => group.CostUnder(budget));
            if (cost > budget.Total)
            {
                misses.Add(Invariant($"a cost of {cost:G6}"));
            }
        }

        return misses.Count == 0
            ? " Those that do cannot estimate the model."
            : $" The nearest expects {string.Join(", and ", misses)}.";
    }
}
