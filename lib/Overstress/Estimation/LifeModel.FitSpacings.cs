namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>
    /// Maximum product of spacings. No starting values are needed; the result's status says whether there is a maximum.
    /// </summary>
    /// <remarks>
    /// A stress group with failures at x₁ ≤ … ≤ x_d adds log(F(xᵢ) − F(xᵢ₋₁)) for i = 1 to d + 1, where F(x₀) = 0 and
    /// F(x_{d+1}) = 1, and log S(t) for each unit that left at t without failing. A tied failure adds its log density.
    /// Under steps, and in a model that ignores stress, all units are one group. Standard errors come from the
    /// curvature of that sum, and a bootstrap refits by spacings.
    /// </remarks>
    /// <exception cref="InvalidInputException">
    /// A failure is known only within an interval, a count of failures is not whole, or the model has competing causes.
    /// </exception>
    public Fit FitSpacings(LifeTest test) => Fit(Spacings.Of(this, test)).AsFitOfTest();

    /// <summary>The fit by either estimator.</summary>
    internal Fit FitBy(Estimator estimator, LifeTest test) =>
        estimator == Estimator.Spacings ? FitSpacings(test) : Fit(test);
}
