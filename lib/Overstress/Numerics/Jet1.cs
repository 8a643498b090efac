using System.Numerics;

namespace Overstress;

/// <summary>Values with their first two derivatives in one variable.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Jet1(Lanes value, Lanes z, Lanes zz) : IReal<Jet1>
{
    public readonly Lanes Value = value,
        Z = z,
        Zz = zz;

    Lanes IReal<Jet1>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet1(double value) => Variable(new Lanes(value), -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator +(Jet1 x, Jet1 y) => new(x.Value + y.Value, x.Z + y.Z, x.Zz + y.Zz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator +(Jet1 x, double y) => new(x.Value + new Lanes(y), x.Z, x.Zz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator -(Jet1 x, Jet1 y) => new(x.Value - y.Value, x.Z - y.Z, x.Zz - y.Zz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 operator *(Jet1 x, Jet1 y) =>
        new(x.Value * y.Value, x.Z * y.Value + x.Value * y.Z, x.Zz * y.Value + x.Value * y.Zz + 2 * x.Z * y.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 Variable(Lanes value, int index) => new(value, index == 0 ? Lanes.One : default, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet1 Select(Lanes mask, Jet1 whereSet, Jet1 elsewhere) =>
        new(
            Vector.ConditionalSelect(mask, whereSet.Value, elsewhere.Value),
            Vector.ConditionalSelect(mask, whereSet.Z, elsewhere.Z),
            Vector.ConditionalSelect(mask, whereSet.Zz, elsewhere.Zz)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet1 Times(Lanes factor) => new(Value * factor, Z * factor, Zz * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet1 Apply(Lanes f, Lanes slope, Lanes curvature) => new(f, slope * Z, slope * Zz + curvature * Z * Z);
}
