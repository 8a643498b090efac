using System.Numerics;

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
        var f = scaledX + Line(-1, 0.25, scaledFour);
        return OrSpecialCase(LogOfParts(ExponentOf(bits), f), sum);
    }

    /// <summary>log(1 + x) for −½ ≤ x ≤ 1, where it has no special case and n can only be −1, 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log1pNearZero(Lanes x)
    {
        var isHigh = Above(x, Sqrt2 - 1);
        var isLow = Below(x, Sqrt2 / 2 - 1);
        var n = Vector.ConditionalSelect(isHigh, Lanes.One, isLow & new Lanes(-1));
        var f = Vector.ConditionalSelect(isHigh, Line(-0.5, 0.5, x), Vector.ConditionalSelect(isLow, Line(1, 2, x), x));
        return LogOfParts(n, f);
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
        // With s = f / (2 + f), log(1 + f) = 2 atanh s = 2s + s³·series, where series = 2/3 + 2s²/5 + … + 2s¹⁸/21.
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

        // Since 2s = f − sf, the log is n·log 2 + f + s(s²·series − f). The small terms are added first.
        var smallTerms = Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s2, series, -f), n * Ln2Low);
        return Vector.MultiplyAddEstimate(n, new Lanes(Ln2High), f + smallTerms);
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
