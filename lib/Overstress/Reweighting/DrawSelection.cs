namespace Overstress;

/// <summary>
/// Keeps some of many weighted draws, each with a chance of its own. A kept draw's weight is divided by that chance, so
/// the few stand for the many under every prior (Horvitz and Thompson 1952).
/// </summary>
internal static class DrawSelection
{
    /// <summary>Enough for the chances to sum to the count, to within a few draws.</summary>
    private const int RescalingRounds = 30;

    /// <param name="candidates">In random order.</param>
    /// <param name="priors">The priors under which the kept draws should do best.</param>
    /// <param name="count">The most to keep.</param>
    /// <param name="start">A uniform random number.</param>
    public static List<WeightedDraw> Keep(
        List<WeightedDraw> candidates,
        List<CoveredPrior> priors,
        int count,
        double start
    )
    {
        var chances = Chances(Importance(candidates, priors), count);

        // Systematic sampling: a draw is kept each time the running sum of the chances passes a whole number.
        List<WeightedDraw> kept = [];
        var running = start;
        foreach (var (draw, chance) in candidates.Zip(chances))
        {
            running += chance;
            if (running >= 1)
            {
                running -= 1;
                kept.Add(draw with { LogWeight = draw.LogWeight - Math.Log(chance) });
            }
        }

        return kept;
    }

    // Chances in proportion to √(Σ share · weight²) make the priors' mean of 1 / effective size least.
    private static double[] Importance(List<WeightedDraw> candidates, List<CoveredPrior> priors)
    {
        var sums = new double[candidates.Count];
        foreach (var covered in priors)
        {
            var logWeights = candidates.ConvertAll(draw => draw.LogWeight + covered.LogDensity(draw.Values));
            var largest = logWeights.Max();
            if (!double.IsFinite(largest))
            {
                continue;
            }

            var weights = logWeights.ConvertAll(logWeight => Math.Exp(logWeight - largest));
            var total = weights.Sum();
            for (var i = 0; i < sums.Length; i++)
            {
                var weight = weights[i] / total;
                sums[i] += covered.Share * weight * weight;
            }
        }

        return Array.ConvertAll(sums, Math.Sqrt);
    }

    // No chance can pass 1, so what the cap takes from some is given to the others in the next round.
    private static double[] Chances(double[] importance, int count)
    {
        var chances = importance;
        for (var round = 0; round < RescalingRounds; round++)
        {
            var factor = count / chances.Sum();
            chances = Array.ConvertAll(chances, chance => Math.Min(1, factor * chance));
        }

        return chances;
    }
}
