using System.Numerics;
using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The law of w = log(y / k) / q, where y is gamma with the shape k = 1 / q². It is the standard normal
/// law at q = 0, and changing the sign of q mirrors it.
/// </summary>
internal static class StandardLogGamma
{
    /// <summary>The inverse takes about three steps, and a dozen from its worst start.</summary>
    private const int MostNewtonSteps = 40;

    /// <summary>A step this short leaves an error of about its square.</summary>
    private const double LastStep = 3e-8;

    /// <summary>A step below this share of w is rounding.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A q this small gives the normal law to full precision, and may still be divided by.</summary>
    private const double NegligibleQ = 1e-100;

    /// <summary>log h and H at w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T q, T w)
        where T : struct, IReal<T>
    {
        var upper = TailAt(q, w).OnSide(wantsUpper: Lanes.AllBitsSet);
        return (upper.LogHazard, CumulativeHazard: -upper.Log);
    }

    /// <summary>
    /// The w at which H takes this value. The log of either tail is concave, so Newton's method cannot go astray on it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes Inverse(Lanes q, Lanes cumulativeHazard)
    {
        // The search is in the law with q > 0, of which the other is the mirror image.
        var isMirrored = LaneMath.Below(q, 0);
        var logSurvival = -cumulativeHazard;
        var logFailure = Log1mExp(new Plain(logSurvival)).Value;
        var w = Quantile(
            Vector.Max(Vector.Abs(q), new Lanes(NegligibleQ)),
            logLower: Vector.ConditionalSelect(isMirrored, logSurvival, logFailure),
            logUpper: Vector.ConditionalSelect(isMirrored, logFailure, logSurvival)
        );
        return Vector.ConditionalSelect(isMirrored, -w, w);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Tail<T> TailAt<T>(T q, T w)
        where T : struct, IReal<T>
    {
        var isNearNormal = NearNormalGamma.Covers(q.Value * q.Value, q.Value * w.Value);
        if (Vector.AllWhereAllBitsSet(isNearNormal))
        {
            return NearNormalGamma.At(q, w);
        }

        var isMirrored = LaneMath.Below(q.Value, 0);
        var logSize = Log(T.Select(isMirrored, -q, q));
        var logShape = logSize * -2;
        var ofLogY = IncompleteGamma.BySums(logShape, logShape + q * w, wanted: ~isNearNormal);
        var tail = new Tail<T>(ofLogY.IsUpper ^ isMirrored, ofLogY.Log, ofLogY.LogHazard + logSize);
        return Vector.NoneWhereAllBitsSet(isNearNormal)
            ? tail
            : Tail<T>.Select(isNearNormal, NearNormalGamma.At(q, w), tail);
    }

    /// <summary>
    /// The w with these tails, for q &gt; 0. The search is on the smaller tail, which has the digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes Quantile(Lanes q, Lanes logLower, Lanes logUpper)
    {
        var isUpper = Vector.LessThan<double>(logUpper, logLower);
        var target = Vector.ConditionalSelect(isUpper, logUpper, logLower);
        var side = Vector.ConditionalSelect(isUpper, Lanes.One, -Lanes.One);

        // P is below the leading term of its series, and Chernoff's bound on Q gives y < 2(k log 2 − log Q).
        var k = Lanes.One / (q * q);
        var logGamma = GammaFunction.LogOfOnePlus(new Plain(k)).Value;
        var lowest = ((logLower + logGamma) / k - LaneMath.Log(k)) / q;
        var highest = LaneMath.Log(2 * (new Lanes(Constants.Ln2) - logUpper / k)) / q;

        // Wilson and Hilferty's cube root is the start, where it exists.
        var deviate = side * RoughNormalDeviate(target);
        var start = 3 * LaneMath.Log1p(q * (deviate - q / 3) / 3) / q;
        var w = Vector.Min(Vector.MaxNumber(start, lowest), highest);

        // A lane that has converged stays put, so its root does not depend on its neighbours.
        var hasConverged = ~Vector.IsFinite(target);
        var lastStep = new Lanes(LastStep) / Vector.Max(q, Lanes.One);
        for (var round = 0; round < MostNewtonSteps && !Vector.AllWhereAllBitsSet(hasConverged); round++)
        {
            var tail = TailAt(new Plain(q), new Plain(w)).OnSide(isUpper);
            var step = side * (tail.Log.Value - target) * LaneMath.Exp(-tail.LogHazard.Value);
            w = Vector.ConditionalSelect(hasConverged, w, Vector.Min(Vector.Max(w + step, lowest), highest));
            hasConverged |= ~Vector.GreaterThan<double>(Vector.Abs(step), lastStep + Rounding * Vector.Abs(w));
        }

        // An empty tail lies at infinity.
        return Vector.ConditionalSelect(Vector.IsFinite(target), w, -side * target);
    }

    /// <summary>The normal deviate with this log upper tail, to 0.003, by a rational approximation.</summary>
    private static Lanes RoughNormalDeviate(Lanes logTail)
    {
        var t = Vector.SquareRoot(-2 * logTail);
        return t - (new Lanes(2.30753) + 0.27061 * t) / (Lanes.One + t * (new Lanes(0.99229) + 0.04481 * t));
    }
}
