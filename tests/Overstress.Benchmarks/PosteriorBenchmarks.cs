using BenchmarkDotNet.Attributes;

namespace Overstress.Benchmarks;

/// <summary>
/// From a new prior on the transformer PGW model to 4000 effective draws of every parameter, diagnostics included.
/// </summary>
[MemoryDiagnoser]
public class PosteriorBenchmarks
{
    private readonly LifeModel pgw = Family.PowerGeneralizedWeibull.With(Acceleration.InversePower(14.4));
    private LifeTest test = new([]);

    [Params("as-listed", "progressive")]
    public string Reading { get; set; } = "";

    [GlobalSetup]
    public void Read() => test = Transformers.Read(Reading);

    [Benchmark]
    public double NewPrior()
    {
        var prior = new Prior(
            (Quantity.Life(10), Belief.Between(1e4, 1e8)),
            ("slope", Belief.Between(-16, -6)),
            ("shape", Belief.Between(0.5, 3)),
            ("power", Belief.Between(0.2, 5))
        );
        var least = pgw.Posterior(test, prior, seed: 1).Parameters.Min(margin => margin.Diagnostics.BulkEss);
        return least >= 4000 ? least : throw new InvalidOperationException($"Only {least:F0} effective draws.");
    }
}
