using System.Numerics;

namespace Overstress;

/// <summary>A jet: values with their first two derivatives in the scaled log time z and one log shape a.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Jet2(Lanes value, Lanes z, Lanes a, Lanes zz, Lanes za, Lanes aa) : IReal<Jet2>
{
    public readonly Lanes Value = value;

    // The gradient: Z is ∂/∂z.
    public readonly Lanes Z = z;
    public readonly Lanes A = a;

    // The Hessian: Za is ∂²/∂z∂a.
    public readonly Lanes Zz = zz;
    public readonly Lanes Za = za;
    public readonly Lanes Aa = aa;

    Lanes IReal<Jet2>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet2(double value) => Variable(new Lanes(value), JetVariable.None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 operator +(Jet2 x, Jet2 y) =>
        new(x.Value + y.Value, x.Z + y.Z, x.A + y.A, x.Zz + y.Zz, x.Za + y.Za, x.Aa + y.Aa);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 operator +(Jet2 x, double y) => new(x.Value + new Lanes(y), x.Z, x.A, x.Zz, x.Za, x.Aa);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 operator -(Jet2 x, Jet2 y) =>
        new(x.Value - y.Value, x.Z - y.Z, x.A - y.A, x.Zz - y.Zz, x.Za - y.Za, x.Aa - y.Aa);

    /// <summary>The product rule: (xy)ᵢ = xᵢy + xyᵢ, and (xy)ᵢⱼ = xᵢⱼy + xyᵢⱼ + xᵢyⱼ + xⱼyᵢ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 operator *(Jet2 x, Jet2 y) =>
        new(
            value: x.Value * y.Value,
            z: x.Z * y.Value + x.Value * y.Z,
            a: x.A * y.Value + x.Value * y.A,
            zz: x.Zz * y.Value + x.Value * y.Zz + 2 * x.Z * y.Z,
            za: x.Za * y.Value + x.Value * y.Za + x.Z * y.A + x.A * y.Z,
            aa: x.Aa * y.Value + x.Value * y.Aa + 2 * x.A * y.A
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 Variable(Lanes value, int index) =>
        new(
            value,
            z: index == JetVariable.Z ? Lanes.One : Lanes.Zero,
            a: index == JetVariable.A ? Lanes.One : Lanes.Zero,
            zz: Lanes.Zero,
            za: Lanes.Zero,
            aa: Lanes.Zero
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet2 Select(Lanes mask, Jet2 whereSet, Jet2 elsewhere) =>
        new(
            Vector.ConditionalSelect(mask, whereSet.Value, elsewhere.Value),
            Vector.ConditionalSelect(mask, whereSet.Z, elsewhere.Z),
            Vector.ConditionalSelect(mask, whereSet.A, elsewhere.A),
            Vector.ConditionalSelect(mask, whereSet.Zz, elsewhere.Zz),
            Vector.ConditionalSelect(mask, whereSet.Za, elsewhere.Za),
            Vector.ConditionalSelect(mask, whereSet.Aa, elsewhere.Aa)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet2 Times(Lanes factor) =>
        new(Value * factor, Z * factor, A * factor, Zz * factor, Za * factor, Aa * factor);

    /// <summary>The same function, as one that does not depend on a second shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet3 ToJet3() => new(Value, Z, A, b: Lanes.Zero, Zz, Za, zb: Lanes.Zero, Aa, ab: Lanes.Zero, bb: Lanes.Zero);

    /// <summary>The chain rule: f(x)ᵢ = f′xᵢ, and f(x)ᵢⱼ = f′xᵢⱼ + f″xᵢxⱼ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet2 Apply(Lanes f, Lanes slope, Lanes curvature) =>
        new(
            value: f,
            z: slope * Z,
            a: slope * A,
            zz: slope * Zz + curvature * Z * Z,
            za: slope * Za + curvature * Z * A,
            aa: slope * Aa + curvature * A * A
        );
}
