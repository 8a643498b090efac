using static Overstress.Real;

namespace Overstress;

/// <summary>H = exp(x^ν) − 1.</summary>
internal readonly struct ExponentialPowerFormula : IInvertibleFormula
{
    /// <summary>h = ν·x^(ν − 1)·exp(x^ν).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var u = shapes.First * logTime; // log x^ν
        var xToNu = Exp(u);
        return (LogHazard: u + xToNu - logTime + shapes.LogFirst, CumulativeHazard: Expm1(xToNu));
    }

    /// <summary>x = log(1 + H)^(1/ν).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Log(Log1p(cumulativeHazard)) / shapes.First;
}
