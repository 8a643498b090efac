namespace Overstress;

public sealed partial class LifeTest
{
    /// <summary>Where the rows are the spacings of a test, that test; null for data. No user sees such rows.</summary>
    internal LifeTest? SpacingsOf { get; init; }

    /// <summary>The rows that stand for this test in a fit by spacings.</summary>
    internal LifeTest WithSpacings(StressLevel[] spacings) =>
        new(spacings, plan: null) { SpacingsOf = this, Measurement = Measurement };
}
