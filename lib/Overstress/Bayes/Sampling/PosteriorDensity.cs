namespace Overstress;

/// <summary>
/// The posterior density in the likelihood's coordinates x. The prior is stated in quantities s(x), so up to a constant
/// log p(x) = log-likelihood(x) + Σ log priorᵢ(sᵢ) + log |det ∂s/∂x|.
/// </summary>
internal sealed class PosteriorDensity
{
    private readonly UnconstrainedBelief[] beliefs;

    /// <summary>The prior's quantities, as functions of the parameters.</summary>
    private readonly ParameterFunction[] quantities;

    /// <summary>True if every quantity is linear in the parameters. The Jacobian can then be left out.</summary>
    private readonly bool hasConstantJacobian;

    /// <summary>The likelihood, with no more digits than a sampler needs where they are dear.</summary>
    private readonly Likelihood sampled;

    /// <summary>Null where the likelihood takes one point at a time.</summary>
    private readonly LaneLikelihood? inLanes;

    public PosteriorDensity(Likelihood likelihood, Prior prior)
    {
        Likelihood = likelihood;
        sampled = likelihood is JointLikelihood joint ? joint.ForSampling() : likelihood;
        Prior = prior;
        beliefs = [.. prior.Margins.Select(margin => margin.Unconstrained)];
        quantities = prior.For(likelihood.Model).Functions;
        hasConstantJacobian = Array.TrueForAll(quantities, quantity => quantity.Coefficients is not null);
        inLanes = Likelihood is CauseLikelihood cause && LaneLikelihood.Suits(cause) ? new LaneLikelihood(cause) : null;
    }

    public Likelihood Likelihood { get; }

    public Prior Prior { get; }

    /// <summary>The number of coordinates: one for each free parameter.</summary>
    public int Dimension => beliefs.Length;

    /// <summary>Whether each value needs a quadrature, which costs far more than the sampler's own work.</summary>
    public bool IsCostly => Likelihood is JointLikelihood;

    /// <summary>The number of parameters, free or fixed.</summary>
    public int ParameterCount => Likelihood.Model.ParameterCount;

    /// <summary>Whether <see cref="AtEach"/> can be used.</summary>
    public bool FillsLanes => inLanes is not null;

    /// <summary>The log posterior at a point, whose unconstrained parameters are written out as well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogPosterior At(ReadOnlySpan<double> coordinates, Span<double> parameters)
    {
        Likelihood.WriteParameters(coordinates, parameters);
        var logPrior = 0.0;
        for (var i = 0; i < beliefs.Length; i++)
        {
            logPrior += beliefs[i].LogDensity(quantities[i].At(parameters));
        }

        if (!double.IsFinite(logPrior))
        {
            return LogPosterior.Impossible;
        }

        return Combine(sampled.Value(coordinates), logPrior, coordinates);
    }

    /// <summary>The same at the points in the first lanes, as many as there are results to write.</summary>
    /// <param name="coordinates">A point in every lane.</param>
    /// <param name="parameters">Gets the unconstrained parameters, point after point.</param>
    /// <param name="results">Gets the log posteriors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AtEach(ReadOnlySpan<Lanes> coordinates, Span<double> parameters, Span<LogPosterior> results)
    {
        var size = ParameterCount;
        Span<Lanes> parameterLanes = stackalloc Lanes[size];
        var logLikelihoods = inLanes!.Values(coordinates, parameterLanes);
        var logPriors = Lanes.Zero;
        for (var i = 0; i < beliefs.Length; i++)
        {
            logPriors += beliefs[i].LogDensities(quantities[i].AtEach(parameterLanes));
        }

        Span<double> point = stackalloc double[Dimension];
        for (var lane = 0; lane < results.Length; lane++)
        {
            LaneVectors.Get(parameterLanes, lane, parameters.Slice(lane * size, size));
            if (!hasConstantJacobian)
            {
                LaneVectors.Get(coordinates, lane, point);
            }

            results[lane] = Combine(logLikelihoods[lane], logPriors[lane], point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LogPosterior Combine(double logLikelihood, double logPrior, ReadOnlySpan<double> coordinates)
    {
        if (!double.IsFinite(logLikelihood + logPrior))
        {
            return LogPosterior.Impossible;
        }

        var logJacobian = hasConstantJacobian ? 0 : LogJacobian(coordinates);
        var total = logLikelihood + logPrior + logJacobian;
        return double.IsFinite(total) ? new LogPosterior(total, logLikelihood, logPrior) : LogPosterior.Impossible;
    }

    // By Gram-Schmidt: |det| is the product of the lengths of what each gradient adds to those before it.
    private double LogJacobian(ReadOnlySpan<double> coordinates)
    {
        var n = Dimension;
        Span<double> rows = stackalloc double[n * n];
        var logDeterminant = 0.0;
        for (var i = 0; i < n; i++)
        {
            var row = rows.Slice(i * n, n);
            Likelihood.Gradient(quantities[i], coordinates, row);
            for (var k = 0; k < i; k++)
            {
                var earlier = rows.Slice(k * n, n);
                var projection = Vectors.Dot(row, earlier) / Vectors.Dot(earlier, earlier);
                Vectors.AddMultiple(row, earlier, -projection, row);
            }

            logDeterminant += 0.5 * Math.Log(Vectors.Dot(row, row));
        }

        return logDeterminant;
    }
}
