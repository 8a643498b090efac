namespace Overstress;

/// <summary>
/// Metropolis-Hastings on all coordinates at once. Most proposals are independent draws from a mixture learned in warm-up, so a
/// ridge is crossed in one step. The rest are random-walk steps, which free the chain wherever the mixture is too thin.
/// </summary>
internal static class JointChain
{
    private const int WalkEvery = 10,
        MostRounds = 8,
        LongRound = 3000,
        MostThinning = 40;
    private const double GoodEfficiency = 0.65;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Chain Run(
        PosteriorDensity target,
        List<Bell> modes,
        Sampler settings,
        Variates random,
        CancellationToken cancellation
    )
    {
        var (n, size, wanders) = (target.Dimension, target.Likelihood.Model.Size, !target.Prior.IsProper);
        var proposal = new Proposal([.. modes], [.. modes.Select(_ => 1.0 / modes.Count)]);
        var efficiency = wanders ? 1 : WarmUp(target, ref proposal, settings.Warmup, random);

        // Independent proposals give a draw every 2 / efficiency − 1 steps or so; keep about two for each effective one.
        var thinning = settings.Thinning ?? (int)Math.Clamp(Math.Ceiling(1 / efficiency - 0.5), 1, MostThinning);
        double[] here = new double[n],
            trial = new double[n],
            parameters = new double[size],
            trialParameters = new double[size];
        var (height, logProposal) = (Start(target, proposal, random, here, parameters), proposal.LogDensity(here));
        var (chain, walk, walkSize, accepted) = (new Chain(settings.Draws, size), proposal.Main, 2 / Math.Sqrt(n), 0L);
        var burnIn = wanders ? 0 : 20;
        for (long step = -burnIn, steps = (long)settings.Draws * thinning; step < steps; step++)
        {
            var walks = wanders || step % WalkEvery == 0;
            if (walks)
            {
                cancellation.ThrowIfCancellationRequested();
                walk.Step(here, walkSize, random, trial);
            }
            else
            {
                proposal.Draw(random, trial, Proposal.ScoutShare);
            }

            var (next, nextProposal) = (target.At(trial, trialParameters), proposal.LogDensity(trial));
            if (next.Total - height.Total + (walks ? 0 : logProposal - nextProposal) > -random.Exponential())
            {
                (here, trial, parameters, trialParameters) = (trial, here, trialParameters, parameters);
                (height, logProposal, accepted) = (next, nextProposal, accepted + 1);
            }

            if (step >= 0 && (thinning == 1 || (step + 1) % thinning == 0))
            {
                chain.Keep((int)(thinning == 1 ? step : step / thinning), parameters, height);
            }
        }

        chain.Steps = (long)settings.Draws * thinning;
        chain.Acceptance = (double)accepted / (chain.Steps + burnIn);
        return chain;
    }

    /// <summary>A draw from the proposal at which the posterior is possible.</summary>
    public static Height Start(
        PosteriorDensity target,
        Proposal proposal,
        Variates random,
        double[] point,
        double[] parameters
    )
    {
        for (var attempt = 0; attempt < 100_000; attempt++)
        {
            proposal.Draw(random, point, Proposal.ScoutShare);
            if (target.At(point, parameters) is { Total: > double.NegativeInfinity } height)
            {
                return height;
            }
        }

        throw new InvalidInputException(
            $"No chain could start inside the prior '{target.Prior.Name}'. Widen the prior, or hold a known parameter with Fix."
        );
    }

    private static double WarmUp(PosteriorDensity target, ref Proposal proposal, int? budget, Variates random)
    {
        var first = Math.Max(budget ?? 1000, 100);
        (proposal, _) = proposal.Learn(target, 3 * first / 10, false, random);
        (proposal, var efficiency) = proposal.Learn(target, first - 3 * first / 10, false, random);
        var (best, bestEfficiency) = (proposal, efficiency);

        // A short round can miss a long tail and look good, so only a long one may end the warm-up.
        for (
            var round = 0;
            budget is null && (round == 0 || efficiency < GoodEfficiency) && round < MostRounds;
            round++
        )
        {
            (proposal, efficiency) = proposal.Learn(target, LongRound, efficiency < GoodEfficiency, random);
            (best, bestEfficiency) =
                round == 0 || efficiency > 0.7 * bestEfficiency ? (proposal, efficiency) : (best, bestEfficiency);
        }

        proposal = best;
        return bestEfficiency;
    }
}
