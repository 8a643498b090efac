namespace Overstress;

/// <summary>The stresses and times of a plan, every one a number.</summary>
/// <param name="Stresses">The stress of each group.</param>
/// <param name="StopTimes">When each group is stopped; infinite if not at a set time.</param>
/// <param name="Steps">The steps of stress; null if there are none.</param>
internal sealed record Settings(Stress[] Stresses, double[] StopTimes, StressSteps? Steps)
{
    /// <summary>These values, for a model with these steps.</summary>
    public ModelPoint Apply(ModelPoint values) =>
        Steps is null ? values : new ModelPoint(values.Model.Under(Steps), values.Unconstrained);
}
