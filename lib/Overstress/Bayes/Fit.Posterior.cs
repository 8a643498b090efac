namespace Overstress;

public sealed partial class Fit
{
    /// <summary>
    /// The posterior of this fit's model, by default under the weak prior. One cause of a joint fit is sampled together
    /// with the others, which get the weak prior, and only its own parameters are kept.
    /// </summary>
    internal Posterior SamplePosterior(Prior? prior, long seed, CancellationToken cancellation)
    {
        prior ??= Prior.Weak(Model, WholeTest);
        if (Joint is null)
        {
            return Model.Posterior(Test, prior, seed, sampler: null, cancellation);
        }

        // A prior that does not suit is refused in the names of the cause's own model.
        prior.RefuseIfImproper();
        prior.For(Model);

        var whole = Joint.Fit.Model;
        var beliefs = whole.CauseModels.SelectMany(risk =>
        {
            var ofCause = risk.Name == Joint.Cause ? prior : Prior.Weak(risk.Model, WholeTest);
            return ofCause.Margins.Select(margin => (margin.Quantity.OfCause(risk.Name), margin.Belief));
        });
        var density = new PosteriorDensity(Likelihood.Of(whole, WholeTest), new Prior(beliefs));
        var draws = Sampler.Default.Run(density, seed, cancellation);
        var ownChains = KeepParameters(draws, whole.Offset(Joint.Cause), Model.ParameterCount);
        return new Posterior(Model, Test, new PosteriorDraws(ownChains, draws.Sampler, prior));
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
}
