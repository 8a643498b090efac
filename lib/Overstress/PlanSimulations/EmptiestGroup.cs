namespace Overstress;

/// <summary>Names the group that most often leaves a test without an estimate, and says how to mend it.</summary>
internal static class EmptiestGroup
{
    /// <summary>Null unless a group shows no failure often enough to explain half the tests with no estimate.</summary>
    public static string? Advice(PlanSimulation simulation)
    {
        var truth = simulation.Truth;
        var groups = simulation.Plan.Groups;
        var chances = groups
            .Select(group => NoEstimateChance.OfNoFailure(group.Scheme, truth.OnTest(group.Stress)))
            .ToArray();
        var chance = chances.Max();
        if (groups.Count == 1 || double.IsNaN(chance) || 2 * chance < simulation.ChanceOfNoEstimate.Value)
        {
            return null;
        }

        var emptiest = groups[Array.IndexOf(chances, chance)];
        var stress = PlanWording.Describe(emptiest.Stress, truth.Model.Acceleration);
        var remedies = CanRaise(simulation, emptiest.Stress)
            ? "more units, more time or a higher stress"
            : "more units or more time";
        return $"The group at {stress}, with {PlanWording.Units(emptiest.Scheme.Units)}, has no failure in "
            + $"{SimulationWarnings.Percent(chance)} of tests. Give that group {remedies}. If a search shares out the "
            + "units, set leastFailures, or it may give any more to the other groups.";
    }

    private static bool CanRaise(PlanSimulation simulation, Stress stress)
    {
        var highest = simulation.Plan.Groups.Max(group => group.Stress);
        var hasLink = simulation.Truth.Model.Acceleration.Links.Count > 0;
        return hasLink && stress < highest;
    }
}
