using static Overstress.Real;

namespace Overstress;

/// <summary>
/// H = α·eˣ: the smallest extreme value law on time itself, with the share 1 − exp(−α) failed at the start.
/// </summary>
internal readonly struct ExtremeValueFormula : IInvertibleFormula
{
    /// <summary>h = α·eˣ, the same as H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logHazard = shapes.LogFirst + Exp(logTime);
        return (LogHazard: logHazard, CumulativeHazard: Exp(logHazard));
    }

    /// <summary>x = log(H / α), or 0 among the share that failed at the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var time = Log(cumulativeHazard) - shapes.LogFirst;
        return T.Select(LaneMath.Above(time.Value, 0), Log(time), elsewhere: double.NegativeInfinity);
    }
}
