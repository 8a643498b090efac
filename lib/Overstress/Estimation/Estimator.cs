namespace Overstress;

/// <summary>What a <see cref="Fit"/> maximises.</summary>
public enum Estimator
{
    /// <summary>The likelihood: see <see cref="LifeModel.Fit"/>.</summary>
    Likelihood,

    /// <summary>The product of spacings: see <see cref="LifeModel.FitSpacings"/>.</summary>
    Spacings,
}
