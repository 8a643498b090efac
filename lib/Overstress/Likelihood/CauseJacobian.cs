namespace Overstress;

/// <summary>
/// How one cause's parameters move with its coordinates, at one point. All are linear in them but the log scale.
/// </summary>
internal sealed class CauseJacobian
{
    /// <summary>The step of a central difference of the log scale's exact gradient.</summary>
    private const double Step = 1e-4;

    /// <summary>The gradient of each parameter.</summary>
    private readonly double[][] gradients;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CauseJacobian(CauseLikelihood cause, ReadOnlySpan<double> coordinates)
    {
        Dimension = coordinates.Length;
        gradients = new double[cause.Model.ParameterCount][];
        Span<double> unit = stackalloc double[gradients.Length];
        for (var j = 0; j < gradients.Length; j++)
        {
            unit.Clear();
            unit[j] = 1;
            gradients[j] = new double[Dimension];
            cause.PullBack(coordinates, unit, gradients[j]);
        }

        var firstShape = cause.Model.CoefficientCount;
        OfFirstShape = gradients.ElementAtOrDefault(firstShape) ?? new double[Dimension];
        OfSecondShape = gradients.ElementAtOrDefault(firstShape + 1) ?? new double[Dimension];
        CurvatureOfLogScale = Curvature(cause, coordinates);
    }

    public int Dimension { get; }

    /// <summary>The gradient of the first log shape; 0 if there is none.</summary>
    public double[] OfFirstShape { get; }

    public double[] OfSecondShape { get; }

    /// <summary>The Hessian of the log scale, which is the same at any stress.</summary>
    public double[] CurvatureOfLogScale { get; }

    /// <summary>The gradient of row · parameters.</summary>
    public double[] Of(double[] row)
    {
        var gradient = new double[Dimension];
        for (var j = 0; j < row.Length; j++)
        {
            Vectors.AddMultiple(gradient, gradients[j], row[j], gradient);
        }

        return gradient;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Curvature(CauseLikelihood cause, ReadOnlySpan<double> coordinates)
    {
        var n = coordinates.Length;
        var curvature = new double[n * n];
        Span<double> logScale = stackalloc double[cause.Model.ParameterCount];
        logScale.Clear();
        logScale[0] = 1;
        Span<double> moved = stackalloc double[n];
        Span<double> gradient = stackalloc double[n];

        // In the usual coordinates only the shapes bend the log scale.
        var isUsual = cause.Map.Reference is null && !cause.Model.Acceleration.ScalesHazard;
        for (var i = 0; i < n; i++)
        {
            if (isUsual && cause.Model.Free[i] < cause.Model.CoefficientCount)
            {
                continue;
            }

            var row = curvature.AsSpan(i * n, n);
            foreach (var step in (ReadOnlySpan<double>)[Step, -Step])
            {
                coordinates.CopyTo(moved);
                moved[i] += step;
                cause.PullBack(moved, logScale, gradient);
                Vectors.AddMultiple(row, gradient, 1 / (2 * step), row);
            }
        }

        return curvature;
    }
}
