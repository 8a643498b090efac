using System.Numerics;

namespace Overstress;

/// <summary>The functions that a family's formula may use. Each carries derivatives along and keeps its digits in the tails.</summary>
public static class Real
{
    /// <summary>eˣ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(x.Value);
        return x.Apply(exp, exp, exp);
    }

    /// <summary>eˣ − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Expm1<T>(T x)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(x.Value, out var lessOne);
        return x.Apply(lessOne, exp, exp);
    }

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, IReal<T>
    {
        var slope = Lanes.One / x.Value;
        return x.Apply(LaneMath.Log(x.Value), slope, -slope * slope);
    }

    /// <summary>log(1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log1p<T>(T x)
        where T : struct, IReal<T>
    {
        var slope = Lanes.One / (Lanes.One + x.Value);
        return x.Apply(LaneMath.Log1p(x.Value), slope, -slope * slope);
    }

    /// <summary>log(1 + eˣ), without overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log1pExp<T>(T x)
        where T : struct, IReal<T>
    {
        var small = LaneMath.Exp(-Vector.Abs(x.Value));
        var share = Lanes.One / (Lanes.One + small);
        var positive = LaneMath.Above(x.Value, 0);
        var slope = Vector.ConditionalSelect(positive, share, small * share);
        return x.Apply((x.Value & positive) + LaneMath.Log1p(small), slope, small * share * share);
    }

    /// <summary>log(1 − exp(−eˣ)): the log chance of failure, from the log cumulative hazard x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogFailureProbability<T>(T x)
        where T : struct, IReal<T>
    {
        // Below −40 the function is x itself; above 6.56 it is smaller than 1e-306.
        var atLeast = Vector.Max(x.Value, new Lanes(-40));
        var hazard = LaneMath.Exp(Vector.Min(atLeast, new Lanes(6.56)));
        var survival = LaneMath.Exp(-hazard, out var lessOne);
        var failure = -lessOne;
        var inverse = Lanes.One / failure;
        var lostInRounding =
            ((Lanes.One - failure - survival) * inverse) & LaneMath.Above(hazard, LaneMath.SeriesLimit);
        var slope = hazard * survival * inverse;
        var linearPart = (x.Value - atLeast) & LaneMath.Below(x.Value, -40);
        return x.Apply(
            LaneMath.Log(failure) + lostInRounding + linearPart,
            slope,
            slope * (Lanes.One - hazard - slope)
        );
    }

    /// <summary>log(−log F) from x = log(−log S), where F + S = 1. It is its own inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T OtherTail<T>(T x)
        where T : struct, IReal<T> => OtherTail(Exp(x), LogFailureProbability(x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T OtherTail<T>(T cumulativeHazard, T logFailureProbability)
        where T : struct, IReal<T> =>
        T.Select(LaneMath.Above(cumulativeHazard.Value, 36), -cumulativeHazard, Log(-logFailureProbability));

    /// <summary>log(eˣ − 1) for x &gt; 0, without overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T LogExpm1<T>(T x)
        where T : struct, IReal<T> => x + Log(-Expm1(-x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Reciprocal<T>(T x)
        where T : struct, IReal<T>
    {
        var inverse = Lanes.One / x.Value;
        return x.Apply(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }
}
