using System.Numerics;

namespace Overstress;

internal static partial class LaneMath
{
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

        // A whole number in the low bits of 2⁵² adds itself to it, which turns the exponent's bits into a double.
        var n =
            Vector.AsVectorDouble((bits >> FractionBits) | new Vector<ulong>(BitsOfTwoToThe52))
            - new Lanes((1L << FractionBits) + ExponentBias)
            - (isSubnormal & new Lanes(SubnormalLift));
        var bitsOfOnePlusF = (bits & new Vector<ulong>(FractionMask)) + new Vector<ulong>(BitsOfSqrtHalf);
        var f = Vector.AsVectorDouble(bitsOfOnePlusF) - Lanes.One;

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

        // Since 2s = f − sf, log x = n·log 2 + f + s(s²·series − f). The small terms are added first.
        var smallTerms = Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s2, series, -f), n * Ln2Low);
        var log = Vector.MultiplyAddEstimate(n, new Lanes(Ln2High), f + smallTerms);

        // log 0 is −∞. Infinity and NaN stay as they are. Setting every bit of a negative x makes it NaN.
        var specialCase = Vector.ConditionalSelect(
            Vector.Equals<double>(x, Lanes.Zero),
            new Lanes(double.NegativeInfinity),
            x | Below(x, 0)
        );
        return Vector.ConditionalSelect(Above(x, 0) & Below(x, double.PositiveInfinity), log, specialCase);
    }

    /// <summary>log(1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log1p(Lanes x)
    {
        // If rounding drops δ from the sum, log(1 + x) = log(sum) + δ / sum to first order.
        var sum = Lanes.One + x;
        var correction = (x - (sum - Lanes.One)) / sum;

        // At x = −1 and x = ∞ the correction is NaN. That is unequal to itself, so the mask drops it.
        return Log(sum) + (correction & Vector.Equals<double>(correction, correction));
    }

    /// <summary>log(1 + x), for one number.</summary>
    public static double Log1p(double x) => Log1p(new Lanes(x))[0];
}
