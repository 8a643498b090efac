namespace Overstress;

/// <summary>
/// A number that a family's formula is written in. The library evaluates the one formula on plain values and on
/// values that carry their first and second derivatives, several rows at a time. <see cref="Real"/> has the functions.
/// </summary>
/// <typeparam name="T">The number type itself.</typeparam>
public interface IReal<T>
    where T : struct, IReal<T>
{
    /// <summary>The values without their derivatives, one row in each lane.</summary>
    internal Lanes Value { get; }

    /// <summary>A constant.</summary>
    static abstract implicit operator T(double value);

    /// <summary>The sum.</summary>
    static abstract T operator +(T x, T y);

    /// <summary>The sum.</summary>
    static abstract T operator +(T x, double y);

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator +(double x, T y) => y + x;

    /// <summary>The difference.</summary>
    static abstract T operator -(T x, T y);

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator -(T x, double y) => x + -y;

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator -(double x, T y) => -y + x;

    /// <summary>The negation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator -(T x) => x.Times(new Lanes(-1));

    /// <summary>The product.</summary>
    static abstract T operator *(T x, T y);

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator *(T x, double y) => x.Times(new Lanes(y));

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator *(double x, T y) => y.Times(new Lanes(x));

    /// <summary>The quotient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator /(T x, T y) => x * Real.Reciprocal(y);

    /// <summary>The quotient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator /(T x, double y) => x.Times(new Lanes(1 / y));

    /// <summary>The quotient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator /(double x, T y) => Real.Reciprocal(y).Times(new Lanes(x));

    /// <summary>
    /// The independent variable with this <see cref="JetVariable"/> index; a constant where the type does not track it.
    /// </summary>
    internal static abstract T Variable(Lanes value, int index);

    /// <summary>Chooses lane by lane, so a NaN on the side not chosen does no harm.</summary>
    internal static abstract T Select(Lanes mask, T whereSet, T elsewhere);

    /// <summary>The product with a constant that may differ from lane to lane.</summary>
    internal T Times(Lanes factor);

    /// <summary>The chain rule: f of this number, given f, f′ and f″ at its value.</summary>
    internal T Apply(Lanes f, Lanes slope, Lanes curvature);
}
