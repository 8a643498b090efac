namespace Overstress;

/// <summary>
/// Metropolis-Hastings on all coordinates at once. Most proposals are independent draws from a mixture learned in
/// warm-up, so a ridge is crossed in one step. The rest are random-walk steps, which free the chain wherever the
/// mixture is too thin. Under an improper prior there may be no posterior to learn, so the chain only walks.
/// </summary>
internal static class JointChain
{
    /// <summary>One step in this many is a random walk.</summary>
    private const int WalkEvery = 10;

    /// <summary>The chain starts at a draw from the learned mixture, so it needs only a few steps to settle.</summary>
    private const int BurnIn = 20;

    /// <summary>Bounds the time spent on a posterior that the mixture suits poorly.</summary>
    private const int MostThinning = 40;

    public static Chain Run(
        PosteriorDensity target,
        IReadOnlyList<MultivariateT> modes,
        Sampler settings,
        Variates random,
        CancellationToken cancellation
    )
    {
        var atModes = MixtureProposal.WithEqualShares(modes);
        if (!target.Prior.IsProper)
        {
            var drift = new Schedule(BurnIn: 0, settings.Draws, settings.Thinning ?? 1, OnlyWalks: true);
            return Sample(target, atModes, drift, random, cancellation);
        }

        var learned = MixtureWarmup.Learn(target, atModes, settings.Warmup, random);
        var thinning = settings.Thinning ?? ThinningFor(learned.Efficiency);
        var schedule = new Schedule(BurnIn, settings.Draws, thinning, OnlyWalks: false);
        return Sample(target, learned.Mixture, schedule, random, cancellation);
    }

    // Independent proposals give an effective draw every 2 / efficiency − 1 steps or so; keep about two for each.
    private static int ThinningFor(double efficiency) =>
        (int)Math.Clamp(Math.Ceiling(1 / efficiency - 0.5), 1, MostThinning);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Chain Sample(
        PosteriorDensity target,
        MixtureProposal proposal,
        Schedule schedule,
        Variates random,
        CancellationToken cancellation
    )
    {
        var start = new double[target.Dimension];
        proposal.DrawStart(target, random, start, new double[target.ParameterCount]);
        var block = new StepBlock(target, proposal, schedule.OnlyWalks ? 1 : WalkEvery);
        block.StartAt(start);

        var chain = new Chain(schedule.Draws, target.ParameterCount);
        var steps = (long)schedule.Draws * schedule.Thinning;
        var accepted = 0L;
        var kept = 0;
        long nextStepToKeep = schedule.Thinning - 1;
        for (long first = -schedule.BurnIn; first < steps; first += StepBlock.MostSteps)
        {
            cancellation.ThrowIfCancellationRequested();
            var end = Math.Min(first + StepBlock.MostSteps, steps);
            block.Prepare((int)(end - first), random);
            for (var step = first; step < end; step++)
            {
                accepted += block.Step() ? 1 : 0;
                if (step == nextStepToKeep)
                {
                    chain.Keep(kept, block.Parameters, block.LogPosterior.LogLikelihood, block.LogPosterior.LogPrior);
                    kept++;
                    nextStepToKeep += schedule.Thinning;
                }
            }
        }

        chain.Steps = steps;
        chain.Acceptance = (double)accepted / (steps + schedule.BurnIn);
        return chain;
    }

    private readonly record struct Schedule(int BurnIn, int Draws, int Thinning, bool OnlyWalks);
}
