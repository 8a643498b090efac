using System.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The tails P(k, y) and Q(k, y) of the gamma law of shape k, in logs. Densities and hazards are those of u = log y.
/// Each method is plain arithmetic, so a jet that passes through it comes out with exact derivatives.
/// </summary>
internal static class IncompleteGamma
{
    /// <summary>Up to this y, or up to k + 1, a series is used. Beyond, the continued fraction is quick.</summary>
    private const double SeriesUpTo = 2.5;

    /// <summary>A term this small is lost in a sum of about 1, and so are its derivatives.</summary>
    private const double NegligibleTerm = 1e-18;

    /// <summary>
    /// More than any series needs where it is used. It ends the loop on a value that is out of range.
    /// </summary>
    private const int MostTerms = 80;

    // The continued fraction has full precision at a depth of LeastDepth + DepthTimesY / y.
    private const int LeastDepth = 14;
    private const double DepthTimesY = 70;

    /// <summary>A tail at the shape k = exp(logShape) and at y = eᵘ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Tail<T> At<T>(T logShape, T u)
        where T : struct, IReal<T>
    {
        var isNearNormal = NearNormalGamma.Covers(LaneMath.Exp(-logShape.Value), u.Value - logShape.Value);
        var tail = BySums(logShape, u, wanted: ~isNearNormal);
        if (Vector.NoneWhereAllBitsSet(isNearNormal))
        {
            return tail;
        }

        var logRoot = logShape * 0.5;
        var ofW = NearNormalGamma.At(q: Exp(-logRoot), w: (u - logShape) * Exp(logRoot));
        return Tail<T>.Select(isNearNormal, ofW with { LogHazard = ofW.LogHazard + logRoot }, tail);
    }

    /// <summary>
    /// The same in the wanted lanes, which must be ones that <see cref="NearNormalGamma"/> leaves out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Tail<T> BySums<T>(T logShape, T u, Lanes wanted)
        where T : struct, IReal<T>
    {
        if (Vector.NoneWhereAllBitsSet(wanted))
        {
            return default;
        }

        var k = Exp(logShape);
        var y = Exp(u);
        var logLeadingTerm = k * u - GammaFunction.LogOfOnePlus(k); // log(yᵏ / Γ(1 + k))
        var logDensity = logLeadingTerm + logShape - y;

        var seriesLimit = Vector.Max(k.Value + Lanes.One, new Lanes(SeriesUpTo));
        var isUpper = wanted & Vector.GreaterThan<double>(y.Value, seriesLimit);
        var isLower = wanted & ~isUpper;
        var hasSmallShape = LaneMath.Below(k.Value, 1);

        var tail = default(Tail<T>);
        if (Vector.AnyWhereAllBitsSet(isLower & ~hasSmallShape))
        {
            var logHazard = logShape - LogRisingSeries(k, y, isLower & ~hasSmallShape);
            tail = new Tail<T>(IsUpper: Lanes.Zero, logDensity - logHazard, logHazard);
        }

        if (Vector.AnyWhereAllBitsSet(isLower & hasSmallShape))
        {
            var logTail = logLeadingTerm + LogAlternatingSeries(k, y, isLower & hasSmallShape);
            tail = Tail<T>.Select(hasSmallShape, new Tail<T>(IsUpper: Lanes.Zero, logTail, logDensity - logTail), tail);
        }

        if (Vector.AnyWhereAllBitsSet(isUpper))
        {
            var logHazard = u + LogContinuedFraction(Exp(-u), Exp(logShape - u), isUpper);
            tail = Tail<T>.Select(isUpper, new Tail<T>(isUpper, logDensity - logHazard, logHazard), tail);
        }

        return tail;
    }

    /// <summary>The log of 1 + y / (k + 1) + y² / ((k + 1)(k + 2)) + …, which is k P over the density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T LogRisingSeries<T>(T k, T y, Lanes wanted)
        where T : struct, IReal<T>
    {
        T term = 1;
        var sumLessOne = default(T);
        for (var n = 1; n <= MostTerms && Matters(term.Value, wanted); n++)
        {
            term *= y / (k + n);
            sumLessOne += term;
        }

        return Log1p(sumLessOne);
    }

    /// <summary>
    /// The log of 1 + k Σ (−y)ⁿ / (n! (k + n)), which is P over its leading term. With a small k, P is close to 1. This
    /// log is then a multiple of k, as the leading term's is, so Q keeps its digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T LogAlternatingSeries<T>(T k, T y, Lanes wanted)
        where T : struct, IReal<T>
    {
        T power = 1;
        var sum = default(T);
        for (var n = 1; n <= MostTerms && Matters(power.Value, wanted); n++)
        {
            power *= y / -n;
            sum += power / (k + n);
        }

        return Log1p(k * sum);
    }

    /// <summary>
    /// The log of the density over y Q. Legendre's fraction y + 1 − k − 1(1 − k) / (y + 3 − k − 2(2 − k) / …) is
    /// divided through by y. Its depth is set beforehand, since at a whole k its value ends but its derivatives go on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T LogContinuedFraction<T>(T inverseY, T kOverY, Lanes wanted)
        where T : struct, IReal<T>
    {
        var largestInverse = 0.0;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            largestInverse = Math.Max(largestInverse, (inverseY.Value & wanted)[lane]);
        }

        // From the bottom up, as a numerator and a denominator, so that there is one division in all.
        var depth = LeastDepth + (int)(DepthTimesY * largestInverse);
        var rest = 1 - kOverY;
        var numerator = rest + inverseY * (2 * depth + 1);
        T denominator = 1;
        for (var n = depth; n > 0; n--)
        {
            var nOverY = inverseY * n;
            var next = (rest + inverseY * (2 * n - 1)) * numerator - nOverY * (nOverY - kOverY) * denominator;
            denominator = numerator;
            numerator = next;
        }

        return Log(numerator / denominator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Matters(Lanes term, Lanes wanted) =>
        Vector.AnyWhereAllBitsSet(wanted & LaneMath.Above(Vector.Abs(term), NegligibleTerm));
}
