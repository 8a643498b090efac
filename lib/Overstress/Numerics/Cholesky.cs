using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// The Cholesky factor L of a small matrix A = LLᵀ, in place on a span that holds Aᵢⱼ at i·n + j. MathNet's allocates,
/// which would be most of the cost of a fit.
/// </summary>
internal static class Cholesky
{
    /// <summary>A pivot below this share of its diagonal entry is only rounding.</summary>
    public const double RelativePivotFloor = 1e-14;

    /// <summary>Keeps a pivot above 0 even where the diagonal entry is 0.</summary>
    public const double AbsolutePivotFloor = 1e-100;

    /// <summary>
    /// Overwrites the lower triangle with the factor, and says whether the matrix is positive definite. A pivot that is
    /// not positive is replaced by its size, so the factor always gives Newton's method an uphill step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Factor(Span<double> matrix, int n, double relativeFloor = RelativePivotFloor)
    {
        var isPositiveDefinite = true;
        for (var j = 0; j < n; j++)
        {
            // Lⱼⱼ² = Aⱼⱼ − Σ Lⱼₖ², over k < j. A NaN does not count as above the floor.
            var rowJ = matrix.Slice(j * n, j);
            var pivot = matrix[j * n + j] - Vectors.Dot(rowJ, rowJ);
            var floor = relativeFloor * Math.Abs(matrix[j * n + j]) + AbsolutePivotFloor;
            if (!(pivot > floor))
            {
                isPositiveDefinite = false;
                pivot = Math.Max(Math.Abs(pivot), floor);
            }

            var diagonal = Math.Sqrt(pivot);
            matrix[j * n + j] = diagonal;

            // Lᵢⱼ = (Aᵢⱼ − Σ Lᵢₖ Lⱼₖ) / Lⱼⱼ, over k < j.
            for (var i = j + 1; i < n; i++)
            {
                var rowI = matrix.Slice(i * n, j);
                matrix[i * n + j] = (matrix[i * n + j] - Vectors.Dot(rowI, rowJ)) / diagonal;
            }
        }

        return isPositiveDefinite;
    }

    /// <summary>x ← L⁻¹x, by forward substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveLower(ReadOnlySpan<double> factor, Span<double> x)
    {
        var n = x.Length;
        for (var i = 0; i < n; i++)
        {
            var row = factor.Slice(i * n, i);
            x[i] = (x[i] - Vectors.Dot(row, x)) / factor[i * n + i];
        }
    }

    /// <summary>x ← L⁻ᵀx, by back substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveUpper(ReadOnlySpan<double> factor, Span<double> x)
    {
        var n = x.Length;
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

    /// <summary>x ← A⁻¹x.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        SolveLower(factor, x);
        SolveUpper(factor, x);
    }

    /// <summary>
    /// The covariance of functions with these gradients, given the factor of the information A. By the delta method it
    /// is gᵢᵀA⁻¹gⱼ = (L⁻¹gᵢ)·(L⁻¹gⱼ). The gradients are overwritten.
    /// </summary>
    public static Matrix<double> Covariance(double[] factor, double[][] gradients)
    {
        foreach (var gradient in gradients)
        {
            SolveLower(factor, gradient);
        }

        var size = gradients.Length;
        return Matrix<double>.Build.Dense(size, size, (i, j) => Vectors.Dot(gradients[i], gradients[j]));
    }
}
