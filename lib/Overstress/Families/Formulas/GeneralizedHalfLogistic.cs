using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>S = (2 / (1 + eˣ))^β.</summary>
internal readonly struct GeneralizedHalfLogisticFormula : IInvertibleFormula
{
    /// <summary>With m = (1 + e⁻ˣ) / 2, the mean of 1 and e⁻ˣ: h = β / (2m), and H = β(x + log m).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var time = Exp(logTime);
        var logMean = Log1pNearZero(Expm1(-time) * 0.5);
        return (
            LogHazard: shapes.LogFirst - logMean - Constants.Ln2,
            CumulativeHazard: shapes.First * (time + logMean)
        );
    }

    /// <summary>With c = H / β: x = log(2eᶜ − 1) = c + log(1 + (1 − e⁻ᶜ)), which cannot overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var c = cumulativeHazard / shapes.First;
        return Log(c + Log1pNearZero(-Expm1(-c)));
    }
}
