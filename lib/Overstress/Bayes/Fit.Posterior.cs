namespace Overstress;

public sealed partial class Fit
{
    private SeededDraws? lastWeakDraws;

    /// <summary>
    /// The posterior of this fit's model, by default under the weak prior. One cause of a joint fit is sampled together
    /// with the others, which get the weak prior, and only its own parameters are kept.
    /// </summary>
    internal Posterior SamplePosterior(Prior? prior, long seed, CancellationToken cancellation)
    {
        if (prior is null && Likelihood is JointLikelihood)
        {
            return new Posterior(Model, Test, WeakDraws(seed, cancellation));
        }

        var ownPrior = prior ?? Prior.Weak(Model, WholeTest);
        if (Joint is null)
        {
            return Model.Posterior(Test, ownPrior, seed, sampler: null, cancellation);
        }

        var draws = prior is null
            ? Joint.Fit.WeakDraws(seed, cancellation)
            : DrawsOfAllCauses(Joint, prior, seed, cancellation);
        var ownChains = KeepParameters(draws, Joint.Fit.Model.Offset(Joint.Cause), Model.ParameterCount);
        return new Posterior(Model, Test, new PosteriorDraws(ownChains, draws.Sampler, ownPrior));
    }

    /// <summary>The draws under the weak prior. The last are kept: the system and its causes share them.</summary>
    private PosteriorDraws WeakDraws(long seed, CancellationToken cancellation)
    {
        // The field is read once, since another thread may replace it.
        var kept = lastWeakDraws;
        if (kept is null || kept.Seed != seed)
        {
            var density = new PosteriorDensity(Likelihood.Of(Model, Test), Prior.Weak(Model, Test));
            kept = new SeededDraws(seed, Sampler.Default.Run(density, seed, cancellation));
            lastWeakDraws = kept;
        }

        return kept.Draws;
    }

    private PosteriorDraws DrawsOfAllCauses(JointOrigin joint, Prior prior, long seed, CancellationToken cancellation)
    {
        // A prior that does not suit is refused in the names of the cause's own model.
        prior.RefuseIfImproper();
        prior.For(Model);

        var whole = joint.Fit.Model;
        var beliefs = whole.CauseModels.SelectMany(risk =>
        {
            var ofCause = risk.Name == joint.Cause ? prior : Prior.Weak(risk.Model, WholeTest);
            return ofCause.Margins.Select(margin => (margin.Quantity.OfCause(risk.Name), margin.Belief));
        });
        var density = new PosteriorDensity(Likelihood.Of(whole, WholeTest), new Prior(beliefs));
        return Sampler.Default.Run(density, seed, cancellation);
    }

    private static Chain[] KeepParameters(PosteriorDraws draws, int first, int count)
    {
        var logLikelihoods = draws.LogLikelihoods();
        var logPriors = draws.LogPriors();
        var drawsEach = draws.Sampler.Draws;
        var chains = new Chain[draws.Sampler.Chains];
        for (var c = 0; c < chains.Length; c++)
        {
            chains[c] = new Chain(drawsEach, count)
            {
                Steps = draws.Steps / chains.Length,
                Acceptance = draws.Acceptance,
            };
            for (var draw = 0; draw < drawsEach; draw++)
            {
                var index = c * drawsEach + draw;
                var own = draws.ParametersOf(index).AsSpan(first, count);
                chains[c].Keep(draw, own, logLikelihoods[index], logPriors[index]);
            }
        }

        return chains;
    }

    private sealed record SeededDraws(long Seed, PosteriorDraws Draws);
}
