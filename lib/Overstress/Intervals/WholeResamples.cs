namespace Overstress;

/// <summary>Resamples of any kind, each made as a test of its own.</summary>
internal sealed class WholeResamples(LifeTest[] tests) : IResamples
{
    public int Count => tests.Length;

    public LifeTest Test(int index) => tests[index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryLoad(int index, string? cause, LaneLikelihood likelihood, int lane)
    {
        var test = cause is null ? tests[index] : tests[index].ForCause(cause);
        if (!LaneLikelihood.Suits(test) || !Existence.PlainlyHasNoObstacle(likelihood.Model, test.Levels))
        {
            return false;
        }

        likelihood.Load(lane, test);
        return true;
    }
}
