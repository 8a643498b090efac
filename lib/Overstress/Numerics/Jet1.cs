using System.Numerics;

namespace Overstress;

/// <summary>A jet: values with their first two derivatives, here in one variable z.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Jet1(Lanes value, Lanes z, Lanes zz) : IReal<Jet1>
{
    public readonly Lanes Value = value;

    // The first derivative, d/dz.
    public readonly Lanes Z = z;

    // The second derivative, d²/dz².
    public readonly Lanes Zz = zz;

    Lanes IReal<Jet1>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet1(double value) => Variable(new Lanes(value), JetVariable.None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator +(Jet1 x, Jet1 y) => new(x.Value + y.Value, x.Z + y.Z, x.Zz + y.Zz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator +(Jet1 x, double y) => new(x.Value + new Lanes(y), x.Z, x.Zz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator -(Jet1 x, Jet1 y) => new(x.Value - y.Value, x.Z - y.Z, x.Zz - y.Zz);

    /// <summary>The product rule: (xy)′ = x′y + xy′, and (xy)″ = x″y + xy″ + 2x′y′.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator *(Jet1 x, Jet1 y) =>
        new(
            value: x.Value * y.Value,
            z: x.Z * y.Value + x.Value * y.Z,
            zz: x.Zz * y.Value + x.Value * y.Zz + 2 * x.Z * y.Z
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 Variable(Lanes value, int index) =>
        new(value, z: index == JetVariable.Z ? Lanes.One : Lanes.Zero, zz: Lanes.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 Select(Lanes mask, Jet1 whereSet, Jet1 elsewhere) =>
        new(
            Vector.ConditionalSelect(mask, whereSet.Value, elsewhere.Value),
            Vector.ConditionalSelect(mask, whereSet.Z, elsewhere.Z),
            Vector.ConditionalSelect(mask, whereSet.Zz, elsewhere.Zz)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet1 Times(Lanes factor) => new(Value * factor, Z * factor, Zz * factor);

    /// <summary>The chain rule: f(x)′ = f′x′, and f(x)″ = f′x″ + f″x′².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet1 Apply(Lanes f, Lanes slope, Lanes curvature) =>
        new(value: f, z: slope * Z, zz: slope * Zz + curvature * Z * Z);
}
