using System.Numerics;

namespace Overstress;

/// <summary>
/// Elementary functions on vectors, good to two units in the last place. The runtime's log1p and expm1 lose every digit near
/// zero, and its exp and log are calls, around which a loop must save every jet to memory. These inline and never branch.
/// </summary>
internal static class LaneMath
{
    /// <summary>Up to this size, exp needs no scaling and its series gives expm1 directly.</summary>
    public const double SeriesLimit = 0.34;

    /// <summary>log 2 in two parts. The first has few enough bits that any multiple of it is exact.</summary>
    private const double Ln2High = 0.693147180369123816490,
        Ln2Low = 1.90821492927058770002e-10;

    /// <summary>Adding this rounds a number to a whole one, and leaves that in the low bits.</summary>
    private const double Rounder = 1.5 * (1L << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x) => Exp(x, out _);

    /// <summary>exp(x), and also exp(x) − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x, out Lanes lessOne)
    {
        var rounded = Vector.MultiplyAddEstimate(x, new Lanes(1.4426950408889634), new Lanes(Rounder));
        var twos = rounded - new Lanes(Rounder);
        var r = Vector.MultiplyAddEstimate(
            twos,
            new Lanes(-Ln2Low),
            Vector.MultiplyAddEstimate(twos, new Lanes(-Ln2High), x)
        );

        var r2 = r * r;
        var r4 = r2 * r2;
        var low = Vector.MultiplyAddEstimate(r2, Line(1.0 / 24, 1.0 / 120, r), Line(1.0 / 2, 1.0 / 6, r));
        var middle = Vector.MultiplyAddEstimate(r2, Line(1.0 / 40320, 1.0 / 362880, r), Line(1.0 / 720, 1.0 / 5040, r));
        var high = Vector.MultiplyAddEstimate(
            r2,
            Line(1.0 / 479001600, 1.0 / 6227020800, r),
            Line(1.0 / 3628800, 1.0 / 39916800, r)
        );
        var series = Vector.MultiplyAddEstimate(
            r2,
            Vector.MultiplyAddEstimate(r4, Vector.MultiplyAddEstimate(r4, high, middle), low),
            r
        );

        // The power of two is applied in two halves, so that overflow and underflow come out by themselves.
        var biased = Vector.AsVectorUInt64(rounded) + new Vector<ulong>(2046);
        var half = biased >> 1;
        var scaled =
            Vector.MultiplyAddEstimate(series, Vector.AsVectorDouble(half << 52), Vector.AsVectorDouble(half << 52))
            * Vector.AsVectorDouble((biased - half) << 52);
        var exp = Vector.ConditionalSelect(
            Above(Vector.Abs(x), 750),
            new Lanes(double.PositiveInfinity) & Above(x, 0),
            scaled
        );
        lessOne = Vector.ConditionalSelect(Vector.Equals<double>(twos, Lanes.Zero), series, exp - Lanes.One);
        return exp;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        const ulong SqrtHalf = 0x3FE6A09E667F3BCD,
            One = 0x3FF0000000000000,
            TwoToThe52 = 0x4330000000000000;
        var subnormal = Below(x, 2.2250738585072014e-308);
        var bits =
            Vector.AsVectorUInt64(Vector.ConditionalSelect(subnormal, x * (1L << 54), x))
            + new Vector<ulong>(One - SqrtHalf);
        var twos =
            Vector.AsVectorDouble((bits >> 52) | new Vector<ulong>(TwoToThe52))
            - new Lanes((1L << 52) + 1023)
            - (subnormal & new Lanes(54));

        // With x = 2ⁿ(1 + f) and 1 + f within √2 of 1, log(1 + f) = 2 atanh s.
        var f =
            Vector.AsVectorDouble((bits & new Vector<ulong>((1UL << 52) - 1)) + new Vector<ulong>(SqrtHalf))
            - Lanes.One;
        var s = f / (f + new Lanes(2));
        var s2 = s * s;
        var s4 = s2 * s2;
        var s8 = s4 * s4;
        var low = Vector.MultiplyAddEstimate(s4, Line(2.0 / 7, 2.0 / 9, s2), Line(2.0 / 3, 2.0 / 5, s2));
        var middle = Vector.MultiplyAddEstimate(s4, Line(2.0 / 15, 2.0 / 17, s2), Line(2.0 / 11, 2.0 / 13, s2));
        var series = Vector.MultiplyAddEstimate(
            s8,
            Vector.MultiplyAddEstimate(s8, Line(2.0 / 19, 2.0 / 21, s2), middle),
            low
        );
        var rest = Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s2, series, -f), twos * Ln2Low);
        var log = Vector.MultiplyAddEstimate(twos, new Lanes(Ln2High), f + rest);

        var special = Vector.ConditionalSelect(
            Vector.Equals<double>(x, Lanes.Zero),
            new Lanes(double.NegativeInfinity),
            x | Below(x, 0)
        );
        return Vector.ConditionalSelect(Above(x, 0) & Below(x, double.PositiveInfinity), log, special);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log1p(Lanes x)
    {
        var sum = Lanes.One + x;
        var lostInRounding = (x - (sum - Lanes.One)) / sum;
        return Log(sum) + (lostInRounding & Vector.Equals<double>(lostInRounding, lostInRounding));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Below(Lanes x, double limit) => Vector.LessThan<double>(x, new Lanes(limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Above(Lanes x, double limit) => Vector.GreaterThan<double>(x, new Lanes(limit));

    /// <summary>Replaces each value x by exp(x + shift).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(Span<double> values, double shift)
    {
        foreach (ref var vector in Vectors(values))
        {
            vector = Exp(vector + new Lanes(shift));
        }

        foreach (ref var value in values[(values.Length - values.Length % Lanes.Count)..])
        {
            value = Exp(new Lanes(value + shift))[0];
        }
    }

    public static double Log1p(double x) => Log1p(new Lanes(x))[0];

    public static double Expm1(double x)
    {
        Exp(new Lanes(x), out var lessOne);
        return lessOne[0];
    }

    /// <summary>The length that holds <paramref name="count"/> values in whole vectors.</summary>
    public static int Padded(int count) => (count + Lanes.Count - 1) / Lanes.Count * Lanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Lanes> Vectors(Span<double> padded) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<double, Lanes>(padded);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Line(double intercept, double slope, Lanes x) =>
        Vector.MultiplyAddEstimate(new Lanes(slope), x, new Lanes(intercept));
}
