namespace Overstress.Tests;

internal static class Derivatives
{
    /// <summary>
    /// Compares a gradient with differences of the value, and a Hessian with differences of the gradient.
    /// </summary>
    public static void Check(double[] x, Func<double[], double[], double[], double> function, double step = 1e-6)
    {
        var n = x.Length;
        double[] gradient = new double[n],
            hessian = new double[n * n],
            ahead = new double[n],
            behind = new double[n];
        Assert.True(double.IsFinite(function(x, gradient, hessian)));
        for (var i = 0; i < n; i++)
        {
            var rise =
                function([.. x[..i], x[i] + step, .. x[(i + 1)..]], ahead, new double[n * n])
                - function([.. x[..i], x[i] - step, .. x[(i + 1)..]], behind, new double[n * n]);
            Near.Absolute(rise / (2 * step), gradient[i], 1e-6 * (1 + Math.Abs(gradient[i])), $"slope {i}");
            for (var j = 0; j < n; j++)
            {
                Near.Absolute(
                    (ahead[j] - behind[j]) / (2 * step),
                    hessian[i * n + j],
                    1e-6 * (1 + Math.Abs(hessian[i * n + j])),
                    $"curvature {i},{j}"
                );
            }
        }
    }
}
