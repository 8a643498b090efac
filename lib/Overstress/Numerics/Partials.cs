using System.Numerics;

namespace Overstress;

/// <summary>
/// One value with its first two derivatives in the scaled log time z and the log shapes a and b. A member is named
/// for its variables: Z is ∂/∂z, and Za is ∂²/∂z∂a.
/// </summary>
internal readonly record struct Partials(
    double Value,
    double Z,
    double A,
    double B,
    double Zz,
    double Za,
    double Zb,
    double Aa,
    double Ab,
    double Bb
)
{
    /// <summary>The sum over the lanes of a jet that has no second shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials SumWithoutSecondShape(in Jet3 x) =>
        new(
            Value: Vector.Sum(x.Value),
            Z: Vector.Sum(x.Z),
            A: Vector.Sum(x.A),
            B: 0,
            Zz: Vector.Sum(x.Zz),
            Za: Vector.Sum(x.Za),
            Zb: 0,
            Aa: Vector.Sum(x.Aa),
            Ab: 0,
            Bb: 0
        );

    /// <summary>The sum over the lanes of a jet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials Sum(in Jet3 x) =>
        new(
            Value: Vector.Sum(x.Value),
            Z: Vector.Sum(x.Z),
            A: Vector.Sum(x.A),
            B: Vector.Sum(x.B),
            Zz: Vector.Sum(x.Zz),
            Za: Vector.Sum(x.Za),
            Zb: Vector.Sum(x.Zb),
            Aa: Vector.Sum(x.Aa),
            Ab: Vector.Sum(x.Ab),
            Bb: Vector.Sum(x.Bb)
        );

    /// <summary>The i-th lane of a jet: one row's value and derivatives.</summary>
    public static Partials Lane(in Jet3 x, int i) =>
        new(x.Value[i], x.Z[i], x.A[i], x.B[i], x.Zz[i], x.Za[i], x.Zb[i], x.Aa[i], x.Ab[i], x.Bb[i]);

    /// <summary>The product with a constant.</summary>
    public Partials Times(double c) =>
        new(c * Value, c * Z, c * A, c * B, c * Zz, c * Za, c * Zb, c * Aa, c * Ab, c * Bb);
}
