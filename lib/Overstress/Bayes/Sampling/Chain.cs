namespace Overstress;

/// <summary>The kept draws of one chain.</summary>
internal sealed class Chain(int draws, int parameterCount)
{
    /// <summary>The draws of each unconstrained parameter.</summary>
    private readonly double[][] columns = NewColumns(draws, parameterCount);

    public double[] LogLikelihoods { get; } = GC.AllocateUninitializedArray<double>(draws);

    public double[] LogPriors { get; } = GC.AllocateUninitializedArray<double>(draws);

    /// <summary>The steps or sweeps taken after warm-up, kept or not.</summary>
    public long Steps { get; set; }

    /// <summary>The share of proposals that were accepted.</summary>
    public double Acceptance { get; set; }

    /// <summary>The unconstrained parameters of one draw.</summary>
    public double[] ParametersOf(int draw) => Array.ConvertAll(columns, column => column[draw]);

    /// <summary>Writes a function of the parameters, at every draw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteValues(ParameterFunction function, Span<double> values)
    {
        Span<Lanes> parameters = stackalloc Lanes[columns.Length];
        var draw = 0;
        for (; draw + Lanes.Count <= values.Length; draw += Lanes.Count)
        {
            for (var j = 0; j < columns.Length; j++)
            {
                parameters[j] = new Lanes(columns[j], draw);
            }

            function.AtEach(parameters).CopyTo(values[draw..]);
        }

        for (; draw < values.Length; draw++)
        {
            values[draw] = function.At(ParametersOf(draw));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(int draw, ReadOnlySpan<double> drawnParameters, double logLikelihood, double logPrior)
    {
        for (var j = 0; j < drawnParameters.Length; j++)
        {
            columns[j][draw] = drawnParameters[j];
        }

        LogLikelihoods[draw] = logLikelihood;
        LogPriors[draw] = logPrior;
    }

    private static double[][] NewColumns(int length, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => GC.AllocateUninitializedArray<double>(length))];
}
