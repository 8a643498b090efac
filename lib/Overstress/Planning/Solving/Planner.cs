namespace Overstress;

/// <summary>Searches a problem whose units are not to be multiplied, judging it as it asks.</summary>
internal static class Planner
{
    /// <summary>The order of the rule for a mean, by the number of ranges: in the search, and for the answer.</summary>
    private static readonly int[] SearchOrders = [1, 12, 7, 4, 3, 3];
    private static readonly int[] FinalOrders = [1, 40, 20, 10, 6, 5];

    /// <summary>The best plan. If none keeps the limits, the one that comes nearest.</summary>
    /// <param name="problem">A checked problem.</param>
    /// <param name="effort">The most work for each search that it takes.</param>
    /// <param name="benchmarks">What efficiency is measured against, if not the problem's own best plans.</param>
    public static Solution Solve(
        PlanningProblem problem,
        double effort = Solution.FullEffort,
        BestVariances? benchmarks = null
    )
    {
        // The limits hold at the central values, so this also shows whether any plan keeps them.
        var atCentre = Solution.AtCentre(problem, Limits.Of(problem), effort);
        if (!atCentre.IsUsable)
        {
            return atCentre;
        }

        return problem.Judging switch
        {
            null => atCentre,
            Robustness.Average => OnAverage(atCentre, effort),
            _ => new WorstCase(problem, benchmarks ?? new BestVariances(problem)).Find(atCentre, effort / 2),
        };
    }

    private static Solution OnAverage(Solution atCentre, double effort)
    {
        var problem = atCentre.Problem;
        var criterion = new Criterion(problem.Target, MeanRule(problem.Values, SearchOrders), takesGreatest: false);
        var solution = Solution.Find(problem, criterion, Limits.Of(problem), effort, hint: atCentre.Best);
        var mean = 0.0;
        foreach (var (values, weight) in MeanRule(problem.Values, FinalOrders))
        {
            var variance = solution.VarianceAt(values);
            mean += double.IsFinite(variance) ? weight * variance : throw Refusals.NothingToLearnAt(values);
        }

        return solution with
        {
            Variance = mean,
        };
    }

    private static List<(ModelPoint Values, double Weight)> MeanRule(PlanningValues values, int[] orders)
    {
        if (values.Ranges is { } ranges)
        {
            return ranges.MeanRule(orders[ranges.Dimension]);
        }

        var points = values.Draws ?? [values.Centre];
        return [.. points.Select(point => (point, 1.0 / points.Count))];
    }
}
