using System.Numerics;

namespace Overstress;

internal static partial class LaneMath
{
    /// <summary>Σ left · right over every lane of the left's vectors, of which there must be an even number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<Lanes> left, ReadOnlySpan<Lanes> right)
    {
        // Two sums, so that neither waits for the other.
        var even = Lanes.Zero;
        var odd = Lanes.Zero;
        for (var v = 0; v < left.Length; v += 2)
        {
            even += left[v] * right[v];
            odd += left[v + 1] * right[v + 1];
        }

        return Vector.Sum(even + odd);
    }
}
