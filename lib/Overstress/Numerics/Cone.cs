using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>Questions about the cone of directions d with a·d ≥ 0 for every row a.</summary>
internal static class Cone
{
    /// <summary>A residual, or a cosine between a row and the residual, that is this small is only rounding.</summary>
    private const double ResidualTolerance = 1e-10;

    /// <summary>A direction may miss the cone by this cosine, which the least squares can leave behind.</summary>
    private const double ConeTolerance = 1e-8;

    /// <summary>A row adds a dimension if more than this share of its length lies outside the earlier rows.</summary>
    private const double RankTolerance = 1e-8;

    /// <summary>Far more than the search needs. It only stops rounding from making it cycle.</summary>
    private const int MaxRoundsPerDimension = 100;

    /// <summary>A direction in the cone with a·d &gt; 0 for some row, or null if there is none.</summary>
    /// <remarks>
    /// By Stiemke's lemma there is none exactly when positive weights make the rows cancel. Non-negative least squares
    /// (Lawson and Hanson 1974) looks for such weights: it shortens the residual r = mean(a) + Σ wᵢaᵢ over w ≥ 0.
    /// What it leaves uncancelled is a direction.
    /// </remarks>
    public static double[]? Direction(IReadOnlyList<double[]> constraints)
    {
        var rows = UnitRows(constraints);
        if (rows.Length == 0)
        {
            return null;
        }

        var meanRow = rows.Aggregate((sum, row) => sum + row) / rows.Length;
        var weights = new Dictionary<int, double>();
        var residual = meanRow;
        var maxRounds = MaxRoundsPerDimension * meanRow.Count;
        for (var round = 0; round < maxRounds && residual.L2Norm() > ResidualTolerance / rows.Length; round++)
        {
            // Weight on the row that points most against the residual shortens it fastest.
            var mostOpposed = Enumerable.Range(0, rows.Length).MinBy(i => rows[i] * residual);
            var noRowIsOpposed = rows[mostOpposed] * residual >= -ResidualTolerance * residual.L2Norm();
            if (noRowIsOpposed || weights.ContainsKey(mostOpposed))
            {
                var direction = residual.Normalize(2);
                var isInCone = rows.All(row => row * direction > -ConeTolerance);
                return isInCone ? direction.ToArray() : null;
            }

            weights.Add(mostOpposed, 0);
            RefitWeights(meanRow, rows, weights);
            residual = weights.Aggregate(meanRow, (sum, weight) => sum + weight.Value * rows[weight.Key]);
        }

        return null;
    }

    /// <summary>Whether only d = 0 has a·d = 0 for every row: the rows have full rank, by Gram-Schmidt.</summary>
    public static bool HasFullRank(IEnumerable<double[]> rows, int dimension)
    {
        var basis = new List<double[]>();
        foreach (var row in rows.TakeWhile(_ => basis.Count < dimension))
        {
            var residual = (double[])row.Clone();
            foreach (var unitVector in basis)
            {
                var projection = Vectors.Dot(residual, unitVector);
                for (var j = 0; j < dimension; j++)
                {
                    residual[j] -= projection * unitVector[j];
                }
            }

            var residualLength = Math.Sqrt(Vectors.Dot(residual, residual));
            var rowLength = Math.Sqrt(Vectors.Dot(row, row));
            if (residualLength > RankTolerance * rowLength)
            {
                basis.Add(Array.ConvertAll(residual, x => x / residualLength));
            }
        }

        return basis.Count == dimension;
    }

    private static Vector<double>[] UnitRows(IReadOnlyList<double[]> constraints) =>
        constraints
            .Select(row => Vector<double>.Build.Dense(row))
            .Where(row => row.L2Norm() > 0)
            .Select(row => row.Normalize(2))
            .ToArray();

    /// <summary>
    /// Moves the weights towards their least-squares values. A row whose weight would turn negative on the way is
    /// dropped where it reaches 0, and the rest are fitted again.
    /// </summary>
    private static void RefitWeights(Vector<double> meanRow, Vector<double>[] rows, Dictionary<int, double> weights)
    {
        while (weights.Count > 0)
        {
            var active = weights.Keys.ToArray();
            var activeRows = Matrix<double>.Build.DenseOfColumnVectors(active.Select(i => rows[i]));
            var leastSquares = activeRows.PseudoInverse() * -meanRow;

            var step = 1.0;
            int? firstToVanish = null;
            for (var k = 0; k < active.Length; k++)
            {
                var weight = weights[active[k]];
                var stepToZero = weight / (weight - leastSquares[k]);
                if (leastSquares[k] < 0 && stepToZero < step)
                {
                    step = stepToZero;
                    firstToVanish = active[k];
                }
            }

            for (var k = 0; k < active.Length; k++)
            {
                weights[active[k]] += step * (leastSquares[k] - weights[active[k]]);
            }

            if (firstToVanish is null)
            {
                return;
            }

            weights.Remove(firstToVanish.Value);
        }
    }
}
