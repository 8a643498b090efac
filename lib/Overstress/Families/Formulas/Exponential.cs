using static Overstress.Real;

namespace Overstress;

/// <summary>H = x.</summary>
internal readonly struct ExponentialFormula : IInvertibleFormula
{
    /// <summary>h = 1, so log h is 0: the default of every number type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T> => (LogHazard: default, CumulativeHazard: Exp(logTime));

    /// <summary>x = H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Log(cumulativeHazard);
}
