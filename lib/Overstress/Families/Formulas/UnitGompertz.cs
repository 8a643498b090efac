using static Overstress.Real;

namespace Overstress;

/// <summary>H = eˣ − 1: the Gompertz with a multiplier of 1.</summary>
internal readonly struct UnitGompertzFormula : IInvertibleFormula
{
    /// <summary>h = eˣ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var time = Exp(logTime);
        return (LogHazard: time, CumulativeHazard: Expm1(time));
    }

    /// <summary>x = log(1 + H).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Log(Log1p(cumulativeHazard));
}
