using static Overstress.Real;

namespace Overstress;

/// <summary>H = α(eˣ − 1)^β, with shapes (β, α).</summary>
internal readonly struct WeibullExponentialFormula : IInvertibleFormula
{
    /// <summary>log H = log α + β(x + log(1 − e⁻ˣ)), and h = βH / (1 − e⁻ˣ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logFailure = LogFailureProbability(logTime); // log(1 − e⁻ˣ)
        var logCumulativeHazard = shapes.LogSecond + shapes.First * (Exp(logTime) + logFailure);
        return (
            LogHazard: logCumulativeHazard + shapes.LogFirst - logFailure,
            CumulativeHazard: Exp(logCumulativeHazard)
        );
    }

    /// <summary>x = log(1 + (H / α)^(1/β)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var logExpm1 = (Log(cumulativeHazard) - shapes.LogSecond) / shapes.First; // log(eˣ − 1)
        return LogLog1pExp(logExpm1);
    }
}
