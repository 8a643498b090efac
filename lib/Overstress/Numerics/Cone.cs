using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>Questions about the cone of directions d with a·d ≥ 0 for every row a.</summary>
internal static class Cone
{
    private const double Tolerance = 1e-10;

    /// <summary>A direction in the cone with a·d &gt; 0 for some row, or null if there is none.</summary>
    /// <remarks>
    /// By Stiemke's lemma there is none exactly when positive weights make the rows cancel. Non-negative least squares
    /// (Lawson and Hanson 1974) looks for such weights, and what it leaves uncancelled is a direction.
    /// </remarks>
    public static double[]? Direction(IReadOnlyList<double[]> constraints)
    {
        var rows = constraints
            .Select(row => Vector<double>.Build.Dense(row))
            .Where(row => row.L2Norm() > 0)
            .Select(row => row.Normalize(2))
            .ToArray();
        if (rows.Length == 0)
        {
            return null;
        }

        var total = rows.Aggregate((sum, row) => sum + row) / rows.Length;
        var weights = new Dictionary<int, double>();
        var left = total;
        for (var round = 0; round < 100 * total.Count && left.L2Norm() > Tolerance / rows.Length; round++)
        {
            var worst = Enumerable.Range(0, rows.Length).MinBy(i => rows[i] * left);
            if (rows[worst] * left >= -Tolerance * left.L2Norm() || !weights.TryAdd(worst, 0))
            {
                var direction = left.Normalize(2);
                return rows.All(row => row * direction > -1e-8) ? direction.ToArray() : null;
            }

            Cancel(total, rows, weights);
            left = weights.Aggregate(total, (sum, pair) => sum + pair.Value * rows[pair.Key]);
        }

        return null;
    }

    /// <summary>Whether only d = 0 has a·d = 0 for every row.</summary>
    public static bool Spans(IEnumerable<double[]> rows, int dimension)
    {
        var basis = new List<double[]>();
        foreach (var row in rows.TakeWhile(_ => basis.Count < dimension))
        {
            var rest = (double[])row.Clone();
            foreach (var unit in basis)
            {
                var along = Vectors.Dot(rest, unit);
                for (var j = 0; j < dimension; j++)
                {
                    rest[j] -= along * unit[j];
                }
            }

            var length = Math.Sqrt(Vectors.Dot(rest, rest));
            if (length > 1e-8 * Math.Sqrt(Vectors.Dot(row, row)))
            {
                basis.Add(Array.ConvertAll(rest, x => x / length));
            }
        }

        return basis.Count == dimension;
    }

    // Least squares on the weighted rows, dropping any whose weight would turn negative on the way.
    private static void Cancel(Vector<double> total, Vector<double>[] rows, Dictionary<int, double> weights)
    {
        while (weights.Count > 0)
        {
            var used = weights.Keys.ToArray();
            var best = Matrix<double>.Build.DenseOfColumnVectors(used.Select(i => rows[i])).PseudoInverse() * -total;
            var (share, blocked) = (1.0, -1);
            for (var k = 0; k < used.Length; k++)
            {
                var reach = weights[used[k]] / (weights[used[k]] - best[k]);
                if (best[k] < 0 && reach < share)
                {
                    (share, blocked) = (reach, used[k]);
                }
            }

            for (var k = 0; k < used.Length; k++)
            {
                weights[used[k]] += share * (best[k] - weights[used[k]]);
            }

            if (!weights.Remove(blocked))
            {
                return;
            }
        }
    }
}
