using System.Numerics;
using System.Runtime.InteropServices;

namespace Overstress;

/// <summary>Short vectors, such as points, of which each lane holds one: entry j of them all makes one Lanes.</summary>
internal static class LaneVectors
{
    /// <summary>Σ xᵢ yᵢ in each lane, over the length of <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Dot(ReadOnlySpan<double> x, ReadOnlySpan<Lanes> y)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>Σ xᵢ yᵢ in each lane, over the length of <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Dot(ReadOnlySpan<Lanes> x, ReadOnlySpan<Lanes> y)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>max |xᵢ| in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MaxNorm(ReadOnlySpan<Lanes> x)
    {
        var largest = Lanes.Zero;
        foreach (var entry in x)
        {
            largest = Vector.Max(largest, Vector.Abs(entry));
        }

        return largest;
    }

    /// <summary>Copies a vector into one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(ReadOnlySpan<double> vector, Span<Lanes> vectors, int lane)
    {
        var entries = MemoryMarshal.Cast<Lanes, double>(vectors);
        for (var j = 0; j < vector.Length; j++)
        {
            entries[j * Lanes.Count + lane] = vector[j];
        }
    }

    /// <summary>Copies one lane's vector out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Get(ReadOnlySpan<Lanes> vectors, int lane, Span<double> vector)
    {
        var entries = MemoryMarshal.Cast<Lanes, double>(vectors);
        for (var j = 0; j < vector.Length; j++)
        {
            vector[j] = entries[j * Lanes.Count + lane];
        }
    }
}
