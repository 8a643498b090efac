using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>How censoring schemes and test plans are shown.</summary>
internal static class PlanDisplay
{
    /// <summary>A longer run of equal removals is abbreviated.</summary>
    private const int LongestRunWrittenOut = 3;

    private static readonly string[] SchemeHeaders = ["Units", "Failures", "Removals"];

    public static Table Show(Scheme scheme) => Table.Of("Censoring scheme", SchemeHeaders, [SchemeCells(scheme)]);

    public static Table Show(TestPlan plan)
    {
        var hasNoStress = plan.Groups.Count == 1 && plan.Groups[0].Stress.Equals(default(Stress));
        if (hasNoStress)
        {
            return Show(plan.Groups[0].Scheme);
        }

        var rows = plan.Groups.Select(group => GroupRow(group.Stress, group.Scheme));
        return Table.Of(Invariant($"Test plan of {plan.Units} units"), ["Stress", .. SchemeHeaders], rows);
    }

    /// <summary>A plan in a few words, for a cell of a table.</summary>
    public static string Brief(TestPlan plan) =>
        plan.Groups.Count > 1
            ? Invariant($"{plan.Units} units at {plan.Groups.Count} stresses")
            : Invariant($"{plan.Units} units");

    private static object?[] GroupRow(Stress stress, Scheme scheme) => [$"{stress}", .. SchemeCells(scheme)];

    private static object?[] SchemeCells(Scheme scheme)
    {
        if (scheme is not ProgressiveScheme progressive)
        {
            return [scheme.Units, null, $"{scheme}"];
        }

        var removals = $"R = ({string.Join(", ", Runs(progressive.Removals))})";
        if (progressive.GroupSize > 1)
        {
            removals = Invariant($"groups of {progressive.GroupSize}: {removals}");
        }

        return [scheme.Units, progressive.Failures, removals];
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
