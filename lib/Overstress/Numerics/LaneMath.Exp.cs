using System.Numerics;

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
        // x = n·log 2 + r, with n whole and |r| ≤ log(2) / 2. Then exp(x) = 2ⁿ·exp(r).
        var nInLowBits = Vector.MultiplyAddEstimate(x, new Lanes(InverseLn2), new Lanes(Rounder));
        var n = nInLowBits - new Lanes(Rounder);
        var roughR = Vector.MultiplyAddEstimate(n, new Lanes(-Ln2High), x);
        var r = Vector.MultiplyAddEstimate(n, new Lanes(-Ln2Low), roughR);

        // exp(r) − 1 = r + r²/2! + … + r¹³/13! = r + r²(low + r⁴(middle + r⁴·high)), with four terms in each part.
        var r2 = r * r;
        var r4 = r2 * r2;
        var low = Vector.MultiplyAddEstimate(r2, Line(1.0 / 24, 1.0 / 120, r), Line(1.0 / 2, 1.0 / 6, r));
        var middle = Vector.MultiplyAddEstimate(r2, Line(1.0 / 40320, 1.0 / 362880, r), Line(1.0 / 720, 1.0 / 5040, r));
        var high = Vector.MultiplyAddEstimate(
            r2,
            Line(1.0 / 479001600, 1.0 / 6227020800, r),
            Line(1.0 / 3628800, 1.0 / 39916800, r)
        );
        var expm1OfR = Vector.MultiplyAddEstimate(
            r2,
            Vector.MultiplyAddEstimate(r4, Vector.MultiplyAddEstimate(r4, high, middle), low),
            r
        );

        // 2ⁿ is applied in two halves, so that overflow and underflow come out by themselves.
        var bothExponents = Vector.AsVectorUInt64(nInLowBits) + new Vector<ulong>(2 * ExponentBias);
        var firstExponent = bothExponents >> 1;
        var firstPower = Vector.AsVectorDouble(firstExponent << FractionBits);
        var scaled =
            Vector.MultiplyAddEstimate(expm1OfR, firstPower, firstPower)
            * Vector.AsVectorDouble((bothExponents - firstExponent) << FractionBits);

        // Out of range, the answer is infinite for a positive x and 0 for a negative one.
        var exp = Vector.ConditionalSelect(
            Above(Vector.Abs(x), ExpRange),
            new Lanes(double.PositiveInfinity) & Above(x, 0),
            scaled
        );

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
}
