namespace Overstress;

/// <summary>
/// Metropolis-within-Gibbs as papers describe it: a normal step in each of the prior's quantities in turn, on its own
/// scale. Each step size is tuned in warm-up.
/// </summary>
internal sealed class OneAtATimeChain
{
    /// <summary>The rate of acceptance at which a walk in one dimension does best.</summary>
    private const double TargetAcceptance = 0.44;

    /// <summary>The first step size is this share of a rough scale of the quantity.</summary>
    private const double FirstStepShare = 0.1;

    /// <summary>After this many sweeps, the tuning of the step sizes starts to die away.</summary>
    private const double TuningSweeps = 10;

    private readonly Likelihood likelihood;
    private readonly IReadOnlyList<PriorMargin> margins;
    private readonly Parameterisation quantities;
    private readonly Variates random;

    /// <summary>The standard deviation of each quantity's step, in its own units.</summary>
    private readonly double[] stepSizes;

    // Where the chain stands: the unconstrained values of the prior's quantities, and what follows from them.
    private readonly double[] values;
    private double[] parameters;
    private double logLikelihood;
    private double logPrior;

    private OneAtATimeChain(PosteriorDensity target, MultivariateT highestMode, Variates random)
    {
        likelihood = target.Likelihood;
        margins = target.Prior.Margins;
        quantities = target.Prior.For(likelihood.Model);
        this.random = random;

        parameters = new double[target.ParameterCount];
        var aroundMode = MixtureProposal.WithEqualShares([highestMode]);
        var start = aroundMode.DrawStart(target, random, new double[target.Dimension], parameters);
        logLikelihood = start.LogLikelihood;
        logPrior = start.LogPrior;
        values = Array.ConvertAll(quantities.Functions, function => function.At(parameters));
        stepSizes = [.. margins.Zip(values, FirstStepSize)];
    }

    public static Chain Run(
        PosteriorDensity target,
        IReadOnlyList<MultivariateT> modes,
        Sampler settings,
        Variates random,
        CancellationToken cancellation
    )
    {
        var walker = new OneAtATimeChain(target, modes[0], random);
        walker.WarmUp(settings.Warmup ?? Sampler.DefaultWarmup, cancellation);
        return walker.Sample(settings.Draws, settings.Thinning ?? 1, cancellation);
    }

    private static double FirstStepSize(PriorMargin margin, double s)
    {
        // The slope dx/ds turns a distance in the unconstrained value s into one in the quantity x.
        var slope = Math.Exp(margin.Quantity.Range.LogSlope(s));
        var roughScale = Math.Min(margin.Spread, Math.Abs(s) + 1);
        return FirstStepShare * slope * roughScale;
    }

    /// <summary>Lengthens a step when it is accepted and shortens it when it is not, by less in each sweep.</summary>
    private void WarmUp(int sweeps, CancellationToken cancellation)
    {
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            var damping = Math.Sqrt(1 + sweep / TuningSweeps);
            for (var i = 0; i < values.Length; i++)
            {
                var acceptance = TryStep(i) ? 1 : 0;
                stepSizes[i] *= Math.Exp((acceptance - TargetAcceptance) / damping);
            }
        }
    }

    private Chain Sample(int draws, int thinning, CancellationToken cancellation)
    {
        var chain = new Chain(draws, parameters.Length);
        var sweeps = (long)draws * thinning;
        var accepted = 0L;
        for (var sweep = 0L; sweep < sweeps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = 0; i < values.Length; i++)
            {
                if (TryStep(i))
                {
                    accepted++;
                }
            }

            if ((sweep + 1) % thinning == 0)
            {
                chain.Keep((int)(sweep / thinning), parameters, logLikelihood, logPrior);
            }
        }

        chain.Steps = sweeps;
        chain.Acceptance = (double)accepted / (sweeps * values.Length);
        return chain;
    }

    /// <summary>Proposes a step in one quantity, and says whether it was taken.</summary>
    private bool TryStep(int i)
    {
        var belief = margins[i].Unconstrained;
        var range = belief.Range;
        var from = values[i];
        var step = stepSizes[i] * random.Normals(count: 1)[0];
        var to = range.Unconstrain(range.Constrain(from) + step);
        values[i] = to;

        var logPriorRatio = belief.LogDensity(to) - belief.LogDensity(from);
        var trialParameters = double.IsFinite(logPriorRatio) ? quantities.Solve(values, parameters) : null;
        var trialLogLikelihood = trialParameters is null ? double.NaN : LogLikelihoodAt(trialParameters);

        // The step is symmetric in the quantity itself, so the Jacobian in the belief's density is taken out again.
        // The log of a uniform variate is minus an exponential one. A ratio that is not a number is refused.
        var logRatio = trialLogLikelihood - logLikelihood + logPriorRatio - range.LogSlope(to) + range.LogSlope(from);
        var isAccepted = logRatio > -random.Exponential();
        if (!isAccepted)
        {
            values[i] = from;
            return false;
        }

        parameters = trialParameters!;
        logLikelihood = trialLogLikelihood;
        logPrior += logPriorRatio;
        return true;
    }

    private double LogLikelihoodAt(double[] trialParameters) =>
        likelihood.Value(likelihood.CoordinatesOf(trialParameters));
}
