namespace Overstress;

public sealed partial class TestPlan
{
    /// <summary>The life of a unit in each group.</summary>
    internal LifeDistribution[] Lives(ModelPoint truth) =>
        Array.ConvertAll(groups, group => truth.OnTest(group.Stress));
}
