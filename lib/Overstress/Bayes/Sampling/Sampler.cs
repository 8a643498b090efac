namespace Overstress;

/// <summary>How a posterior is sampled. Change a setting with <c>Sampler.Default with { Draws = 5000 }</c>.</summary>
public sealed record Sampler
{
    private Sampler() { }

    /// <summary>Joint proposals in decorrelated coordinates, learned by each chain in warm-up. It needs no tuning, and no MLE.</summary>
    public static Sampler Default { get; } = new();

    /// <summary>Metropolis-within-Gibbs in the prior's quantities, as the papers use. It crawls along a ridge.</summary>
    public static Sampler OneAtATime { get; } = new() { IsOneAtATime = true };

    /// <summary>Whether quantities are updated in turn.</summary>
    public bool IsOneAtATime { get; private init; }

    /// <summary>The number of independent chains.</summary>
    public int Chains { get; init; } = 4;

    /// <summary>The draws kept from each chain.</summary>
    public int Draws { get; init; } = 4000;

    /// <summary>The steps of warm-up in each chain. By default 1000, and for joint proposals more until they suit the posterior.</summary>
    public int? Warmup { get; init; }

    /// <summary>The steps for each kept draw. By default 1, and for joint proposals more where they suit the posterior poorly.</summary>
    public int? Thinning { get; init; }

    internal Chain[] Run(PosteriorDensity target, long seed, CancellationToken cancellation)
    {
        if (
            Chains < 1
            || Draws < 8
            || (long)Chains * Draws > 20_000_000
            || Warmup < 0
            || Thinning < 1
            || target.Dimension == 0
        )
        {
            throw new InvalidInputException(
                $"The sampler cannot run {Chains} chains of {Draws} draws of {target.Dimension} parameters, with warm-up {Warmup ?? 1000} and thinning {Thinning ?? 1}. "
                    + "Give at least 1 chain, 8 draws, 1 free parameter and a thinning of 1, and at most 20 million draws in all."
            );
        }

        cancellation = WorkWatch.Or(cancellation);
        var (modes, chains) = (target.Modes(), new Chain[Chains]);
        Cores.For(
            Chains,
            index =>
            {
                var random = new Variates(new(seed, -3, index));
                chains[index] = IsOneAtATime
                    ? OneAtATimeChain.Run(target, modes, this, random, cancellation)
                    : JointChain.Run(target, modes, this, random, cancellation);
            },
            cancellation
        );
        return chains;
    }
}
