using static Overstress.Real;

namespace Overstress;

/// <summary>Burr's type XII: H = γ log(1 + x^ν), with shapes (ν, γ).</summary>
internal readonly struct BurrFormula : IInvertibleFormula
{
    /// <summary>h = νγ / (x (1 + x^−ν)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime; // log x^ν
        return (
            LogHazard: shapes.LogFirst + shapes.LogSecond - logTime - Log1pExp(-u),
            CumulativeHazard: shapes.Second * Log1pExp(u)
        );
    }

    /// <summary>x = (exp(H / γ) − 1)^(1/ν).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogExpm1(cumulativeHazard / shapes.Second) / shapes.First;
}
