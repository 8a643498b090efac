using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Overstress;

internal static partial class LaneMath
{
    private const double Sqrt2 = 1.4142135623730951;
    private const ulong BitsOfSqrtHalf = 0x3FE6A09E667F3BCD;
    private const ulong BitsOfOne = 0x3FF0000000000000;
    private const ulong BitsOfTwoToThe52 = 0x4330000000000000;
    private const ulong FractionMask = (1UL << FractionBits) - 1;

    /// <summary>Below this a double is subnormal: its bits no longer give its exponent.</summary>
    private const double SmallestNormal = 2.2250738585072014e-308;

    /// <summary>Two to this power lifts any subnormal number into the normal range.</summary>
    private const int SubnormalLift = 54;

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        if (HasAvx512Lanes)
        {
            return LogByAvx512(x.AsVector512());
        }

        // x = 2ⁿ(1 + f), with 1 + f between √½ and √2. The offset makes the exponent's bits step up at √2, not at 2.
        var isSubnormal = Below(x, SmallestNormal);
        var normalX = Vector.ConditionalSelect(isSubnormal, x * (1L << SubnormalLift), x);
        var bits = Vector.AsVectorUInt64(normalX) + new Vector<ulong>(BitsOfOne - BitsOfSqrtHalf);
        var n = ExponentOf(bits) - (isSubnormal & new Lanes(SubnormalLift));
        var bitsOfOnePlusF = (bits & new Vector<ulong>(FractionMask)) + new Vector<ulong>(BitsOfSqrtHalf);
        var f = Vector.AsVectorDouble(bitsOfOnePlusF) - Lanes.One;
        return OrSpecialCase(LogOfParts(n, f), x);
    }

    /// <summary>log(1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log1p(Lanes x)
    {
        // 1 + x = 2ⁿ(1 + f). The rounded sum gives only n, and f = x / 2ⁿ + (1 / 2ⁿ − 1) keeps the digits of x.
        var sum = Lanes.One + x;
        var bits = Vector.AsVectorUInt64(sum) + new Vector<ulong>(BitsOfOne - BitsOfSqrtHalf);
        var nInExponent = (bits & new Vector<ulong>(~FractionMask)) - new Vector<ulong>(BitsOfOne);

        // Subtracting n from an exponent divides by 2ⁿ. Starting from 4 leaves room for the largest n.
        var scaledX = Vector.AsVectorDouble(Vector.AsVectorUInt64(x) - nInExponent);
        var scaledFour = Vector.AsVectorDouble(Vector.AsVectorUInt64(new Lanes(4)) - nInExponent);
        var f = scaledX + (0.25 * scaledFour - Lanes.One);
        return OrSpecialCase(LogOfParts(ExponentOf(bits), f), sum);
    }

    /// <summary>log(1 + x) for −½ ≤ x ≤ 1, where it has no special case and needs no scaling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log1pNearZero(Lanes x)
    {
        // With s = x / (2 + x), log(1 + x) = 2 atanh s = 2s + s³(2/3 + 2s²/5 + …). The polynomial equals that series at
        // ten Chebyshev points of s², from 0 to 1/9.
        var s = x / (x + new Lanes(2));
        var s2 = s * s;
        var s4 = s2 * s2;
        var even = Quartic(
            s4,
            0.6666666666666666,
            0.2857142856710876,
            0.18181789436132859,
            0.13314144209655074,
            0.08800738486152511
        );
        var odd = Quartic(
            s4,
            0.40000000000014585,
            0.22222222717427864,
            0.15385570064958615,
            0.12001072809589303,
            0.1616404561192542
        );
        var series = Vector.MultiplyAddEstimate(s2, odd, even);

        // Since 2s = x − sx, the log is x + s(s²·series − x), in which the rounding of s counts for less.
        return Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s2, series, -x), x);
    }

    /// <summary>log(1 + x), for one number.</summary>
    public static double Log1p(double x) => Log1p(new Lanes(x))[0];

    /// <summary>The n of the positive double (1 + fraction)·2ⁿ with these bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes ExponentOf(Vector<ulong> bits)
    {
        // A whole number in the low bits of 2⁵² adds itself to it, which turns the exponent's bits into a double.
        var withOffset = Vector.AsVectorDouble((bits >> FractionBits) | new Vector<ulong>(BitsOfTwoToThe52));
        return withOffset - new Lanes((1L << FractionBits) + ExponentBias);
    }

    /// <summary>log(2ⁿ(1 + f)), for 1 + f between √½ and √2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LogOfParts(Lanes n, Lanes f)
    {
        var smallTerms = Vector.MultiplyAddEstimate(n, new Lanes(Ln2Low), Log1pNearZero(f));
        return Vector.MultiplyAddEstimate(n, new Lanes(Ln2High), smallTerms);
    }

    /// <summary>The special cases come out by themselves: the exponent of 0 is −∞, and that of ∞ is ∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LogByAvx512(Vector512<double> x)
    {
        const byte FromOneToTwoOrNaNIfNegative = 0b1100;
        var mantissa = Avx512F.GetMantissa(x, FromOneToTwoOrNaNIfNegative).AsVector();
        var exponent = Avx512F.GetExponent(x).AsVector();
        var isLow = Below(mantissa, Sqrt2);
        var n = Vector.ConditionalSelect(isLow, exponent, exponent + Lanes.One);
        var onePlusF = Vector.ConditionalSelect(isLow, mantissa, 0.5 * mantissa);
        return LogOfParts(n, onePlusF - Lanes.One);
    }

    /// <summary>The log that was worked out for x, unless x is not finite and positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes OrSpecialCase(Lanes log, Lanes x)
    {
        // log 0 is −∞. Infinity and NaN stay as they are. Setting every bit of a negative x makes it NaN.
        var specialCase = Vector.ConditionalSelect(
            Vector.Equals<double>(x, Lanes.Zero),
            new Lanes(double.NegativeInfinity),
            x | Below(x, 0)
        );
        return Vector.ConditionalSelect(Above(x, 0) & Below(x, double.PositiveInfinity), log, specialCase);
    }
}
