using static Overstress.Real;

namespace Overstress;

/// <summary>H = (1 + x)^γ − 1.</summary>
internal readonly struct ExtendedExponentialFormula : IInvertibleFormula
{
    /// <summary>h = γ(1 + x)^(γ − 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logBase = Log1pExp(logTime); // log(1 + x)
        var logRaised = shapes.First * logBase; // log (1 + x)^γ
        return (LogHazard: logRaised - logBase + shapes.LogFirst, CumulativeHazard: Expm1(logRaised));
    }

    /// <summary>x = (1 + H)^(1/γ) − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogExpm1(Log1p(cumulativeHazard) / shapes.First);
}
