using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>How censoring schemes and test plans are shown.</summary>
internal static class PlanDisplay
{
    /// <summary>A longer run of equal removals is abbreviated.</summary>
    private const int LongestRunWrittenOut = 3;

    public static Table Show(Scheme scheme) =>
        Table.Of("Censoring scheme", SchemeHeaders([scheme]), [SchemeCells(scheme)]);

    public static Table Show(TestPlan plan)
    {
        var hasNoStress = plan.Groups.Count == 1 && plan.Groups[0].Stress.Equals(default(Stress));
        if (hasNoStress)
        {
            return Show(plan.Groups[0].Scheme);
        }

        var rows = plan.Groups.Select(group => GroupRow(group.Stress, group.Scheme));
        var headers = SchemeHeaders(plan.Groups.Select(group => group.Scheme));
        return Table.Of(Invariant($"Test plan of {plan.Units} units"), ["Stress", .. headers], rows);
    }

    /// <summary>A plan in a few words, for a cell of a table.</summary>
    public static string Brief(TestPlan plan) =>
        plan.Groups.Count > 1
            ? Invariant($"{plan.Units} units at {plan.Groups.Count} stresses")
            : Invariant($"{plan.Units} units");

    /// <summary>What a bootstrap does with a plan.</summary>
    public static string Replaying(TestPlan plan) =>
        plan.Groups.All(group => group.Scheme is ProgressiveScheme) ? "replaying the removals" : "replaying the plan";

    private static object?[] GroupRow(Stress stress, Scheme scheme) => [$"{stress}", .. SchemeCells(scheme)];

    /// <summary>Under a rule, the failures and removals that take place need not be the planned ones.</summary>
    private static string[] SchemeHeaders(IEnumerable<Scheme> schemes)
    {
        var hasRule = schemes.Any(scheme => scheme is TimedScheme or InspectionScheme or RuleScheme);
        return hasRule ? ["Units", "Planned failures", "Rule"] : ["Units", "Failures", "Removals"];
    }

    private static object?[] SchemeCells(Scheme scheme) =>
        scheme switch
        {
            ProgressiveScheme progressive => [scheme.Units, progressive.Failures, Removals(progressive)],
            TimedScheme timed => [scheme.Units, timed.Planned.Failures, $"{Removals(timed.Planned)}, {timed.Change}"],
            InspectionScheme inspections => [scheme.Units, null, inspections.RuleInWords],
            _ => [scheme.Units, null, $"{scheme}"],
        };

    private static string Removals(ProgressiveScheme scheme)
    {
        var removals = $"R = ({string.Join(", ", Runs(scheme.Removals))})";
        return scheme.GroupSize > 1 ? Invariant($"groups of {scheme.GroupSize}: {removals}") : removals;
    }

    // As in the literature, 0×9 stands for nine zeros in a row.
    private static IEnumerable<string> Runs(IReadOnlyList<int> removals)
    {
        var start = 0;
        while (start < removals.Count)
        {
            var removed = removals[start];
            var length = removals.Skip(start).TakeWhile(next => next == removed).Count();
            if (length > LongestRunWrittenOut)
            {
                yield return Invariant($"{removed}×{length}");
            }
            else
            {
                yield return string.Join(", ", Enumerable.Repeat(removed, length));
            }

            start += length;
        }
    }
}
