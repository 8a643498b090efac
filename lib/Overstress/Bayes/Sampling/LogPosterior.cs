namespace Overstress;

/// <summary>The log posterior density at a point, up to a constant, and two of its parts.</summary>
/// <param name="Total">In the likelihood's coordinates: the two parts and the log Jacobian.</param>
/// <param name="LogLikelihood">The log-likelihood.</param>
/// <param name="LogPrior">The log prior, as a density of the unconstrained values of its quantities.</param>
internal readonly record struct LogPosterior(double Total, double LogLikelihood, double LogPrior)
{
    /// <summary>At a point that the prior or the data rule out.</summary>
    public static LogPosterior Impossible => new(double.NegativeInfinity, double.NaN, double.NaN);

    public bool IsPossible => Total > double.NegativeInfinity;
}
