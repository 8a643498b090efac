namespace Overstress.Notebooks;

/// <summary>The same plan with fewer or more units, as nearly as whole numbers allow.</summary>
internal static class ResizedPlan
{
    /// <summary>Null if a group would vanish, or has removals, which have no one way to grow.</summary>
    public static TestPlan? Of(ChosenPlan plan, double size)
    {
        List<(Stress, Scheme)> groups = [];
        foreach (var (stress, scheme) in plan.Plan.Groups)
        {
            if (Resized(scheme, size) is not { } resized)
            {
                return null;
            }

            groups.Add((stress, resized));
        }

        return new TestPlan(groups);
    }

    private static Scheme? Resized(Scheme scheme, double size)
    {
        int Times(int count) => (int)Math.Round(size * count);

        var units = Times(scheme.Units);
        return scheme switch
        {
            _ when units == 0 => null,
            TypeIScheme timed => Scheme.TypeI(units, timed.StopTime),
            InspectionScheme { HasRemovals: false } inspected => Scheme.Inspections(units, inspected.Times),
            ProgressiveScheme counted when IsTypeII(counted) && Times(counted.Failures) > 0 => Scheme.TypeII(
                units,
                Times(counted.Failures)
            ),
            _ => null,
        };
    }

    private static bool IsTypeII(ProgressiveScheme scheme) =>
        scheme.GroupSize == 1 && scheme.Removals.SkipLast(1).All(removed => removed == 0);
}
