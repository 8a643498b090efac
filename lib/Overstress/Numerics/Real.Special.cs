using System.Numerics;
using MathNet.Numerics;

namespace Overstress;

// The special functions, and what joins one tail of a law to the other.
public static partial class Real
{
    /// <summary>The square root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sqrt<T>(T x)
        where T : struct, IReal<T>
    {
        var root = Vector.SquareRoot(x.Value);
        var slope = new Lanes(0.5) / root;
        return x.Apply(root, slope, curvature: -0.5 * slope / x.Value);
    }

    /// <summary>log(1 − eˣ) for x &lt; 0: log S from x = log F, or log F from x = log S.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log1mExp<T>(T x)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(x.Value, out var expLessOne);
        var isSmall = LaneMath.Below(x.Value, -Constants.Ln2);
        var log = Vector.ConditionalSelect(isSmall, LaneMath.Log1pNearZero(-exp), LaneMath.Log(-expLessOne));
        var slope = exp / expLessOne;
        return x.Apply(log, slope, curvature: -slope / expLessOne);
    }

    /// <summary>log Φ(x), for the standard normal distribution function. The upper tail is <c>LogPhi(-x)</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogPhi<T>(T x)
        where T : struct, IReal<T> => -NormalTail.At(-x).CumulativeHazard;

    /// <summary>log Γ(x) for x &gt; 0.</summary>
    public static T LogGamma<T>(T x)
        where T : struct, IReal<T> => GammaFunction.LogOfOnePlus(x) - Log(x);

    /// <summary>
    /// log P(shape, x), where P is the regularised lower incomplete gamma function: the chance that a gamma life of
    /// scale 1 ends by x.
    /// </summary>
    /// <param name="shape">The shape, above 0.</param>
    /// <param name="logX">The logarithm of x, so that x may be too small or too large for a double.</param>
    public static T LogGammaP<T>(T shape, T logX)
        where T : struct, IReal<T> => IncompleteGamma.At(Log(shape), logX).OnSide(wantsUpper: Lanes.Zero).Log;

    /// <summary>log Q(shape, x), where Q = 1 − P is the chance that a gamma life of scale 1 outlasts x.</summary>
    /// <param name="shape">The shape, above 0.</param>
    /// <param name="logX">The logarithm of x, so that x may be too small or too large for a double.</param>
    public static T LogGammaQ<T>(T shape, T logX)
        where T : struct, IReal<T> => IncompleteGamma.At(Log(shape), logX).OnSide(wantsUpper: Lanes.AllBitsSet).Log;

    /// <summary>log(log(1 + eˣ)). Where eˣ is tiny that is x, and taking it out of its log might underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T LogLog1pExp<T>(T x)
        where T : struct, IReal<T> => T.Select(LaneMath.Below(x.Value, LogOfNegligible), x, Log(Log1pExp(x)));

    /// <summary>eˣ − e⁻ˣ, with its digits kept near 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T TwiceSinh<T>(T x)
        where T : struct, IReal<T>
    {
        var rising = LaneMath.Exp(x.Value, out var risingLessOne);
        var falling = LaneMath.Exp(-x.Value, out var fallingLessOne);
        var difference = risingLessOne - fallingLessOne;
        return x.Apply(difference, slope: rising + falling, curvature: difference);
    }

    /// <summary>The inverse of sinh: ± log(1 + |x| + x² / (1 + √(1 + x²))).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Asinh<T>(T x)
        where T : struct, IReal<T>
    {
        var size = Vector.Abs(x.Value);
        var root = Vector.Hypot(size, Lanes.One);
        var log = LaneMath.Log1p(size + size * Vector.MinNumber(size / (Lanes.One + root), Lanes.One));
        var slope = Lanes.One / root;
        return x.Apply(Vector.CopySign(log, x.Value), slope, curvature: -x.Value * slope * slope * slope);
    }
}
