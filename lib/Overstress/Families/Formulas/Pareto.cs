using static Overstress.Real;

namespace Overstress;

/// <summary>H = k log x for x ≥ 1.</summary>
/// <param name="barrier">If positive, keeps a failure away from that edge.</param>
/// <param name="rounding">If positive, the size of H over which its corner at the edge is rounded off.</param>
internal readonly struct ParetoFormula(double barrier, double rounding = 0) : IInvertibleFormula
{
    /// <summary>h = k / x. The barrier adds its weight times log H, which is −∞ on the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var cumulativeHazard = shapes.First * logTime;
        var isInRange = LaneMath.Above(cumulativeHazard.Value, 0);
        var logHazard = shapes.LogFirst - logTime + barrier * Log(cumulativeHazard);
        var fromEdge =
            rounding > 0
                ? rounding * Log1pExp(cumulativeHazard / rounding)
                : T.Select(isInRange, cumulativeHazard, elsewhere: default);
        return (
            LogHazard: T.Select(isInRange, logHazard, elsewhere: double.NegativeInfinity),
            CumulativeHazard: fromEdge
        );
    }

    /// <summary>x = exp(H / k).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => cumulativeHazard / shapes.First;
}
