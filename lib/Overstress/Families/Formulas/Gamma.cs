namespace Overstress;

/// <summary>F = P(k, x), the regularised incomplete gamma function.</summary>
internal readonly struct GammaFormula : IFamilyFormula
{
    /// <summary>The hazard of x is that of u = log x, times du/dx = 1 / x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var upper = IncompleteGamma.At(shapes.LogFirst, logTime).OnSide(wantsUpper: Lanes.AllBitsSet);
        return (LogHazard: upper.LogHazard - logTime, CumulativeHazard: -upper.Log);
    }
}
