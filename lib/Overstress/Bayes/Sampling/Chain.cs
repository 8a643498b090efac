namespace Overstress;

/// <summary>The kept draws of one chain.</summary>
internal sealed class Chain(int draws, int parameterCount)
{
    /// <summary>The unconstrained parameters, draw after draw.</summary>
    private readonly double[] parameters = GC.AllocateUninitializedArray<double>(draws * parameterCount);

    public double[] LogLikelihoods { get; } = GC.AllocateUninitializedArray<double>(draws);

    public double[] LogPriors { get; } = GC.AllocateUninitializedArray<double>(draws);

    /// <summary>The steps or sweeps taken after warm-up, kept or not.</summary>
    public long Steps { get; set; }

    /// <summary>The share of proposals that were accepted.</summary>
    public double Acceptance { get; set; }

    /// <summary>The unconstrained parameters of one draw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> ParametersOf(int draw) => parameters.AsSpan(draw * parameterCount, parameterCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(int draw, ReadOnlySpan<double> drawnParameters, double logLikelihood, double logPrior)
    {
        for (var j = 0; j < drawnParameters.Length; j++)
        {
            parameters[draw * parameterCount + j] = drawnParameters[j];
        }

        LogLikelihoods[draw] = logLikelihood;
        LogPriors[draw] = logPrior;
    }
}
