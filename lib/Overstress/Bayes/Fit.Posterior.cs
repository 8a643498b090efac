namespace Overstress;

public sealed partial class Fit
{
    private SeededDraws? lastWeakDraws;

    /// <summary>
    /// The posterior of this fit's model, by default under the weak prior. One cause of a joint fit is sampled together
    /// with the others, and only its own parameters are kept. A belief about another cause is made with
    /// <see cref="Quantity.OfCause"/>; without one they get the weak prior.
    /// </summary>
    internal Posterior SamplePosterior(Prior? prior, long seed, CancellationToken cancellation)
    {
        RequireLikelihood("A Bayes interval");
        prior?.RefuseIfImproper();
        if (Joint is not null)
        {
            var ofOthers = prior?.Margins.Where(margin => margin.Quantity.IsOfOneCause).ToArray() ?? [];
            var own = prior?.WithMargins(prior.Margins.Except(ofOthers));
            return PosteriorOfCause(Joint, own, ofOthers, seed, cancellation);
        }

        var draws = prior is null
            ? WeakDraws(seed, cancellation)
            : Draws(prior.CompletedFor(Model, WholeTest), seed, cancellation);
        return new Posterior(Model, Test, draws, other => SamplePosterior(other, seed, CancellationToken.None));
    }

    private Posterior PosteriorOfCause(
        JointOrigin joint,
        Prior? prior,
        PriorMargin[] ofOthers,
        long seed,
        CancellationToken cancellation
    )
    {
        // A prior that does not suit is refused in the names of the cause's own model.
        var own = prior?.CompletedFor(Model, WholeTest) ?? Prior.Weak(Model, WholeTest);
        var draws =
            prior is null && ofOthers.Length == 0
                ? joint.Fit.WeakDraws(seed, cancellation)
                : joint.Fit.Draws(PriorOfAllCauses(joint, own, ofOthers), seed, cancellation);
        var ownChains = KeepParameters(draws, joint.Fit.Model.Offset(joint.Cause), Model.ParameterCount);
        return new Posterior(Model, Test, new PosteriorDraws(ownChains, draws.Sampler, own), SampleAgain);

        Posterior SampleAgain(Prior? other) => PosteriorOfCause(joint, other, ofOthers, seed, CancellationToken.None);
    }

    /// <summary>The beliefs stand cause by cause, in the order of the model.</summary>
    private Prior PriorOfAllCauses(JointOrigin joint, Prior own, PriorMargin[] ofOthers)
    {
        var whole = joint.Fit.Model;
        var given = own.Margins.Select(margin => margin.OfCause(joint.Cause)).Concat(ofOthers);
        var completed = own.WithMargins(given).CompletedFor(whole, WholeTest);
        return completed.WithMargins(completed.Margins.OrderBy(margin => whole.CauseIndexOf(margin.Quantity)));
    }

    /// <summary>The draws under the weak prior. The last are kept: the system and its causes share them.</summary>
    private PosteriorDraws WeakDraws(long seed, CancellationToken cancellation)
    {
        // The field is read once, since another thread may replace it.
        var kept = lastWeakDraws;
        if (kept is null || kept.Seed != seed)
        {
            kept = new SeededDraws(seed, Draws(Prior.Weak(Model, WholeTest), seed, cancellation));
            lastWeakDraws = kept;
        }

        return kept.Draws;
    }

    private PosteriorDraws Draws(Prior completed, long seed, CancellationToken cancellation) =>
        Sampler.Default.Run(new PosteriorDensity(Likelihood.Of(Model, Test), completed), seed, cancellation);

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
