namespace Overstress;

internal static partial class Sorting
{
    /// <summary>The size of the sample that finds the tails, which pays only if it skips this many for each.</summary>
    private const int PilotSize = 256;
    private const int LeastStride = 8;

    /// <summary>
    /// A copy in which at least this many values at each end are in their sorted places. The rest are in any order.
    /// </summary>
    public static double[] SortedAtEnds(double[] values, int count)
    {
        // An evenly spaced sample suggests cuts with a safe margin. Where they fall short, everything is sorted.
        var stride = values.Length / PilotSize;
        if (stride < LeastStride || count > values.Length / 10)
        {
            return Sorted(values);
        }

        var pilot = Sorted([.. Enumerable.Range(0, PilotSize).Select(i => values[i * stride])]);
        var expectedRank = (double)count / values.Length * PilotSize;
        var rank = (int)(expectedRank + 3 * Math.Sqrt(expectedRank)) + 1;
        double[] result = [.. values];
        var (low, high) = MoveToEnds(result, pilot[rank], pilot[^(rank + 1)]);
        if (Math.Min(low, high) < count)
        {
            return Sorted(values);
        }

        Sorted(result[..low]).CopyTo(result, 0);
        Sorted(result[^high..]).CopyTo(result, result.Length - high);
        return result;
    }

    /// <summary>
    /// Moves NaN and the values below one cut to the front, and those above the other to the back. It counts both.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Low, int High) MoveToEnds(double[] values, double lowCut, double highCut)
    {
        var low = 0;
        var firstHigh = values.Length;
        var i = 0;
        while (i < firstHigh)
        {
            var value = values[i];
            if (value > highCut)
            {
                firstHigh--;
                values[i] = values[firstHigh];
                values[firstHigh] = value;
                continue;
            }

            if (!(value >= lowCut))
            {
                values[i] = values[low];
                values[low] = value;
                low++;
            }

            i++;
        }

        return (low, values.Length - firstHigh);
    }
}
