using MathNet.Numerics.LinearAlgebra;

namespace Overstress;

/// <summary>
/// What a planned test is expected to tell about a model, and the criteria that compare plans; for each, smaller is
/// better. Information adds over groups and scales with their size, so a plan can also be put together from shares.
/// Where a method takes quantities and none is named, it uses the free parameters.
/// </summary>
public sealed class ExpectedInformation
{
    /// <summary>
    /// A Cholesky pivot below this share of its diagonal entry counts as 0. The information rests on numerical slopes,
    /// so that of a plan which does not identify the model is singular only to within their error.
    /// </summary>
    private const double LeastRelativePivot = 1e-9;

    private readonly ModelPoint truth;

    /// <summary>In the free unconstrained parameters.</summary>
    private readonly Matrix<double> information;

    internal ExpectedInformation(ModelPoint truth, Matrix<double> information)
    {
        this.truth = truth;
        this.information = information;
    }

    /// <summary>The information of two tests together, on the same model and values.</summary>
    public static ExpectedInformation operator +(ExpectedInformation first, ExpectedInformation second)
    {
        var haveSameParameters = first.truth.Model.Names.SequenceEqual(second.truth.Model.Names);
        var haveSameValues = first.truth.Unconstrained.SequenceEqual(second.truth.Unconstrained);
        if (!haveSameParameters || !haveSameValues)
        {
            throw new InvalidInputException(
                $"Information at ({first.truth}) cannot be added to information at ({second.truth}). "
                    + "Plan both tests at the same values."
            );
        }

        return new ExpectedInformation(first.truth, first.information + second.information);
    }

    /// <summary>The information of a multiple, or a share, of the test.</summary>
    public static ExpectedInformation operator *(double share, ExpectedInformation whole)
    {
        if (double.IsNaN(share) || share < 0)
        {
            throw new InvalidInputException(
                Invariant($"A share of {share} is not 0 or more. Give the fraction of the units.")
            );
        }

        return new ExpectedInformation(whole.truth, share * whole.information);
    }

    /// <summary>The Fisher information matrix, in quantities that stand for the free parameters.</summary>
    public Matrix<double> Matrix(params Quantity[] quantities)
    {
        // A parameterisation refuses too few quantities, or too many.
        var parameterisation = new Parameterisation(truth.Model, OrFreeParameters(quantities));

        // With J the Jacobian of the quantities, their information is J⁻ᵀ I J⁻¹.
        var inverseJacobian = Jacobian(parameterisation.Quantities).Inverse();
        var matrix = inverseJacobian.TransposeThisAndMultiply(information * inverseJacobian);
        return new QuantityMatrix(matrix, parameterisation.Quantities);
    }

    /// <summary>
    /// The large-sample covariance of the estimates; infinite if the plan does not identify the model.
    /// </summary>
    public Matrix<double> Covariance(params Quantity[] quantities)
    {
        var gradients = Jacobian(OrFreeParameters(quantities)).ToRowArrays();
        var factor = information.ToRowMajorArray();
        var isIdentified = Cholesky.Factor(factor, information.RowCount, LeastRelativePivot);
        if (!isIdentified)
        {
            return Matrix<double>.Build.Dense(gradients.Length, gradients.Length, double.PositiveInfinity);
        }

        // The delta method: J I⁻¹ Jᵀ.
        return new QuantityMatrix(Cholesky.Covariance(factor, gradients), OrFreeParameters(quantities));
    }

    /// <summary>
    /// The large-sample variance of one estimate. Of the log of a B-life, it is the quantile-variance criterion.
    /// </summary>
    public double Variance(Quantity quantity) => Covariance(quantity)[0, 0];

    /// <summary>The large-sample variance of the logarithm of a positive estimate.</summary>
    public double VarianceOfLog(Quantity quantity) => Variance(quantity) / Math.Pow(truth[quantity], 2);

    /// <summary>The A criterion: the sum of the variances. It depends on the units of the quantities.</summary>
    public double ACriterion(params Quantity[] quantities) => Covariance(quantities).Trace();

    /// <summary>
    /// The D criterion: the determinant of the covariance. Its best plan is the same for any parameterisation.
    /// </summary>
    public double DCriterion(params Quantity[] quantities)
    {
        var covariance = Covariance(quantities);
        var isIdentified = double.IsFinite(covariance[0, 0]);
        return isIdentified ? covariance.Determinant() : double.PositiveInfinity;
    }

    private Quantity[] OrFreeParameters(Quantity[] quantities) =>
        quantities.Length > 0 ? quantities : truth.Model.FreeQuantities;

    /// <summary>The slopes of the quantities (rows) in the free unconstrained parameters (columns).</summary>
    private Matrix<double> Jacobian(Quantity[] quantities) =>
        Matrix<double>.Build.DenseOfRowArrays(quantities.Select(Gradient));

    private double[] Gradient(Quantity quantity)
    {
        // The function gives the quantity unconstrained, so the chain rule has one more factor.
        var function = quantity.For(truth.Model);
        var unconstrained = function.At(truth.Unconstrained);
        var outerSlope = Math.Exp(quantity.Range.LogSlope(unconstrained));
        return Array.ConvertAll(truth.Model.Free, j => outerSlope * function.Slope(truth.Unconstrained, j));
    }
}
