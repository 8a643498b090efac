using static Overstress.Real;

namespace Overstress;

/// <summary>H = xᵏ − 1 for x ≥ 1. A positive barrier keeps a search away from that edge.</summary>
internal readonly struct ThresholdPowerFormula(double barrier) : IInvertibleFormula
{
    /// <summary>h = k·xᵏ⁻¹. The barrier adds its weight times log u, which is −∞ on the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime; // log xᵏ
        var isInRange = LaneMath.Above(u.Value, 0);
        var logHazard = u - logTime + shapes.LogFirst + barrier * Log(u);
        return (
            LogHazard: T.Select(isInRange, logHazard, elsewhere: double.NegativeInfinity),
            CumulativeHazard: T.Select(isInRange, Expm1(u), elsewhere: default)
        );
    }

    /// <summary>x = (1 + H)^(1/k).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Log1p(cumulativeHazard) / shapes.First;
}
