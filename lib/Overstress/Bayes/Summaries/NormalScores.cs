using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>Blom's normal scores: Φ⁻¹((rank − 3/8) / (n + 1/4)) for each of n values.</summary>
internal static class NormalScores
{
    /// <summary>The table last used. Every quantity of a posterior has the same number of draws.</summary>
    private static double[]? lastTable;

    /// <summary>The score of each value. Tied values share their mean rank.</summary>
    /// <param name="values">The values.</param>
    /// <param name="tie">The relative difference within which two are tied.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Of(double[] values, double tie)
    {
        var n = values.Length;
        var table = TableFor(n);
        var order = Sorting.Order(values);
        var scores = new double[n];
        var first = 0;
        while (first < n)
        {
            var last = first;
            while (last + 1 < n && AreTied(values[order[first]], values[order[last + 1]]))
            {
                last++;
            }

            // Positions count from 0, so the mean rank of this run of ties is 1 + (first + last) / 2.
            for (var i = first; i <= last; i++)
            {
                scores[order[i]] = table[first + last];
            }

            first = last + 1;
        }

        return scores;

        bool AreTied(double value, double next) => next == value || next - value <= tie * Math.Abs(value);
    }

    /// <summary>The scores at the ranks 1, 1½, 2, …, n.</summary>
    private static double[] TableFor(int n)
    {
        var length = 2 * n - 1;

        // Read once, as another thread may replace it.
        var table = lastTable;
        if (table is not null && table.Length == length)
        {
            return table;
        }

        table = new double[length];
        for (var i = 0; i < length; i++)
        {
            var rank = 1 + i / 2.0;
            table[i] = Normal.InvCDF(mean: 0, stddev: 1, (rank - 0.375) / (n + 0.25));
        }

        lastTable = table;
        return table;
    }
}
