namespace Overstress;

/// <summary>F = (1 − exp(−x^ν))^γ, with shapes (ν, γ).</summary>
internal readonly struct ExponentiatedWeibullFormula : IInvertibleFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazard, cumulativeHazard) = GeneralizedExponentialFormula.Raise(
            shapes.First * logTime,
            shapes.LogSecond
        );
        return (logHazard + shapes.LogFirst - logTime, cumulativeHazard);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> =>
        GeneralizedExponentialFormula.Lower(cumulativeHazard, shapes.LogSecond) / shapes.First;
}
