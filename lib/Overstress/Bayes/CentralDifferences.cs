using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// Derivatives of functions at one point. Each is a central difference D at two step sizes, combined as
/// (4 D(h/2) − D(h)) / 3 to cancel the leading error, which the full form of Lindley's approximation magnifies
/// enormously.
/// </summary>
/// <param name="centre">The point.</param>
/// <param name="steps">The whole step h in each variable.</param>
internal sealed class CentralDifferences(double[] centre, double[] steps)
{
    private const double WholeStep = 1;
    private const double HalfStep = 0.5;

    public (Vector<double> Gradient, Matrix<double> Hessian) Of(Func<double[], double> function)
    {
        var n = centre.Length;
        var gradient = Vector<double>.Build.Dense(n, i =>
            Extrapolate(Slope(function, i, HalfStep), Slope(function, i, WholeStep))
        );
        var hessian = Matrix<double>.Build.Dense(n, n, (i, j) =>
            Extrapolate(Curvature(function, i, j, HalfStep), Curvature(function, i, j, WholeStep))
        );
        return (gradient, hessian);
    }

    private static double Extrapolate(double atHalfStep, double atWholeStep) => (4 * atHalfStep - atWholeStep) / 3;

    // ∂f/∂xᵢ ≈ (f(+) − f(−)) / (2 hᵢ), where h is a share of the whole step.
    private double Slope(Func<double[], double> function, int i, double share)
    {
        var ahead = function(Moved((i, share)));
        var behind = function(Moved((i, -share)));
        return (ahead - behind) / (2 * share * steps[i]);
    }

    // ∂²f/∂xᵢ∂xⱼ ≈ (f(+, +) − f(+, −) − f(−, +) + f(−, −)) / (4 hᵢ hⱼ).
    private double Curvature(Func<double[], double> function, int i, int j, double share)
    {
        var upUp = function(Moved((i, share), (j, share)));
        var upDown = function(Moved((i, share), (j, -share)));
        var downUp = function(Moved((i, -share), (j, share)));
        var downDown = function(Moved((i, -share), (j, -share)));
        return (upUp - upDown - downUp + downDown) / (4 * share * share * steps[i] * steps[j]);
    }

    /// <summary>The centre, with some variables moved by a share of their step.</summary>
    private double[] Moved(params ReadOnlySpan<(int Variable, double Share)> moves)
    {
        var shares = new double[centre.Length];
        foreach (var move in moves)
        {
            shares[move.Variable] += move.Share;
        }

        return [.. centre.Select((value, k) => value + steps[k] * shares[k])];
    }
}
