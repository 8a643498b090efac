namespace Overstress;

/// <summary>F = (1 − exp(−x^ν))^γ, with shapes (ν, γ).</summary>
internal readonly struct ExponentiatedWeibullFormula : IInvertibleFormula
{
    /// <summary>The hazard of x is that of u = ν·log x, times du/dx = ν / x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime;
        var (logHazardOfU, cumulativeHazard) = ExponentiatedLaw.At(u, logPower: shapes.LogSecond);
        return (LogHazard: logHazardOfU + shapes.LogFirst - logTime, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>log x = u / ν.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> =>
        ExponentiatedLaw.Inverse(cumulativeHazard, logPower: shapes.LogSecond) / shapes.First;
}
