namespace Overstress;

public sealed partial class ModelPoint
{
    /// <summary>The log-likelihood of a test: densities on the time scale, with no combinatorial constant.</summary>
    public double LogLikelihood(LifeTest test)
    {
        var likelihood = Likelihood.Of(Model, test);
        return likelihood.Value(likelihood.CoordinatesOf(Unconstrained));
    }

    /// <summary>The log of a test's product of spacings, which <see cref="LifeModel.FitSpacings"/> maximises.</summary>
    /// <exception cref="InvalidInputException">The test or the model has no spacings.</exception>
    public double LogSpacings(LifeTest test) => LogLikelihood(Spacings.Of(Model, test));
}
