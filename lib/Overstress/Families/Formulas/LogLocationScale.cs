namespace Overstress;

/// <summary>The law of u = k·log(t / scale), in a family whose one shape only stretches log time by k.</summary>
internal interface IStandardLaw
{
    /// <summary>+1 where the shape is k, −1 where it is 1/k.</summary>
    static abstract int ShapePower { get; }

    /// <summary>The log hazard and cumulative hazard of u itself.</summary>
    static abstract (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>;

    static abstract T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T>;
}

internal readonly struct LogLocationScale<TLaw> : IInvertibleFormula
    where TLaw : struct, IStandardLaw
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazard, cumulativeHazard) = TLaw.At(
            TLaw.ShapePower > 0 ? logTime * shapes.First : logTime / shapes.First
        );
        return (logHazard + shapes.LogFirst * TLaw.ShapePower - logTime, cumulativeHazard);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> =>
        TLaw.ShapePower > 0
            ? TLaw.Inverse(cumulativeHazard) / shapes.First
            : TLaw.Inverse(cumulativeHazard) * shapes.First;
}
