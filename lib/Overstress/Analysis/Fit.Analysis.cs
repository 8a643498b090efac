namespace Overstress;

// What every part of an analysis asks of its fit.
public sealed partial class Fit
{
    /// <summary>Whether <see cref="OrLimit"/> gives estimates: those of the family, or of its limiting model.</summary>
    internal bool HasEstimateOrLimit => OrLimit.Status == FitStatus.Estimated;

    /// <summary>The stresses of the steps, in their order; or else those of the data, lowest first.</summary>
    internal IReadOnlyList<Stress> TestedStresses => Model.Acceleration.Steps?.Stresses ?? Test.Stresses;

    /// <summary>Whether stress acts in one way that can be reported. Competing causes each have their own.</summary>
    internal bool HasOneAcceleration =>
        !Model.HasCompetingCauses && Model.Acceleration.Parameters.Length > 0 && TestedStresses.Count > 0;
}
