namespace Overstress;

/// <summary>What a sampler's chains drew under a prior. Lists of draws run chain after chain.</summary>
internal sealed class PosteriorDraws(Chain[] chains, Sampler sampler, Prior prior)
{
    public Sampler Sampler => sampler;

    public Prior Prior => prior;

    /// <summary>The steps or sweeps that the chains took together after warm-up.</summary>
    public long Steps => chains.Sum(chain => chain.Steps);

    /// <summary>The share of proposals that were accepted.</summary>
    public double Acceptance => chains.Average(chain => chain.Acceptance);

    public double[] LogLikelihoods() => [.. chains.SelectMany(chain => chain.LogLikelihoods)];

    public double[] LogPriors() => [.. chains.SelectMany(chain => chain.LogPriors)];

    /// <summary>The unconstrained parameters of one draw, counted through all the chains.</summary>
    public double[] ParametersOf(int index)
    {
        var (chain, draw) = Math.DivRem(index, sampler.Draws);
        return chains[chain].ParametersOf(draw);
    }

    /// <summary>A function of the parameters, at every draw.</summary>
    public double[] ValuesOf(ParameterFunction function)
    {
        var drawsEach = sampler.Draws;
        var values = GC.AllocateUninitializedArray<double>(chains.Length * drawsEach);
        for (var chain = 0; chain < chains.Length; chain++)
        {
            chains[chain].WriteValues(function, values.AsSpan(chain * drawsEach, drawsEach));
        }

        return values;
    }
}
