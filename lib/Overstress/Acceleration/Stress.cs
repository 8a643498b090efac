namespace Overstress;

/// <summary>
/// The conditions a unit is tested under: one stress or two, in the units of the data. A number converts to it.
/// </summary>
/// <param name="First">The stress, or the first of two.</param>
/// <param name="Second">The second stress; 0 where there is only one.</param>
public readonly record struct Stress(double First, double Second = 0) : IComparable<Stress>
{
    /// <summary>A single stress.</summary>
    public static implicit operator Stress(double value) => new(value);

    /// <summary>Two stresses.</summary>
    public static implicit operator Stress((double First, double Second) values) => new(values.First, values.Second);

    /// <summary>Orders by the first stress, then the second.</summary>
    public static bool operator <(Stress left, Stress right) => left.CompareTo(right) < 0;

    /// <summary>Orders by the first stress, then the second.</summary>
    public static bool operator <=(Stress left, Stress right) => left.CompareTo(right) <= 0;

    /// <summary>Orders by the first stress, then the second.</summary>
    public static bool operator >(Stress left, Stress right) => left.CompareTo(right) > 0;

    /// <summary>Orders by the first stress, then the second.</summary>
    public static bool operator >=(Stress left, Stress right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Stress other) => (First, Second).CompareTo((other.First, other.Second));

    /// <inheritdoc/>
    public override string ToString() =>
        Second == 0 ? Invariant($"{First:G10}") : Invariant($"({First:G10}, {Second:G10})");
}
