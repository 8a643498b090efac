using System.Numerics;

namespace Overstress;

/// <summary>
/// A jet: values with their first two derivatives in the scaled log time z and the log shapes a and b.
/// </summary>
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
    public readonly Lanes Value = value;

    // The gradient: Z is ∂/∂z.
    public readonly Lanes Z = z;
    public readonly Lanes A = a;
    public readonly Lanes B = b;

    // The Hessian: Za is ∂²/∂z∂a.
    public readonly Lanes Zz = zz;
    public readonly Lanes Za = za;
    public readonly Lanes Zb = zb;
    public readonly Lanes Aa = aa;
    public readonly Lanes Ab = ab;
    public readonly Lanes Bb = bb;

    Lanes IReal<Jet3>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet3(double value) => Variable(new Lanes(value), JetVariable.None);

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

    /// <summary>The product rule: (xy)ᵢ = xᵢy + xyᵢ, and (xy)ᵢⱼ = xᵢⱼy + xyᵢⱼ + xᵢyⱼ + xⱼyᵢ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 operator *(Jet3 x, Jet3 y) =>
        new(
            value: x.Value * y.Value,
            z: x.Z * y.Value + x.Value * y.Z,
            a: x.A * y.Value + x.Value * y.A,
            b: x.B * y.Value + x.Value * y.B,
            zz: x.Zz * y.Value + x.Value * y.Zz + 2 * x.Z * y.Z,
            za: x.Za * y.Value + x.Value * y.Za + x.Z * y.A + x.A * y.Z,
            zb: x.Zb * y.Value + x.Value * y.Zb + x.Z * y.B + x.B * y.Z,
            aa: x.Aa * y.Value + x.Value * y.Aa + 2 * x.A * y.A,
            ab: x.Ab * y.Value + x.Value * y.Ab + x.A * y.B + x.B * y.A,
            bb: x.Bb * y.Value + x.Value * y.Bb + 2 * x.B * y.B
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet3 Variable(Lanes value, int index) =>
        new(
            value,
            z: index == JetVariable.Z ? Lanes.One : Lanes.Zero,
            a: index == JetVariable.A ? Lanes.One : Lanes.Zero,
            b: index == JetVariable.B ? Lanes.One : Lanes.Zero,
            zz: Lanes.Zero,
            za: Lanes.Zero,
            zb: Lanes.Zero,
            aa: Lanes.Zero,
            ab: Lanes.Zero,
            bb: Lanes.Zero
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

    /// <summary>The chain rule: f(x)ᵢ = f′xᵢ, and f(x)ᵢⱼ = f′xᵢⱼ + f″xᵢxⱼ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet3 Apply(Lanes f, Lanes slope, Lanes curvature) =>
        new(
            value: f,
            z: slope * Z,
            a: slope * A,
            b: slope * B,
            zz: slope * Zz + curvature * Z * Z,
            za: slope * Za + curvature * Z * A,
            zb: slope * Zb + curvature * Z * B,
            aa: slope * Aa + curvature * A * A,
            ab: slope * Ab + curvature * A * B,
            bb: slope * Bb + curvature * B * B
        );
}
