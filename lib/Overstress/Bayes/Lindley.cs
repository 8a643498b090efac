using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// Lindley's (1980) approximation of posterior expectations: an expansion about the maximum likelihood estimate, in the
/// quantities that the prior is stated in. It ignores where the prior is cut off, and can be far out when the
/// likelihood has a ridge.
/// </summary>
public sealed class Lindley
{
    // With ℓ the log-likelihood, ρ the log prior, σ the inverse of the information, and subscripts for derivatives at
    // the estimate, the expectation of a function u is
    //
    //     E u ≈ u + Σᵢ uᵢ shiftᵢ + ½ Σᵢⱼ uᵢⱼ σᵢⱼ,    where    shiftᵢ = Σₖ σᵢₖ (ρₖ + ½ Σₗₘ ℓₖₗₘ σₗₘ).

    private readonly NearEstimate model;
    private readonly Matrix<double> sigma;

    /// <summary>The posterior mean of each of the prior's quantities, less its estimate.</summary>
    private readonly Vector<double> shift;

    private Lindley(NearEstimate model, Matrix<double> sigma, Vector<double> shift)
    {
        this.model = model;
        this.sigma = sigma;
        this.shift = shift;
    }

    /// <summary>
    /// The approximate Bayes estimate, by default under squared error. NaN where the approximation of a positive mean
    /// is not positive.
    /// </summary>
    public double Estimate(Quantity quantity, Loss? loss = null)
    {
        loss ??= Loss.SquaredError;

        // u is the function whose expectation the loss needs. It keeps the scale that it has at the estimate.
        var (atEstimate, logScale) = loss.Terms(quantity, [model.Estimate[quantity]]);
        var (gradient, hessian) = model.Differences.Of(U);
        var expectation = atEstimate[0] + gradient * shift + SumOfProducts(hessian, sigma) / 2;
        return loss.EstimateFrom(expectation, logScale);

        double U(double[] values)
        {
            var value = model.PointAt(values)[quantity];
            return loss.Terms(quantity, [value], logScale).Terms[0];
        }
    }

    internal static Lindley Expand(Fit fit, Prior prior, bool diagonal)
    {
        prior.RefuseIfImproper();
        prior = prior.CompletedFor(fit.Model, fit.Test);
        var model = new NearEstimate(fit, prior.For(fit.Model));
        var n = prior.Margins.Count;

        // The score ℓₖ is exact. Its gradient is a row of second derivatives, and its Hessian holds the third.
        var scores = Enumerable.Range(0, n).Select(k => model.Differences.Of(at => model.Score(at)[k])).ToArray();
        var information = -Matrix<double>.Build.DenseOfRowVectors(scores.Select(score => score.Gradient));
        var sigma = diagonal ? InverseOfDiagonal(information) : information.Inverse();

        var priorGradient = LogPriorGradient(prior, model);
        var skewness = Vector<double>.Build.Dense(n, k => SumOfProducts(scores[k].Hessian, sigma) / 2);
        return new Lindley(model, sigma, shift: sigma * (priorGradient + skewness));
    }

    private static Vector<double> LogPriorGradient(Prior prior, NearEstimate model)
    {
        double LogPrior(double[] values) =>
            prior.Margins.Select((margin, i) => Math.Log(margin.Density(values[i]))).Sum();

        var gradient = model.Differences.Of(LogPrior).Gradient;
        if (!double.IsFinite(gradient.Sum()))
        {
            throw new InvalidInputException(
                $"The maximum likelihood estimate lies outside the prior '{prior.Name}', or at its edge, "
                    + "so there is nothing to expand about. Sample the posterior instead."
            );
        }

        return gradient;
    }

    private static Matrix<double> InverseOfDiagonal(Matrix<double> matrix) =>
        Matrix<double>.Build.DenseDiagonal(matrix.RowCount, matrix.ColumnCount, i => 1 / matrix[i, i]);

    /// <summary>Σᵢⱼ aᵢⱼ bᵢⱼ.</summary>
    private static double SumOfProducts(Matrix<double> a, Matrix<double> b) => a.PointwiseMultiply(b).RowSums().Sum();
}
