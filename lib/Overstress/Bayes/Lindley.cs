using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// Lindley's (1980) approximation of posterior expectations: an expansion about the maximum likelihood estimate, in the
/// quantities that the prior is stated in. It ignores where the prior is cut off, and can be far out when the likelihood has a ridge.
/// </summary>
public sealed class Lindley
{
    private readonly Fit fit;
    private readonly Parameterisation quantities;
    private readonly double[] estimate,
        steps;
    private readonly Matrix<double> sigma;

    /// <summary>The approximation's shift of the parameters themselves.</summary>
    private readonly Vector<double> shift;

    internal Lindley(Fit fit, Prior prior, bool diagonal)
    {
        prior.RefuseIfImproper();
        (this.fit, quantities) = (fit, prior.For(fit.Model));
        estimate = Array.ConvertAll(quantities.Quantities, quantity => fit.Point[quantity]);
        steps =
        [
            .. fit.ObservedInformation(quantities.Quantities)
                .Diagonal()
                .Select(information => 0.02 / Math.Sqrt(information)),
        ];

        var n = estimate.Length;
        var scores = Enumerable.Range(0, n).Select(k => Differences(values => Score(values)[k])).ToArray();
        var information = -Matrix<double>.Build.DenseOfRowVectors(scores.Select(score => score.Gradient));
        sigma = diagonal ? Matrix<double>.Build.DenseDiagonal(n, n, i => 1 / information[i, i]) : information.Inverse();
        var pull = Differences(values =>
            prior.Margins.Select((margin, i) => Math.Log(margin.Density(values[i]))).Sum()
        ).Gradient;
        shift = double.IsFinite(pull.Sum())
            ? sigma * (pull + Vector<double>.Build.Dense(n, k => Contract(scores[k].Hessian) / 2))
            : throw new InvalidInputException(
                $"The maximum likelihood estimate lies outside the prior '{prior.Name}', or at its edge, so there is nothing to expand about. Sample the posterior instead."
            );
    }

    /// <summary>The approximate Bayes estimate, by default under squared error. NaN where the approximation of a positive mean is not positive.</summary>
    public double Estimate(Quantity quantity, Loss? loss = null)
    {
        loss ??= Loss.SquaredError;
        var (terms, scaling) = loss.Terms(quantity, [fit.Point[quantity]]);
        var (gradient, hessian) = Differences(values =>
            loss.Terms(quantity, [PointAt(values)[quantity]], scaling).Terms[0]
        );
        return loss.Invert(terms[0] + gradient * shift + Contract(hessian) / 2, scaling);
    }

    private double Contract(Matrix<double> matrix) => matrix.PointwiseMultiply(sigma).RowSums().Sum();

    private ModelPoint PointAt(double[] values) =>
        new(
            fit.Model,
            quantities.Solve(
                [.. quantities.Quantities.Select((quantity, i) => quantity.Range.Unconstrain(values[i]))],
                fit.Point.Unconstrained
            ) ?? throw quantities.Mismatch("The prior's quantities cannot be varied one by one near the estimate.")
        );

    /// <summary>The exact gradient of the log-likelihood in the quantities.</summary>
    private Vector<double> Score(double[] values)
    {
        var (likelihood, n) = (fit.Likelihood, values.Length);
        var (coordinates, gradient) = (likelihood.CoordinatesOf(PointAt(values).Unconstrained), new double[n]);
        likelihood.Derivatives(coordinates, gradient, new double[n * n]);
        var jacobian = Matrix<double>.Build.DenseOfColumnArrays(
            quantities.Functions.Select(function => likelihood.Slopes(function, coordinates))
        );
        return jacobian
            .Solve(Vector<double>.Build.Dense(gradient))
            .MapIndexed(
                (i, slope) =>
                    quantities.Quantities[i].Range is var range
                        ? slope / Math.Exp(range.LogSlope(range.Unconstrain(values[i])))
                        : 0,
                Zeros.Include
            );
    }

    // Central differences at two step sizes, combined to cancel the leading error: the full form magnifies it enormously.
    private (Vector<double> Gradient, Matrix<double> Hessian) Differences(Func<double[], double> function)
    {
        double At(int i, double along, int j = 0, double across = 0) =>
            function([
                .. estimate.Select((value, k) => value + steps[k] * ((k == i ? along : 0) + (k == j ? across : 0))),
            ]);
        double Slope(int i, double h) => (At(i, h) - At(i, -h)) / (2 * h * steps[i]);
        double Curvature(int i, int j, double h) =>
            (At(i, h, j, h) - At(i, h, j, -h) - At(i, -h, j, h) + At(i, -h, j, -h)) / (4 * h * h * steps[i] * steps[j]);
        return (
            Vector<double>.Build.Dense(estimate.Length, i => (4 * Slope(i, 0.5) - Slope(i, 1)) / 3),
            Matrix<double>.Build.Dense(estimate.Length, estimate.Length, (i, j) =>
                (4 * Curvature(i, j, 0.5) - Curvature(i, j, 1)) / 3
            )
        );
    }
}
