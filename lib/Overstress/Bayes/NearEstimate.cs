using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// A fitted model near its maximum likelihood estimate, as a function of the values of a prior's quantities, each in
/// its own units.
/// </summary>
internal sealed class NearEstimate
{
    /// <summary>The step of a difference, in standard errors of a quantity when the others are held.</summary>
    private const double StepInStandardErrors = 0.02;

    private readonly Fit fit;
    private readonly Parameterisation quantities;

    public NearEstimate(Fit fit, Parameterisation quantities)
    {
        this.fit = fit;
        this.quantities = quantities;

        var estimates = Array.ConvertAll(quantities.Quantities, quantity => fit.Point[quantity]);
        var information = fit.ObservedInformation(quantities.Quantities).Diagonal();
        double[] steps = [.. information.Select(entry => StepInStandardErrors / Math.Sqrt(entry))];
        Differences = new CentralDifferences(estimates, steps);
    }

    /// <summary>The maximum likelihood estimate.</summary>
    public ModelPoint Estimate => fit.Point;

    /// <summary>Differentiates any function of the quantities' values at the estimate.</summary>
    public CentralDifferences Differences { get; }

    /// <summary>The model in which the quantities have these values.</summary>
    public ModelPoint PointAt(double[] values)
    {
        double[] targets = [.. quantities.Quantities.Select((quantity, i) => quantity.Range.Unconstrain(values[i]))];
        var parameters = quantities.Solve(targets, fit.Point.Unconstrained);
        if (parameters is null)
        {
            throw quantities.Mismatch("The prior's quantities cannot be varied one by one near the estimate.");
        }

        return new ModelPoint(fit.Model, parameters);
    }

    /// <summary>The exact gradient of the log-likelihood ℓ in the quantities.</summary>
    public Vector<double> Score(double[] values)
    {
        var n = values.Length;
        var likelihood = fit.Likelihood;
        var coordinates = likelihood.CoordinatesOf(PointAt(values).Unconstrained);
        var gradient = new double[n];
        var information = new double[n * n];
        likelihood.Derivatives(coordinates, gradient, information);

        // From the likelihood's coordinates x to the unconstrained quantities s: ∂ℓ/∂x = (∂s/∂x)ᵀ ∂ℓ/∂s.
        var slopes = quantities.Functions.Select(function => likelihood.Slopes(function, coordinates));
        var transposedJacobian = Matrix<double>.Build.DenseOfColumnArrays(slopes);
        var score = transposedJacobian.Solve(Vector<double>.Build.Dense(gradient));

        // From each s to its quantity θ: ∂ℓ/∂θ = (∂ℓ/∂s) / (dθ/ds).
        for (var i = 0; i < n; i++)
        {
            var range = quantities.Quantities[i].Range;
            score[i] /= Math.Exp(range.LogSlope(range.Unconstrain(values[i])));
        }

        return score;
    }
}
