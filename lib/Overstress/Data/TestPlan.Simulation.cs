namespace Overstress;

public sealed partial class TestPlan
{
    internal LifeTest Simulate(LifeDistribution[] lives, SeededRandom random)
    {
        var levels = new StressLevel[groups.Length];
        (Stress, Scheme)[]? settled = null;
        for (var i = 0; i < groups.Length; i++)
        {
            (levels[i], var followed) = groups[i].Scheme.Simulate(lives[i], groups[i].Stress, random);
            if (followed != groups[i].Scheme)
            {
                (settled ??= [.. groups])[i] = (groups[i].Stress, followed);
            }
        }

        return new(levels, settled is null ? this : new(settled));
    }
}
