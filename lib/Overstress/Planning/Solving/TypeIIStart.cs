namespace Overstress;

/// <summary>
/// The best plan that removes no unit early. Such plans are few enough to search well, so a search of any removals
/// starts from this one, and cannot do worse.
/// </summary>
internal static class TypeIIStart
{
    /// <summary>That plan, as one of the space; null if no removals are searched.</summary>
    public static Candidate? Find(
        PlanningProblem problem,
        PlanSpace space,
        Criterion criterion,
        Limits limits,
        double effort
    )
    {
        if (!problem.Groups.Any(group => group.AnyRemovals))
        {
            return null;
        }

        var plain = new PlanSpace(problem with { Groups = [.. space.Groups.Select(WithoutEarlyRemovals)] });
        var best = new PlanFinder(new PlanJudge(plain, criterion, limits, new Effort(effort))).Find();
        var allotments = space.Groups.Zip(best.Allotments, (group, own) => group.Allot(own.Units, own.Failures) ?? own);
        return best with { Allotments = [.. allotments] };
    }

    private static PlanGroup WithoutEarlyRemovals(GroupOptions options)
    {
        var group = options.Group;
        var anyFailures = Choice.Between(1, Math.Max(options.Units.Most, 1));
        return group.AnyRemovals ? group with { AnyRemovals = false, Failures = group.Failures ?? anyFailures } : group;
    }
}
