using static Overstress.Real;

namespace Overstress;

/// <summary>
/// Prentice's generalized gamma, with shapes (σ, q): w = log(x) / σ follows the <see cref="StandardLogGamma"/> law. As
/// q has either sign, what stands in for its log is the <see cref="SignedLog"/>.
/// </summary>
internal readonly struct GeneralizedGammaFormula : IFamilyFormula
{
    /// <summary>Below this size of q, the law has no bend that is sharper than the rest of it.</summary>
    private const double LeastBendingQ = 2;

    /// <summary>The hazard of x is that of w, times dw/dx = 1 / (σx).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazardOfW, cumulativeHazard) = StandardLogGamma.At(Q(shapes), w: logTime / shapes.First);
        return (LogHazard: logHazardOfW - shapes.LogFirst - logTime, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>q, from its signed log.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Q<T>(Shapes<T> shapes)
        where T : struct, IReal<T> => TwiceSinh(shapes.LogSecond * 0.5);

    /// <summary>With a large q, lives all but end or begin where the gamma variable, x^(q / σ) / q², is 1.</summary>
    public static Bend BendAt(ShapeValues shapes)
    {
        var q = SignedLog.Inverse(shapes.LogSecond);
        var size = Math.Abs(q);
        return size < LeastBendingQ
            ? default
            : new Bend(LogTime: 2 * Math.Log(size) * shapes.First / q, Sharpness: size / shapes.First);
    }
}
