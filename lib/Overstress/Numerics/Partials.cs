using System.Numerics;

namespace Overstress;

/// <summary>One value with its first two derivatives in the scaled log time z and the log shapes a and b.</summary>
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials Sum(in Jet2 x) =>
        new(
            Vector.Sum(x.Value),
            Vector.Sum(x.Z),
            Vector.Sum(x.A),
            0,
            Vector.Sum(x.Zz),
            Vector.Sum(x.Za),
            0,
            Vector.Sum(x.Aa),
            0,
            0
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials Sum(in Jet3 x) =>
        new(
            Vector.Sum(x.Value),
            Vector.Sum(x.Z),
            Vector.Sum(x.A),
            Vector.Sum(x.B),
            Vector.Sum(x.Zz),
            Vector.Sum(x.Za),
            Vector.Sum(x.Zb),
            Vector.Sum(x.Aa),
            Vector.Sum(x.Ab),
            Vector.Sum(x.Bb)
        );

    public static Partials Lane(in Jet3 x, int i) =>
        new(x.Value[i], x.Z[i], x.A[i], x.B[i], x.Zz[i], x.Za[i], x.Zb[i], x.Aa[i], x.Ab[i], x.Bb[i]);

    public Partials Times(double c) =>
        new(c * Value, c * Z, c * A, c * B, c * Zz, c * Za, c * Zb, c * Aa, c * Ab, c * Bb);
}
