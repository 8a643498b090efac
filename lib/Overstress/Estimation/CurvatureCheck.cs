namespace Overstress;

/// <summary>
/// Checks a maximum against the values of the likelihood beside it. A formula's second derivatives overflow or
/// underflow well before its value does, and can then make level ground look like a peak.
/// </summary>
internal static class CurvatureCheck
{
    /// <summary>The step, in standard errors and at most in any coordinate. A parabola fits that near.</summary>
    private const double StepInErrors = 0.05;
    private const double LongestStep = 0.01;

    /// <summary>The likelihood must fall by at least this share of what its curvature promises.</summary>
    private const double LeastShareOfFall = 0.95;

    /// <summary>A standard error of this many units of a logarithm shows level ground by itself.</summary>
    private const double LevelAxis = 100;

    private const double RelativeRounding = 1e-9;

    /// <summary>Whether the likelihood falls as its derivatives say, along each of its independent axes.</summary>
    public static bool Confirms(Likelihood likelihood, double[] point)
    {
        var n = point.Length;
        var factor = new double[n * n];
        var top = likelihood.Derivatives(point, gradient: new double[n], factor);
        if (!Cholesky.Factor(factor, n))
        {
            return false;
        }

        var rounding = RelativeRounding * (1 + Math.Abs(top));
        for (var j = 0; j < n; j++)
        {
            var direction = Axis(factor, n, j);
            var length = Vectors.MaxNorm(direction);
            if (length > LevelAxis)
            {
                return false;
            }

            var step = Math.Min(StepInErrors, LongestStep / length);
            var promised = step * step / 2;
            var fall = top - (ValueAlong(direction, step) + ValueAlong(direction, -step)) / 2;
            if (!double.IsFinite(fall) || fall < LeastShareOfFall * promised - rounding)
            {
                return false;
            }
        }

        return true;

        double ValueAlong(double[] direction, double step)
        {
            var moved = new double[n];
            Vectors.AddMultiple(point, direction, step, moved);
            return likelihood.Value(moved);
        }
    }

    /// <summary>
    /// One of n moves that are uncorrelated and one standard error long. If the ground is level in any direction, the
    /// fall along one of them is short by at least 1 / n. With the information I = LLᵀ, it is I⁻¹ times a column of L.
    /// </summary>
    private static double[] Axis(double[] factor, int n, int column)
    {
        var axis = new double[n];
        for (var row = column; row < n; row++)
        {
            axis[row] = factor[row * n + column];
        }

        Cholesky.Solve(factor, axis);
        return axis;
    }
}
