using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Overstress;

/// <summary>
/// Elementary functions on vectors, good to two units in the last place. The runtime's log1p and expm1 lose every digit
/// near zero, and its exp and log are calls, around which a loop must save every jet to memory. These inline and never
/// branch.
/// </summary>
/// <remarks>
/// <c>Lanes</c> is a vector of as many doubles as the processor handles at once, one row of data in each lane. A
/// comparison gives a mask, with all bits set in the lanes where it holds. So <c>value &amp; mask</c> is R's
/// <c>ifelse(mask, value, 0)</c>, and <c>ConditionalSelect</c> is <c>ifelse</c> itself.
/// </remarks>
internal static partial class LaneMath
{
    // log 2 in two parts. The first has few enough bits that its product with any exponent is exact.
    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // A double is (1 + fraction)·2ⁿ. Its low 52 bits hold the fraction, and those above them hold n + 1023.
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    /// <summary>Whether one instruction can read or scale the exponents. No digit depends on it.</summary>
    private static bool HasAvx512Lanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx512F.IsSupported && Lanes.Count == 8;
    }

    /// <summary>The mask of the lanes with x &lt; limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Below(Lanes x, double limit) => Vector.LessThan<double>(x, new Lanes(limit));

    /// <summary>The mask of the lanes with x &gt; limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Above(Lanes x, double limit) => Vector.GreaterThan<double>(x, new Lanes(limit));

    /// <summary>The nearest value between the limits. A NaN stays, as long as x is the second operand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes x, double lower, double upper) =>
        Vector.MinNative(new Lanes(upper), Vector.MaxNative(new Lanes(lower), x));

    /// <summary>The length that holds <paramref name="count"/> values in whole vectors.</summary>
    public static int Padded(int count) => (count + Lanes.Count - 1) / Lanes.Count * Lanes.Count;

    /// <summary>The same memory, seen as whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Lanes> Vectors(Span<double> padded) => MemoryMarshal.Cast<double, Lanes>(padded);

    /// <summary>
    /// c₀ + c₁x + … + c₄x⁴. A series is split into its even and odd terms, which the processor can work out side by
    /// side. <c>MultiplyAddEstimate(a, b, c)</c> is ab + c, in one instruction where there is one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Quartic(Lanes x, double c0, double c1, double c2, double c3, double c4)
    {
        var sum = Vector.MultiplyAddEstimate(new Lanes(c4), x, new Lanes(c3));
        sum = Vector.MultiplyAddEstimate(sum, x, new Lanes(c2));
        sum = Vector.MultiplyAddEstimate(sum, x, new Lanes(c1));
        return Vector.MultiplyAddEstimate(sum, x, new Lanes(c0));
    }
}
