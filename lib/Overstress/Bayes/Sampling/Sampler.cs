namespace Overstress;

/// <summary>How a posterior is sampled. Change a setting with <c>Sampler.Default with { Draws = 5000 }</c>.</summary>
public sealed record Sampler
{
    internal const int DefaultWarmup = 1000;

    /// <summary>The diagnostics split each chain in two, and need four draws in each half.</summary>
    internal const int LeastDraws = 8;

    /// <summary>Every draw is held in memory.</summary>
    private const int MostDrawsInAll = 20_000_000;

    private Sampler() { }

    /// <summary>
    /// Joint proposals in decorrelated coordinates, learned by each chain in warm-up. It needs no tuning, and no MLE.
    /// </summary>
    public static Sampler Default { get; } = new();

    /// <summary>
    /// Metropolis-within-Gibbs in the prior's quantities, as the papers use. It crawls along a ridge.
    /// </summary>
    public static Sampler OneAtATime { get; } = new() { IsOneAtATime = true };

    /// <summary>Whether quantities are updated in turn.</summary>
    public bool IsOneAtATime { get; private init; }

    /// <summary>The number of independent chains.</summary>
    public int Chains { get; init; } = 4;

    /// <summary>The draws kept from each chain.</summary>
    public int Draws { get; init; } = 4000;

    /// <summary>
    /// The steps of warm-up in each chain. By default 1000, and for joint proposals more until they suit the posterior.
    /// </summary>
    public int? Warmup { get; init; }

    /// <summary>
    /// The steps for each kept draw. By default 1, and for joint proposals more where they suit the posterior poorly.
    /// </summary>
    public int? Thinning { get; init; }

    internal PosteriorDraws Run(PosteriorDensity target, long seed, CancellationToken cancellation)
    {
        CheckSettings(target.Dimension);
        cancellation = WorkWatch.Or(cancellation);
        var modes = PosteriorModes.Find(target);
        var chains = new Chain[Chains];
        Cores.For(Chains, RunChain, cancellation);
        return new PosteriorDraws(chains, this, target.Prior);

        void RunChain(int index)
        {
            var random = new Variates(new SeededRandom(seed, RandomStreams.Chains, index));
            chains[index] = IsOneAtATime
                ? OneAtATimeChain.Run(target, modes, this, random, cancellation)
                : JointChain.Run(target, modes, this, random, cancellation);
        }
    }

    private void CheckSettings(int freeParameters)
    {
        var isTooSmall = Chains < 1 || Draws < LeastDraws || Warmup < 0 || Thinning < 1 || freeParameters == 0;
        var isTooLarge = (long)Chains * Draws > MostDrawsInAll;
        if (isTooSmall || isTooLarge)
        {
            throw new InvalidInputException(
                $"The sampler cannot run {Chains} chains of {Draws} draws of {freeParameters} parameters, "
                    + $"with warm-up {Warmup ?? DefaultWarmup} and thinning {Thinning ?? 1}. "
                    + $"Give at least 1 chain, {LeastDraws} draws, 1 free parameter and a thinning of 1, "
                    + "and at most 20 million draws in all."
            );
        }
    }
}
