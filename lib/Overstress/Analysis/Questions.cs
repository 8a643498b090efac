namespace Overstress;

/// <summary>What an <see cref="Analysis"/> should answer, and how.</summary>
public sealed record Questions
{
    /// <summary>The B-lives wanted at use stress, in percent failed.</summary>
    public IReadOnlyList<double> Percents { get; init; } = [10, 50];

    /// <summary>The times at which the reliability at use stress is wanted.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>
    /// The intervals wanted. By default Wald, profile and the one that is recommended for this test.
    /// </summary>
    public IReadOnlyList<IntervalMethod>? Intervals { get; init; }

    /// <summary>The level of every interval.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>
    /// Whether lives and reliabilities get a lower limit alone, at <see cref="Level"/>, which must then be above 0.5.
    /// Their intervals end at ∞ and at 1. Those of factors and of the activation energy keep two sides.
    /// </summary>
    public bool OneSided { get; init; }

    /// <summary>The seed of the bootstrap, of the chains and of the simulated p-values.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The resamples of the bootstrap.</summary>
    public int Resamples { get; init; } = 2000;

    /// <summary>
    /// The prior of the Bayes intervals; by default <see cref="Prior.Weak"/>, which also serves for what it leaves
    /// unsaid. A stated belief implies Bayes intervals, and <see cref="Analysis.DataAlone"/> to set beside them.
    /// </summary>
    public Prior? Prior { get; init; }

    /// <summary>
    /// Whether the fit pools the causes only to be compared with the analysis of their system. Its warnings then point
    /// to that, and do not advise making it.
    /// </summary>
    public bool IsBesideSystem { get; init; }
}
