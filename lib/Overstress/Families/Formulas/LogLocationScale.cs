namespace Overstress;

/// <summary>The formula of the family in which u = k·log x follows a standard law.</summary>
internal readonly struct LogLocationScale<TLaw> : IInvertibleFormula
    where TLaw : struct, IStandardLaw
{
    /// <summary>The hazard of x is that of u = k·log x, times du/dx = k / x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = TLaw.ShapePower > 0 ? logTime * shapes.First : logTime / shapes.First;
        var (logHazardOfU, cumulativeHazard) = TLaw.At(u);
        var logHazard = logHazardOfU + shapes.LogFirst * TLaw.ShapePower - logTime;
        return (logHazard, cumulativeHazard);
    }

    /// <summary>log x = u / k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = TLaw.Inverse(cumulativeHazard);
        return TLaw.ShapePower > 0 ? u / shapes.First : u * shapes.First;
    }
}
