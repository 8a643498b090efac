using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Overstress;

internal static partial class LaneMath
{
    /// <summary>Up to this size, just under log(2) / 2, exp needs no scaling and its series gives expm1.</summary>
    public const double SeriesLimit = 0.34;

    private const double InverseLn2 = 1.4426950408889634;

    /// <summary>Adding this rounds a number to a whole one, and leaves that in the low bits.</summary>
    private const double Rounder = 1.5 * (1L << FractionBits);

    /// <summary>Beyond this size, exp is 0 or infinite in a double.</summary>
    private const double ExpRange = 750;

    /// <summary>exp(x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x) => Exp(x, out _);

    /// <summary>exp(x), and also exp(x) − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x, out Lanes lessOne)
    {
        var bounded = Clamp(x, -ExpRange, ExpRange);

        // x = n·log 2 + r, with n whole and |r| ≤ log(2) / 2. Then exp(x) = 2ⁿ·exp(r).
        var n = Vector.MultiplyAddEstimate(bounded, new Lanes(InverseLn2), new Lanes(Rounder)) - new Lanes(Rounder);
        var roughR = Vector.MultiplyAddEstimate(n, new Lanes(-Ln2High), bounded);
        var r = Vector.MultiplyAddEstimate(n, new Lanes(-Ln2Low), roughR);

        // exp(r) − 1 = r + r²(1/2! + r/3! + …). The polynomial equals that series at ten Chebyshev points.
        var r2 = r * r;
        var even = Quartic(
            r2,
            0.5000000000000001,
            0.041666666666624164,
            0.0013888888917196719,
            2.4801521322368692e-05,
            2.7620075879983367e-07
        );
        var odd = Quartic(
            r2,
            0.16666666666666669,
            0.008333333333330065,
            0.00019841269863040545,
            2.7557268480310024e-06,
            2.5100375832561234e-08
        );
        var expm1OfR = Vector.MultiplyAddEstimate(r2, Vector.MultiplyAddEstimate(r, odd, even), r);
        var exp = TimesPowerOfTwo(Lanes.One + expm1OfR, n);

        // Where n = 0 the series is exp(x) − 1 itself. Elsewhere exp(x) is far enough from 1 to subtract it.
        lessOne = Vector.ConditionalSelect(Vector.Equals<double>(n, Lanes.Zero), expm1OfR, exp - Lanes.One);
        return exp;
    }

    /// <summary>Replaces each value x by exp(x + shift).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(Span<double> values, double shift)
    {
        foreach (ref var vector in Vectors(values))
        {
            vector = Exp(vector + new Lanes(shift));
        }

        var inWholeVectors = values.Length - values.Length % Lanes.Count;
        foreach (ref var value in values[inWholeVectors..])
        {
            value = Exp(new Lanes(value + shift))[0];
        }
    }

    /// <summary>Σ exp(factor·x − largest), with the largest factor·x, so that no term overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Sum, double Largest) SumOfExps(Span<double> values, double factor)
    {
        var vectors = Vectors(values);
        var rest = values[(vectors.Length * Lanes.Count)..];
        var largestInLane = new Lanes(double.NegativeInfinity);
        foreach (var vector in vectors)
        {
            largestInLane = Vector.MaxNative(largestInLane, vector * factor);
        }

        var largest = double.NegativeInfinity;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            largest = Math.Max(largest, largestInLane[lane]);
        }

        foreach (var value in rest)
        {
            largest = Math.Max(largest, value * factor);
        }

        var sums = Lanes.Zero;
        foreach (var vector in vectors)
        {
            sums += Exp(vector * factor - new Lanes(largest));
        }

        var sum = Vector.Sum(sums);
        foreach (var value in rest)
        {
            sum += Math.Exp(value * factor - largest);
        }

        return (sum, largest);
    }

    /// <summary>exp(x) − 1, for one number.</summary>
    public static double Expm1(double x)
    {
        Exp(new Lanes(x), out var lessOne);
        return lessOne[0];
    }

    /// <summary>x·2ⁿ, for a whole n of at most twice a double's largest exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes TimesPowerOfTwo(Lanes x, Lanes n)
    {
        if (HasAvx512Lanes)
        {
            return Avx512F.Scale(x.AsVector512(), n.AsVector512()).AsVector();
        }

        // 2ⁿ is applied in two halves, so that overflow and underflow come out by themselves.
        var bothExponents = Vector.AsVectorUInt64(n + new Lanes(Rounder + 2 * ExponentBias));
        var firstExponent = bothExponents >> 1;
        var firstPower = Vector.AsVectorDouble(firstExponent << FractionBits);
        var secondPower = Vector.AsVectorDouble((bothExponents - firstExponent) << FractionBits);
        return x * firstPower * secondPower;
    }
}
