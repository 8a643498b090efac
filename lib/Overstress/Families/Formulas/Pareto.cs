using static Overstress.Real;

namespace Overstress;

/// <summary>H = k log x for x ≥ 1. A positive barrier keeps a search away from that edge.</summary>
internal readonly struct ParetoFormula(double barrier) : IInvertibleFormula
{
    /// <summary>h = k / x. The barrier adds its weight times log H, which is −∞ on the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var cumulativeHazard = shapes.First * logTime;
        var isInRange = LaneMath.Above(cumulativeHazard.Value, 0);
        var logHazard = shapes.LogFirst - logTime + barrier * Log(cumulativeHazard);
        return (
            LogHazard: T.Select(isInRange, logHazard, elsewhere: double.NegativeInfinity),
            CumulativeHazard: T.Select(isInRange, cumulativeHazard, elsewhere: default)
        );
    }

    /// <summary>x = exp(H / k).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => cumulativeHazard / shapes.First;
}
