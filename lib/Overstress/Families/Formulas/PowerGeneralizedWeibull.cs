using static Overstress.Real;

namespace Overstress;

/// <summary>H = (1 + x^ν)^γ − 1, with shapes (ν, γ).</summary>
internal readonly struct PowerGeneralizedWeibullFormula : IInvertibleFormula
{
    /// <summary>h = νγ·x^(ν − 1)·(1 + x^ν)^(γ − 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime;
        var logBase = Log1pExp(u); // log(1 + x^ν)
        var logRaised = shapes.Second * logBase; // log (1 + x^ν)^γ
        return (
            LogHazard: u - logBase + logRaised - logTime + shapes.LogFirst + shapes.LogSecond,
            CumulativeHazard: Expm1(logRaised)
        );
    }

    /// <summary>x = ((1 + H)^(1/γ) − 1)^(1/ν).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogExpm1(Log1p(cumulativeHazard) / shapes.Second) / shapes.First;
}
