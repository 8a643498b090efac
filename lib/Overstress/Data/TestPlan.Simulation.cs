namespace Overstress;

public sealed partial class TestPlan
{
    /// <summary>Runs the plan once, given the life of the units in each of its groups.</summary>
    internal LifeTest Simulate(LifeDistribution[] lives, SeededRandom random)
    {
        var levels = new StressLevel[groups.Length];

        // Only random removals make the plan that was followed differ from this one, so the copy is made on demand.
        (Stress Stress, Scheme Scheme)[]? followedGroups = null;
        for (var i = 0; i < groups.Length; i++)
        {
            var (stress, scheme) = groups[i];
            var (level, followedScheme) = scheme.Simulate(lives[i], stress, random);
            levels[i] = level;
            if (followedScheme != scheme)
            {
                followedGroups ??= [.. groups];
                followedGroups[i] = (stress, followedScheme);
            }
        }

        var followedPlan = followedGroups is null ? this : new TestPlan(followedGroups);
        return new LifeTest(levels, followedPlan);
    }
}
