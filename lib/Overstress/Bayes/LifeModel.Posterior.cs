namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>
    /// Samples the posterior. It needs no starting values, and works where the likelihood has no maximum.
    /// </summary>
    /// <param name="test">The data.</param>
    /// <param name="prior">The prior. What it leaves unsaid takes the weak prior.</param>
    /// <param name="seed">The same seed gives the same draws, on any number of cores.</param>
    /// <param name="sampler">By default <see cref="Sampler.Default"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// The prior is improper, or its beliefs do not suit the model.
    /// </exception>
    public Posterior Posterior(
        LifeTest test,
        Prior prior,
        long seed,
        Sampler? sampler = null,
        CancellationToken cancellation = default
    )
    {
        prior.RefuseIfImproper();
        sampler ??= Sampler.Default;
        var density = new PosteriorDensity(Likelihood.Of(this, test), prior.CompletedFor(this, test));
        var draws = sampler.Run(density, seed, cancellation);
        return new Posterior(this, test, draws, other => Posterior(test, other ?? Prior.Weak(this, test), seed));
    }
}
