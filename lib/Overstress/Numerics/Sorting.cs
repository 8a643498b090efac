using System.Buffers;
using System.Numerics;

namespace Overstress;

/// <summary>
/// Sorts draws without disturbing them. NaN comes first. Comparing random numbers mispredicts half its branches, which
/// makes a comparison sort cost as much as sampling, so two counting passes on the leading bits do nearly all the work.
/// </summary>
internal static partial class Sorting
{
    /// <summary>Up to this length, insertion sorts a run faster than a call to the runtime's sort.</summary>
    private const int ShortRun = 16;

    /// <summary>Up to this many values, comparing every pair on vectors is fastest.</summary>
    private const int MostToRank = 64;

    // A digit takes about as many values as there are draws, while its counts still fit on the stack.
    private const int MinDigitBits = 4;
    private const int MaxDigitBits = 12;

    /// <summary>A copy of the values in rising order: R's sort().</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Sorted(double[] values)
    {
        var order = Order(values);
        var sorted = GC.AllocateUninitializedArray<double>(values.Length);
        for (var i = 0; i < sorted.Length; i++)
        {
            sorted[i] = values[order[i]];
        }

        return sorted;
    }

    /// <summary>The positions of the values, from the smallest: R's order(), counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Order(ReadOnlySpan<double> values)
    {
        var count = values.Length;
        var order = new int[count];
        if (count <= MostToRank && TryOrderByRanks(values, order))
        {
            return order;
        }

        var keySpace = ArrayPool<ulong>.Shared.Rent(2 * count);
        var spareOrder = ArrayPool<int>.Shared.Rent(count);
        var keys = keySpace.AsSpan(0, count);
        var spareKeys = keySpace.AsSpan(count, count);

        var leastKey = ulong.MaxValue;
        var greatestKey = ulong.MinValue;
        for (var i = 0; i < count; i++)
        {
            var key = KeyOf(values[i]);
            keys[i] = key;
            order[i] = i;
            leastKey = Math.Min(leastKey, key);
            greatestKey = Math.Max(greatestKey, key);
        }

        // A radix sort on the two leading digits of key − leastKey, the lower digit first.
        var digitBits = Math.Clamp(BitOperations.Log2((uint)count), MinDigitBits, MaxDigitBits);
        var rangeBits = BitOperations.Log2(greatestKey - leastKey) + 1;
        var trailingBits = Math.Max(rangeBits - 2 * digitBits, 0);
        SortByDigit(keys, order, spareKeys, spareOrder, leastKey, trailingBits, digitBits);
        SortByDigit(spareKeys, spareOrder, keys, order, leastKey, trailingBits + digitBits, digitBits);
        SortWithinRuns(keys, order, leastKey, trailingBits);

        ArrayPool<ulong>.Shared.Return(keySpace);
        ArrayPool<int>.Shared.Return(spareOrder);
        return order;
    }

    /// <summary>Counts the values below each, which gives its place unless some are tied or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryOrderByRanks(ReadOnlySpan<double> values, int[] order)
    {
        Span<double> padded = stackalloc double[MostToRank];
        Span<double> ranks = stackalloc double[MostToRank];
        padded.Clear();
        values.CopyTo(padded);
        for (var first = 0; first < values.Length; first += Lanes.Count)
        {
            var own = new Lanes(padded[first..]);
            var below = Lanes.Zero;
            foreach (var value in values)
            {
                below += Lanes.One & LaneMath.Above(own, value);
            }

            below.CopyTo(ranks[first..]);
        }

        var sumOfRanks = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var rank = double.ConvertToIntegerNative<int>(ranks[i]);
            order[rank] = i;
            sumOfRanks += rank;
        }

        var pairs = values.Length * (values.Length - 1) / 2;
        return sumOfRanks == pairs;
    }

    /// <summary>A whole number that is in the same order as the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(double value)
    {
        // The bits of a double rise with its size. So flip the sign bit of a positive one, and all of a negative one.
        var bits = BitConverter.DoubleToInt64Bits(value);
        var bitsToFlip = (bits >> 63) | long.MinValue;
        return double.IsNaN(value) ? 0 : (ulong)(bits ^ bitsToFlip);
    }

    /// <summary>A counting sort on one digit. Keys with the same digit keep their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByDigit(
        Span<ulong> keys,
        Span<int> order,
        Span<ulong> sortedKeys,
        Span<int> sortedOrder,
        ulong leastKey,
        int trailingBits,
        int digitBits
    )
    {
        // First the number of keys with each digit, and then the place where the next such key goes.
        Span<int> slots = stackalloc int[1 << digitBits];
        slots.Clear();
        var digitMask = slots.Length - 1;
        foreach (var key in keys)
        {
            var digit = (int)((key - leastKey) >> trailingBits) & digitMask;
            slots[digit]++;
        }

        var keysBefore = 0;
        for (var digit = 0; digit < slots.Length; digit++)
        {
            var keysWithDigit = slots[digit];
            slots[digit] = keysBefore;
            keysBefore += keysWithDigit;
        }

        for (var i = 0; i < keys.Length; i++)
        {
            var digit = (int)((keys[i] - leastKey) >> trailingBits) & digitMask;
            var place = slots[digit];
            slots[digit] = place + 1;
            sortedKeys[place] = keys[i];
            sortedOrder[place] = order[i];
        }
    }

    /// <summary>Sorts each run of keys that share their leading digits. Most runs hold one key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortWithinRuns(Span<ulong> keys, Span<int> order, ulong leastKey, int trailingBits)
    {
        var start = 0;
        while (start < keys.Length)
        {
            var leadingDigits = (keys[start] - leastKey) >> trailingBits;
            var end = start + 1;
            while (end < keys.Length && (keys[end] - leastKey) >> trailingBits == leadingDigits)
            {
                if (end - start < ShortRun)
                {
                    Insert(keys, order, start, end);
                }

                end++;
            }

            if (end - start > ShortRun)
            {
                keys[start..end].Sort(order[start..end]);
            }

            start = end;
        }
    }

    /// <summary>Moves the newcomer back to its place among the sorted keys that begin at the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<ulong> keys, Span<int> order, int start, int newcomer)
    {
        for (var i = newcomer; i > start && keys[i] < keys[i - 1]; i--)
        {
            (keys[i], keys[i - 1]) = (keys[i - 1], keys[i]);
            (order[i], order[i - 1]) = (order[i - 1], order[i]);
        }
    }
}
