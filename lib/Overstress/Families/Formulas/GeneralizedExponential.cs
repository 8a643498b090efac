namespace Overstress;

/// <summary>F = (1 − e⁻ˣ)^γ.</summary>
internal readonly struct GeneralizedExponentialFormula : IInvertibleFormula
{
    /// <summary>The hazard of x is that of u = log x, times du/dx = 1 / x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazardOfU, cumulativeHazard) = ExponentiatedLaw.At(logTime, logPower: shapes.LogFirst);
        return (LogHazard: logHazardOfU - logTime, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>log x = u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => ExponentiatedLaw.Inverse(cumulativeHazard, logPower: shapes.LogFirst);
}
