using System.Numerics;

namespace Overstress;

/// <summary>Values with no derivatives, on which a formula costs no more than its arithmetic.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Plain(Lanes value) : IReal<Plain>
{
    public readonly Lanes Value = value;

    Lanes IReal<Plain>.Value => Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Plain(double value) => Variable(new Lanes(value), JetVariable.None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain operator +(Plain x, Plain y) => new(x.Value + y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain operator +(Plain x, double y) => new(x.Value + new Lanes(y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain operator -(Plain x, Plain y) => new(x.Value - y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain operator *(Plain x, Plain y) => new(x.Value * y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain Variable(Lanes value, int index) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plain Select(Lanes mask, Plain whereSet, Plain elsewhere) =>
        new(Vector.ConditionalSelect(mask, whereSet.Value, elsewhere.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Plain Times(Lanes factor) => new(Value * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Plain Apply(Lanes f, Lanes slope, Lanes curvature) => new(f);
}
