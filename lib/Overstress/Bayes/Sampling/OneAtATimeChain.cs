namespace Overstress;

/// <summary>
/// Metropolis-within-Gibbs as papers describe it: a normal step in each of the prior's quantities in turn, on its own scale. Each
/// step size is tuned in warm-up to accept about 44%, which is the best that such a chain can do.
/// </summary>
internal static class OneAtATimeChain
{
    public static Chain Run(
        PosteriorDensity target,
        List<Bell> modes,
        Sampler settings,
        Variates random,
        CancellationToken cancellation
    )
    {
        var (likelihood, margins, n) = (target.Likelihood, target.Prior.Margins, target.Dimension);
        var (quantities, parameters) = (target.Prior.For(likelihood.Model), new double[likelihood.Model.Size]);
        var height = JointChain.Start(target, new([modes[0]], [1]), random, new double[n], parameters);
        var values = Array.ConvertAll(quantities.Functions, function => function.At(parameters));
        var sizes = margins
            .Select(
                (margin, i) =>
                    0.1
                    * Math.Exp(margin.Quantity.Range.LogSlope(values[i]))
                    * Math.Min(margin.Spread, Math.Abs(values[i]) + 1)
            )
            .ToArray();
        var (chain, thinning, warmup, accepted) = (
            new Chain(settings.Draws, parameters.Length),
            settings.Thinning ?? 1,
            settings.Warmup ?? 1000,
            0L
        );
        chain.Steps = (long)settings.Draws * thinning;
        for (long sweep = -warmup; sweep < chain.Steps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = 0; i < n; i++)
            {
                var (range, from) = (margins[i].Quantity.Range, values[i]);
                values[i] = range.Unconstrain(range.Constrain(from) + sizes[i] * random.Normals(1)[0]);
                var priorGain = margins[i].LogDensityAt(values[i]) - margins[i].LogDensityAt(from);
                var moved = double.IsFinite(priorGain) ? quantities.Solve(values, parameters) : null;
                var logLikelihood = moved is null ? double.NaN : likelihood.Value(likelihood.CoordinatesOf(moved));
                var accepts =
                    logLikelihood - height.LogLikelihood + priorGain - range.LogSlope(values[i]) + range.LogSlope(from)
                    > -random.Exponential();
                (parameters, height, values[i]) = accepts
                    ? (moved!, new(double.NaN, logLikelihood, height.LogPrior + priorGain), values[i])
                    : (parameters, height, from);
                sizes[i] *=
                    sweep < 0 ? Math.Exp(((accepts ? 1 : 0) - 0.44) / Math.Sqrt(1 + (sweep + warmup) / 10.0)) : 1;
                accepted += sweep >= 0 && accepts ? 1 : 0;
            }

            if (sweep >= 0 && (sweep + 1) % thinning == 0)
            {
                chain.Keep((int)(sweep / thinning), parameters, height);
            }
        }

        chain.Acceptance = (double)accepted / (chain.Steps * n);
        return chain;
    }
}
