using System.Numerics;

namespace Overstress;

/// <summary><see cref="Cholesky"/> for a matrix in each lane.</summary>
internal static class LaneCholesky
{
    /// <summary>
    /// Overwrites the lower triangles with the factors, and gives the mask of the lanes that are positive definite. In
    /// the others the factor means nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes Factor(Span<Lanes> matrix, int n)
    {
        var isPositiveDefinite = Lanes.AllBitsSet;
        for (var j = 0; j < n; j++)
        {
            var rowJ = matrix.Slice(j * n, j);
            var pivot = matrix[j * n + j] - LaneVectors.Dot(rowJ, rowJ);
            var floor =
                Cholesky.RelativePivotFloor * Vector.Abs(matrix[j * n + j]) + new Lanes(Cholesky.AbsolutePivotFloor);
            isPositiveDefinite &= Vector.GreaterThan<double>(pivot, floor);

            var diagonal = Vector.SquareRoot(pivot);
            matrix[j * n + j] = diagonal;
            for (var i = j + 1; i < n; i++)
            {
                matrix[i * n + j] = (matrix[i * n + j] - LaneVectors.Dot(matrix.Slice(i * n, j), rowJ)) / diagonal;
            }
        }

        return isPositiveDefinite;
    }

    /// <summary>x ← A⁻¹x, by forward and then back substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<Lanes> factor, Span<Lanes> x)
    {
        var n = x.Length;
        for (var i = 0; i < n; i++)
        {
            x[i] = (x[i] - LaneVectors.Dot(factor.Slice(i * n, i), x)) / factor[i * n + i];
        }

        for (var i = n - 1; i >= 0; i--)
        {
            var remainder = x[i];
            for (var k = i + 1; k < n; k++)
            {
                remainder -= factor[k * n + i] * x[k];
            }

            x[i] = remainder / factor[i * n + i];
        }
    }
}
