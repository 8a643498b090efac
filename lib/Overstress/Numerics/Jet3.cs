using System.Numerics;

namespace Overstress;

/// <summary>Values with their first two derivatives in the scaled log time z and the log shapes a and b.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Jet3(
    Lanes value,
    Lanes z,
    Lanes a,
    Lanes b,
    Lanes zz,
    Lanes za,
    Lanes zb,
    Lanes aa,
    Lanes ab,
    Lanes bb
) : IReal<Jet3>
{
    public readonly Lanes Value = value,
        Z = z,
        A = a,
        B = b,
        Zz = zz,
        Za = za,
        Zb = zb,
        Aa = aa,
        Ab = ab,
        Bb = bb;

    Lanes IReal<Jet3>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet3(double value) => Variable(new Lanes(value), -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 operator +(Jet3 x, Jet3 y) =>
        new(
            x.Value + y.Value,
            x.Z + y.Z,
            x.A + y.A,
            x.B + y.B,
            x.Zz + y.Zz,
            x.Za + y.Za,
            x.Zb + y.Zb,
            x.Aa + y.Aa,
            x.Ab + y.Ab,
            x.Bb + y.Bb
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 operator +(Jet3 x, double y) =>
        new(x.Value + new Lanes(y), x.Z, x.A, x.B, x.Zz, x.Za, x.Zb, x.Aa, x.Ab, x.Bb);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 operator -(Jet3 x, Jet3 y) =>
        new(
            x.Value - y.Value,
            x.Z - y.Z,
            x.A - y.A,
            x.B - y.B,
            x.Zz - y.Zz,
            x.Za - y.Za,
            x.Zb - y.Zb,
            x.Aa - y.Aa,
            x.Ab - y.Ab,
            x.Bb - y.Bb
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 operator *(Jet3 x, Jet3 y) =>
        new(
            x.Value * y.Value,
            x.Z * y.Value + x.Value * y.Z,
            x.A * y.Value + x.Value * y.A,
            x.B * y.Value + x.Value * y.B,
            x.Zz * y.Value + x.Value * y.Zz + 2 * x.Z * y.Z,
            x.Za * y.Value + x.Value * y.Za + x.Z * y.A + x.A * y.Z,
            x.Zb * y.Value + x.Value * y.Zb + x.Z * y.B + x.B * y.Z,
            x.Aa * y.Value + x.Value * y.Aa + 2 * x.A * y.A,
            x.Ab * y.Value + x.Value * y.Ab + x.A * y.B + x.B * y.A,
            x.Bb * y.Value + x.Value * y.Bb + 2 * x.B * y.B
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 Variable(Lanes value, int index) =>
        new(
            value,
            index == 0 ? Lanes.One : default,
            index == 1 ? Lanes.One : default,
            index == 2 ? Lanes.One : default,
            default,
            default,
            default,
            default,
            default,
            default
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 Select(Lanes mask, Jet3 whereSet, Jet3 elsewhere) =>
        new(
            Vector.ConditionalSelect(mask, whereSet.Value, elsewhere.Value),
            Vector.ConditionalSelect(mask, whereSet.Z, elsewhere.Z),
            Vector.ConditionalSelect(mask, whereSet.A, elsewhere.A),
            Vector.ConditionalSelect(mask, whereSet.B, elsewhere.B),
            Vector.ConditionalSelect(mask, whereSet.Zz, elsewhere.Zz),
            Vector.ConditionalSelect(mask, whereSet.Za, elsewhere.Za),
            Vector.ConditionalSelect(mask, whereSet.Zb, elsewhere.Zb),
            Vector.ConditionalSelect(mask, whereSet.Aa, elsewhere.Aa),
            Vector.ConditionalSelect(mask, whereSet.Ab, elsewhere.Ab),
            Vector.ConditionalSelect(mask, whereSet.Bb, elsewhere.Bb)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet3 Times(Lanes factor) =>
        new(
            Value * factor,
            Z * factor,
            A * factor,
            B * factor,
            Zz * factor,
            Za * factor,
            Zb * factor,
            Aa * factor,
            Ab * factor,
            Bb * factor
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet3 Apply(Lanes f, Lanes slope, Lanes curvature) =>
        new(
            f,
            slope * Z,
            slope * A,
            slope * B,
            slope * Zz + curvature * Z * Z,
            slope * Za + curvature * Z * A,
            slope * Zb + curvature * Z * B,
            slope * Aa + curvature * A * A,
            slope * Ab + curvature * A * B,
            slope * Bb + curvature * B * B
        );
}
