namespace Overstress;

/// <summary>
/// Independent draws that can be reweighted to the posterior under many priors. A proposal is learned for each
/// <see cref="CoveredPrior"/>, candidates are drawn from all of them together, and those that matter most are kept.
/// </summary>
internal static class WideDraws
{
    private const int CandidatesPerDraw = 5;

    /// <summary>The share of candidates from the proposals' wide copies.</summary>
    private const double WideShare = 0.25;

    /// <summary>About <paramref name="count"/> draws, in the order of their answers.</summary>
    public static WeightedDraw[] Of(
        Posterior posterior,
        IReadOnlyList<MovableBelief> beliefs,
        Quantity answer,
        int count,
        long seed
    )
    {
        var likelihood = Likelihood.Of(posterior.Model, posterior.Test);
        RequireSameLikelihood(posterior, likelihood);

        var priors = CoveredPrior.Around(posterior.Prior, beliefs);
        var proposal = PooledProposal(likelihood, priors, seed);
        var random = new Variates(new SeededRandom(seed, RandomStreams.WideDraws));

        // Any prior that rules nothing out will do here, since its density is taken out of the weights again.
        var target = new PosteriorDensity(likelihood, CoveredPrior.Widened(beliefs, factor: 1));
        var candidates = Candidates(target, proposal, answer, CandidatesPerDraw * count, random);
        var kept = DrawSelection.Keep(candidates, priors, count, random.Uniform());
        return [.. kept.OrderBy(draw => draw.Answer)];
    }

    // One cause of a joint fit keeps a model and a test of its own, but was not sampled from their likelihood.
    private static void RequireSameLikelihood(Posterior posterior, Likelihood likelihood)
    {
        const double Tolerance = 1e-3;
        var sampled = posterior.Draws.LogLikelihoods()[0];
        var own = likelihood.Value(likelihood.CoordinatesOf(posterior.Draws.ParametersOf(0)));
        if (likelihood is not JointLikelihood && Math.Abs(own - sampled) > Tolerance)
        {
            throw new InvalidInputException(
                "This posterior is of one cause among several that were fitted together, so its prior cannot be "
                    + "changed alone. Use the posterior of the model with all the causes."
            );
        }
    }

    private static MixtureProposal PooledProposal(Likelihood likelihood, List<CoveredPrior> priors, long seed)
    {
        var learned = new MixtureProposal?[priors.Count];
        Cores.For(priors.Count, LearnOne, WorkWatch.Or(default));

        List<MultivariateT> components = [];
        List<double> shares = [];
        foreach (var (covered, mixture) in priors.Zip(learned))
        {
            if (mixture is not null)
            {
                components.AddRange(mixture.Components);
                shares.AddRange(mixture.Shares.Select(share => share * covered.Share));
            }
        }

        var total = shares.Sum();
        return new MixtureProposal([.. components], [.. shares.Select(share => share / total)]);

        void LearnOne(int index)
        {
            var random = new Variates(new SeededRandom(seed, RandomStreams.WideDraws, index + 1));
            learned[index] = Learn(likelihood, priors[index], random);
        }
    }

    /// <summary>Null for a prior that no model meets, such as one that puts the B10 life above the B50.</summary>
    private static MixtureProposal? Learn(Likelihood likelihood, CoveredPrior covered, Variates random)
    {
        try
        {
            var target = new PosteriorDensity(likelihood, covered.Prior);
            var atModes = MixtureProposal.WithEqualShares(PosteriorModes.Find(target));
            int? fixedDraws = covered.IsMain && !target.IsCostly ? null : Sampler.DefaultWarmup;
            return MixtureWarmup.Learn(target, atModes, fixedDraws, random).Mixture;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static List<WeightedDraw> Candidates(
        PosteriorDensity target,
        MixtureProposal proposal,
        Quantity answer,
        int count,
        Variates random
    )
    {
        var points = new PointBatch(target, count);
        for (var i = 0; i < count; i++)
        {
            proposal.Draw(random, points.Point(i), WideShare);
        }

        const int Block = 512;
        var blocks = (count + Block - 1) / Block;
        Cores.For(blocks, EvaluateBlock, WorkWatch.Or(default));

        var model = target.Likelihood.Model;
        var quantities = target.Prior.For(model).Functions;
        var answerFunction = answer.For(model);
        var possible = Enumerable.Range(0, count).Where(i => points.LogPosterior(i).IsPossible);
        return
        [
            .. possible.Select(Weighted).Where(draw => double.IsFinite(draw.LogWeight) && !double.IsNaN(draw.Answer)),
        ];

        void EvaluateBlock(int block) =>
            points.Evaluate(block * Block, Math.Min(Block, count - block * Block), proposal);

        // What is left of the log posterior without the prior is the log-likelihood and the log Jacobian.
        WeightedDraw Weighted(int i)
        {
            var posterior = points.LogPosterior(i);
            var (own, wide) = points.Densities(i);
            var logWeight = posterior.Total - posterior.LogPrior - Math.Log(double.Lerp(own, wide, WideShare));
            var values = Array.ConvertAll(quantities, quantity => quantity.At(points.Parameters(i)));
            return new WeightedDraw(
                values,
                answerFunction.At(points.Parameters(i)),
                logWeight,
                posterior.LogLikelihood
            );
        }
    }
}
