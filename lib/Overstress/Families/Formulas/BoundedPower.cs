using static Overstress.Real;

namespace Overstress;

/// <summary>F = xᵏ for x ≤ 1. A positive barrier keeps a search away from that edge.</summary>
internal readonly struct BoundedPowerFormula(double barrier) : IInvertibleFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime;
        var inside = LaneMath.Below(u.Value, 0);
        var cumulativeHazard = -LogFailureProbability(Log(-u));
        var logHazard = u - logTime + shapes.LogFirst + cumulativeHazard + barrier * Log(-u);
        return (
            T.Select(inside, logHazard, double.NegativeInfinity),
            T.Select(inside, cumulativeHazard, double.PositiveInfinity)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogFailureProbability(Log(cumulativeHazard)) / shapes.First;
}
