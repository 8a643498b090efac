using static Overstress.Real;

namespace Overstress;

/// <summary>H = α(eˣ − 1). Only log α is used, since steep lives have an α too small for a double.</summary>
internal readonly struct GompertzFormula : IInvertibleFormula
{
    /// <summary>h = αeˣ, and H = h(1 − e⁻ˣ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var time = Exp(logTime);
        var logHazard = shapes.LogFirst + time;
        return (logHazard, CumulativeHazard: Exp(logHazard + LogFailureProbability(logTime, time.Value)));
    }

    /// <summary>x = log(1 + H / α).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => LogLog1pExp(Log(cumulativeHazard) - shapes.LogFirst);
}
