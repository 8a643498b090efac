namespace Overstress;

/// <summary>
/// Pulls a quantity q upwards while keeping the log-likelihood ℓ above a threshold c:
/// <code>F = pull · q + log(ℓ − c).</code>
/// At the maximum of F the slack ℓ − c is the profile's slope over the pull, so the profile limit lies 1 / pull further
/// on. Where lives have an edge, a barrier along it is added too, and where they only tend to one under a joint
/// likelihood, a <see cref="BendBarrier"/>.
/// </summary>
internal sealed class BarrierObjective : IObjective
{
    /// <summary>The total weight of the barrier along an edge, which is shared among the failures.</summary>
    private const double EdgeWeight = 2;

    private const double LargeLogLikelihood = 1e3;
    private const double MostCoarseness = 100;

    private readonly Likelihood likelihood;
    private readonly Likelihood? withEdgeBarrier;
    private readonly BendBarrier? bendBarrier;
    private readonly double threshold;
    private readonly IObjective quantity;
    private readonly double[] score;
    private readonly double[] information;
    private readonly double[] workGradient;
    private readonly double[] workInformation;

    public BarrierObjective(Likelihood likelihood, double threshold, IObjective quantity)
    {
        this.likelihood = likelihood;
        this.threshold = threshold;
        this.quantity = quantity;
        withEdgeBarrier = EdgeSearch.WithBarrier(likelihood, weight: 1);
        bendBarrier = likelihood is JointLikelihood joint ? new BendBarrier(joint) : null;
        var n = likelihood.Dimension;
        score = new double[n];
        information = new double[n * n];
        workGradient = new double[n];
        workInformation = new double[n * n];
        QuantityGradient = new double[n];
    }

    /// <summary>
    /// How many times looser a search may be. A large test has a coarsely rounded log-likelihood, but an almost
    /// quadratic one, so that extrapolation does more of the work.
    /// </summary>
    public double Coarseness => Math.Clamp(Math.Abs(threshold) / LargeLogLikelihood, 1, MostCoarseness);

    public double Pull { get; set; }

    /// <summary>A further barrier keeps the point within this box.</summary>
    public SearchBox? Box { get; init; }

    /// <summary>Subtracted from q, so that a strong pull does not drown the other terms in rounding error.</summary>
    public double Origin { get; set; }

    /// <summary>q at the last evaluation.</summary>
    public double Quantity { get; private set; }

    /// <summary>Whether q was +∞ at an accepted point, as −log B10 is where a tenth fail at the start.</summary>
    public bool HasMetInfinity { get; private set; }

    /// <summary>∇q at the last evaluation.</summary>
    public double[] QuantityGradient { get; }

    /// <summary>ℓ − c at the last evaluation.</summary>
    public double Slack { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> totalInformation)
    {
        var logLikelihood = likelihood.Derivatives(x, score, information);
        Slack = logLikelihood - threshold;
        if (!(Slack > 0))
        {
            return double.NaN;
        }

        Quantity = quantity.Derivatives(x, QuantityGradient, workInformation);
        HasMetInfinity |= double.IsPositiveInfinity(Quantity);
        var n = x.Length;
        for (var i = 0; i < n; i++)
        {
            gradient[i] = Pull * QuantityGradient[i] + score[i] / Slack;
            for (var j = 0; j < n; j++)
            {
                var ofLogSlack = (information[i * n + j] + score[i] * score[j] / Slack) / Slack;
                totalInformation[i * n + j] = Pull * workInformation[i * n + j] + ofLogSlack;
            }
        }

        var value = Pull * (Quantity - Origin) + Math.Log(Slack);
        if (Box is not null)
        {
            value += Box.AddBarrier(x, gradient, totalInformation);
        }

        if (bendBarrier is not null)
        {
            value += bendBarrier.Add(x, gradient, totalInformation);
        }

        return withEdgeBarrier is null ? value : value + AddEdgeBarrier(x, logLikelihood, gradient, totalInformation);
    }

    /// <summary>The barrier is the likelihood with it, less the likelihood without.</summary>
    private double AddEdgeBarrier(
        ReadOnlySpan<double> x,
        double logLikelihood,
        Span<double> gradient,
        Span<double> totalInformation
    )
    {
        var weight = EdgeWeight / Math.Max(likelihood.Test.Failures, EdgeWeight);
        var barrier = withEdgeBarrier!.Derivatives(x, workGradient, workInformation) - logLikelihood;
        Vectors.AddMultiple(workGradient, score, -1, workGradient);
        Vectors.AddMultiple(workInformation, information, -1, workInformation);
        Vectors.AddMultiple(gradient, workGradient, weight, gradient);
        Vectors.AddMultiple(totalInformation, workInformation, weight, totalInformation);
        return weight * barrier;
    }
}
