using System.Buffers;
using System.Numerics;

namespace Overstress;

/// <summary>
/// Sorts draws without disturbing them. NaN comes first. Comparing random numbers mispredicts half its branches, which made
/// sorting cost as much as sampling, so two counting passes on the leading bits do nearly all the work.
/// </summary>
internal static class Sorting
{
    private const int ShortRun = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Sorted(double[] values)
    {
        var (order, sorted) = (Order(values), GC.AllocateUninitializedArray<double>(values.Length));
        for (var i = 0; i < sorted.Length; i++)
        {
            sorted[i] = values[order[i]];
        }

        return sorted;
    }

    /// <summary>The positions of the values, from the smallest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Order(double[] values)
    {
        var n = values.Length;
        var (order, keySpace, placeSpace) = (
            new int[n],
            ArrayPool<ulong>.Shared.Rent(2 * n),
            ArrayPool<int>.Shared.Rent(n)
        );
        Span<ulong> keys = keySpace.AsSpan(0, n),
            movedKeys = keySpace.AsSpan(n, n);
        var (least, most) = (ulong.MaxValue, 0UL);
        for (var i = 0; i < n; i++)
        {
            var bits = BitConverter.DoubleToInt64Bits(values[i]);
            (keys[i], order[i]) = (double.IsNaN(values[i]) ? 0 : (ulong)(bits ^ ((bits >> 63) | long.MinValue)), i);
            (least, most) = (Math.Min(least, keys[i]), Math.Max(most, keys[i]));
        }

        var width = Math.Clamp(BitOperations.Log2((uint)n), 4, 12);
        var shift = Math.Max(BitOperations.Log2(most - least) + 1 - 2 * width, 0);
        Distribute(keys, order, movedKeys, placeSpace, least, shift, width);
        Distribute(movedKeys, placeSpace, keys, order, least, shift + width, width);
        for (int first = 0, end; first < n; first = end)
        {
            for (end = first + 1; end < n && (keys[end] - least) >> shift == (keys[first] - least) >> shift; end++)
            {
                for (var i = end; end - first < ShortRun && i > first && keys[i] < keys[i - 1]; i--)
                {
                    (keys[i], keys[i - 1], order[i], order[i - 1]) = (keys[i - 1], keys[i], order[i - 1], order[i]);
                }
            }

            if (end - first > ShortRun)
            {
                keys[first..end].Sort(order.AsSpan(first..end));
            }
        }

        ArrayPool<ulong>.Shared.Return(keySpace);
        ArrayPool<int>.Shared.Return(placeSpace);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Distribute(
        Span<ulong> keys,
        Span<int> places,
        Span<ulong> toKeys,
        Span<int> toPlaces,
        ulong least,
        int shift,
        int width
    )
    {
        Span<int> next = stackalloc int[1 << width];
        next.Clear();
        var mask = next.Length - 1;
        foreach (var key in keys)
        {
            next[(int)((key - least) >> shift) & mask]++;
        }

        for (var (digit, before) = (0, 0); digit < next.Length; digit++)
        {
            (next[digit], before) = (before, before + next[digit]);
        }

        for (var i = 0; i < keys.Length; i++)
        {
            var to = next[(int)((keys[i] - least) >> shift) & mask]++;
            (toKeys[to], toPlaces[to]) = (keys[i], places[i]);
        }
    }
}
