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

    public PosteriorDensity(Likelihood likelihood, Prior prior)
    {
        Likelihood = likelihood;
        sampled = likelihood is JointLikelihood joint ? joint.ForSampling() : likelihood;
        Prior = prior;
        beliefs = [.. prior.Margins.Select(margin => margin.Unconstrained)];
        quantities = prior.For(likelihood.Model).Functions;
        hasConstantJacobian = Array.TrueForAll(quantities, quantity => quantity.Coefficients is not null);
    }

    public Likelihood Likelihood { get; }

    public Prior Prior { get; }

    /// <summary>The number of coordinates: one for each free parameter.</summary>
    public int Dimension => beliefs.Length;

    /// <summary>The number of parameters, free or fixed.</summary>
    public int ParameterCount => Likelihood.Model.ParameterCount;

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

        var logLikelihood = sampled.Value(coordinates);
        if (!double.IsFinite(logLikelihood))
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
