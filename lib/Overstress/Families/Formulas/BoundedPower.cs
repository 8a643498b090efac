using static Overstress.Real;

namespace Overstress;

/// <summary>F = xᵏ for x ≤ 1. A positive barrier keeps a search away from that edge.</summary>
internal readonly struct BoundedPowerFormula(double barrier) : IInvertibleFormula
{
    /// <summary>h = k·xᵏ⁻¹ / S. The barrier adds its weight times log(−log F), which is −∞ on the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logFailure = shapes.First * logTime;
        var isInRange = LaneMath.Below(logFailure.Value, 0);

        // The function that takes log(−log S) to log F also takes log(−log F) to log S.
        var cumulativeHazard = -LogFailureProbability(Log(-logFailure));
        var logHazard = logFailure - logTime + shapes.LogFirst + cumulativeHazard + barrier * Log(-logFailure);
        return (
            LogHazard: T.Select(isInRange, logHazard, elsewhere: double.NegativeInfinity),
            CumulativeHazard: T.Select(isInRange, cumulativeHazard, elsewhere: double.PositiveInfinity)
        );
    }

    /// <summary>x = F^(1/k).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogFailureProbability(Log(cumulativeHazard)) / shapes.First;
}
