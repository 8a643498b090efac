using System.Numerics;

namespace Overstress;

// Each function works out f, f′ (the slope) and f″ (the curvature) at x's value, and Apply does the chain rule.
// A comparison gives a mask, and `value & mask` is the value where the comparison holds and 0 elsewhere.

/// <summary>
/// The functions that a family's formula may use. Each carries derivatives along and keeps its digits in the tails.
/// </summary>
public static partial class Real
{
    /// <summary>Below this x, eˣ is so small that 1 − exp(−eˣ) and log(1 + eˣ) both round to it.</summary>
    internal const double LogOfNegligible = -40;

    /// <summary>exp(<see cref="LogOfNegligible"/>).</summary>
    private const double Negligible = 4.248354255291589e-18;

    /// <summary>Above this cumulative hazard, S is under 1e-306 and about to underflow.</summary>
    private const double LargestCumulativeHazard = 706.27;

    /// <summary>Above this cumulative hazard, S is so small that −log F = −log(1 − S) rounds to it.</summary>
    private const double FarTailCumulativeHazard = 36;

    /// <summary>eˣ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(x.Value);
        return x.Apply(exp, slope: exp, curvature: exp);
    }

    /// <summary>eˣ − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Expm1<T>(T x)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(x.Value, out var expLessOne);
        return x.Apply(expLessOne, slope: exp, curvature: exp);
    }

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, IReal<T>
    {
        var slope = Lanes.One / x.Value;
        return x.Apply(LaneMath.Log(x.Value), slope, curvature: -slope * slope);
    }

    /// <summary>log(1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log1p<T>(T x)
        where T : struct, IReal<T>
    {
        var slope = Lanes.One / (Lanes.One + x.Value);
        return x.Apply(LaneMath.Log1p(x.Value), slope, curvature: -slope * slope);
    }

    /// <summary>log(1 + eˣ), without overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log1pExp<T>(T x)
        where T : struct, IReal<T>
    {
        // f = max(x, 0) + log(1 + e^−|x|). The slope is the logistic function p, and the curvature is p(1 − p).
        // Of p and 1 − p, the larger is 1 / (1 + e^−|x|), and e^−|x| is the odds of the smaller.
        var odds = LaneMath.Exp(-Vector.Abs(x.Value));
        var larger = Lanes.One / (Lanes.One + odds);
        var isPositive = LaneMath.Above(x.Value, 0);
        var slope = Vector.ConditionalSelect(isPositive, larger, odds * larger);
        return x.Apply((x.Value & isPositive) + LaneMath.Log1pNearZero(odds), slope, curvature: odds * larger * larger);
    }

    /// <summary>log(1 − exp(−eˣ)): the log chance of failure, from the log cumulative hazard x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogFailureProbability<T>(T x)
        where T : struct, IReal<T> => LogFailureProbability(x, LaneMath.Exp(x.Value));

    /// <summary>The same, for a caller that has eˣ already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T LogFailureProbability<T>(T x, Lanes exp)
        where T : struct, IReal<T>
    {
        var survival = LaneMath.Exp(-BoundedCumulativeHazard(exp), out var survivalLessOne);
        return LogFailureProbability(x, exp, survival, failure: -survivalLessOne);
    }

    /// <summary>The same, for a caller that also has S and F at the <see cref="BoundedCumulativeHazard"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T LogFailureProbability<T>(T x, Lanes exp, Lanes survival, Lanes failure)
        where T : struct, IReal<T>
    {
        // With H = eˣ, S = exp(−H) and F = 1 − S:  f = log F,  f′ = HS / F,  f″ = f′(1 − H − f′).
        var cumulativeHazard = BoundedCumulativeHazard(exp);
        var inverseFailure = Lanes.One / failure;

        // Where F came from subtracting S from 1, the digits of S that it lost are put back to first order.
        var lostInRounding =
            ((Lanes.One - failure - survival) * inverseFailure)
            & LaneMath.Above(cumulativeHazard, LaneMath.SeriesLimit);
        var slope = cumulativeHazard * survival * inverseFailure;

        // Below the floor f is x itself, so it goes on from there with slope 1.
        var belowFloor = (x.Value - new Lanes(LogOfNegligible)) & LaneMath.Below(x.Value, LogOfNegligible);
        return x.Apply(
            LaneMath.Log(failure) + lostInRounding + belowFloor,
            slope,
            curvature: slope * (Lanes.One - cumulativeHazard - slope)
        );
    }

    /// <summary>The nearest cumulative hazard at which neither S nor F is negligible. NaN stays NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes BoundedCumulativeHazard(Lanes cumulativeHazard) =>
        LaneMath.Clamp(cumulativeHazard, Negligible, LargestCumulativeHazard);

    /// <summary>log(−log F) from x = log(−log S), where F + S = 1. It is its own inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OtherTail<T>(T x)
        where T : struct, IReal<T>
    {
        var cumulativeHazard = Exp(x);
        return OtherTail(cumulativeHazard, LogFailureProbability(x, cumulativeHazard.Value));
    }

    /// <summary>log(−log F), for a caller that has H and log F already. In the far tail it is log S = −H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T OtherTail<T>(T cumulativeHazard, T logFailureProbability)
        where T : struct, IReal<T> =>
        T.Select(
            LaneMath.Above(cumulativeHazard.Value, FarTailCumulativeHazard),
            whereSet: -cumulativeHazard,
            elsewhere: Log(-logFailureProbability)
        );

    /// <summary>log(eˣ − 1) for x &gt; 0, as x + log(1 − e⁻ˣ), which cannot overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogExpm1<T>(T x)
        where T : struct, IReal<T> => x + Log(-Expm1(-x));

    /// <summary>log(1 + x) for −½ ≤ x ≤ 1, which is quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Log1pNearZero<T>(T x)
        where T : struct, IReal<T>
    {
        var slope = Lanes.One / (Lanes.One + x.Value);
        return x.Apply(LaneMath.Log1pNearZero(x.Value), slope, curvature: -slope * slope);
    }

    /// <summary>1 / x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Reciprocal<T>(T x)
        where T : struct, IReal<T>
    {
        var inverse = Lanes.One / x.Value;
        return x.Apply(inverse, slope: -inverse * inverse, curvature: 2 * inverse * inverse * inverse);
    }
}
