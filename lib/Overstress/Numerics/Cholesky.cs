using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// The Cholesky factor of a small matrix, in place on a row-major span. MathNet's allocates, which would be most of the
/// cost of a fit.
/// </summary>
internal static class Cholesky
{
    /// <summary>
    /// Overwrites the lower triangle with the factor, and says whether the matrix is positive definite. A pivot that is not
    /// is replaced by its size, so the factor always gives Newton's method an uphill step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Factor(Span<double> matrix, int n, double relativeFloor = 1e-14)
    {
        var definite = true;
        for (var j = 0; j < n; j++)
        {
            var row = matrix.Slice(j * n, j);
            var pivot = matrix[j * n + j] - Vectors.Dot(row, row);
            var floor = relativeFloor * Math.Abs(matrix[j * n + j]) + 1e-100;
            if (!(pivot > floor))
            {
                definite = false;
                pivot = Math.Max(Math.Abs(pivot), floor);
            }

            var diagonal = matrix[j * n + j] = Math.Sqrt(pivot);
            for (var i = j + 1; i < n; i++)
            {
                matrix[i * n + j] = (matrix[i * n + j] - Vectors.Dot(matrix.Slice(i * n, j), row)) / diagonal;
            }
        }

        return definite;
    }

    /// <summary>x ← L⁻¹x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveLower(ReadOnlySpan<double> factor, Span<double> x)
    {
        var n = x.Length;
        for (var i = 0; i < n; i++)
        {
            x[i] = (x[i] - Vectors.Dot(factor.Slice(i * n, i), x)) / factor[i * n + i];
        }
    }

    /// <summary>x ← L⁻ᵀx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveUpper(ReadOnlySpan<double> factor, Span<double> x)
    {
        var n = x.Length;
        for (var i = n - 1; i >= 0; i--)
        {
            var rest = x[i];
            for (var k = i + 1; k < n; k++)
            {
                rest -= factor[k * n + i] * x[k];
            }

            x[i] = rest / factor[i * n + i];
        }
    }

    public static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        SolveLower(factor, x);
        SolveUpper(factor, x);
    }

    /// <summary>The covariance of functions with these gradients, which are overwritten, given the factor of the information.</summary>
    public static Matrix<double> Covariance(double[] factor, double[][] gradients)
    {
        Array.ForEach(gradients, gradient => SolveLower(factor, gradient));
        return Matrix<double>.Build.Dense(gradients.Length, gradients.Length, (i, j) =>
            Vectors.Dot(gradients[i], gradients[j])
        );
    }
}
