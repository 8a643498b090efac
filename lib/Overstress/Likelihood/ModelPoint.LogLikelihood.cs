namespace Overstress;

public sealed partial class ModelPoint
{
    /// <summary>The log-likelihood of a test: densities on the time scale, with no combinatorial constant.</summary>
    public double LogLikelihood(LifeTest test)
    {
        var likelihood = Likelihood.Of(Model, test);
        return likelihood.Value(likelihood.CoordinatesOf(Unconstrained));
    }
}
