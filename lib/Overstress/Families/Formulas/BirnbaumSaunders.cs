using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>F = Φ(u), where u = (√x − 1 / √x) / α = 2 sinh(½ log x) / α.</summary>
internal readonly struct BirnbaumSaundersFormula : IInvertibleFormula
{
    /// <summary>The hazard of x is that of u, times du/dx = (1 + x) / (2α x^1.5).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazardOfU, cumulativeHazard) = NormalTail.At(TwiceSinh(logTime * 0.5) / shapes.First);
        var logSlope = Log1pExp(logTime) - logTime * 1.5 - shapes.LogFirst - Constants.Ln2;
        return (LogHazard: logHazardOfU + logSlope, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>log x = 2 asinh(αu / 2).</summary>
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Asinh(LognormalLaw.Inverse(cumulativeHazard) * shapes.First * 0.5) * 2;
}
