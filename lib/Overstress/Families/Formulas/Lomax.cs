using static Overstress.Real;

namespace Overstress;

/// <summary>H = γ log(1 + x).</summary>
internal readonly struct LomaxFormula : IInvertibleFormula
{
    /// <summary>h = γ / (1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logBase = Log1pExp(logTime); // log(1 + x)
        return (LogHazard: shapes.LogFirst - logBase, CumulativeHazard: shapes.First * logBase);
    }

    /// <summary>x = exp(H / γ) − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogExpm1(cumulativeHazard / shapes.First);
}
