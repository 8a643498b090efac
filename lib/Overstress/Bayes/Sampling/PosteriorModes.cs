namespace Overstress;

/// <summary>
/// Finds the modes of a posterior, for the chains to start from. Newton's method climbs the log-likelihood plus a
/// <see cref="SmoothedBelief"/> for each quantity. That only has to be near the posterior: the chains use the true one.
/// </summary>
internal sealed class PosteriorModes : IObjective
{
    /// <summary>Warm-up refines the proposal, so a mode need not be exact.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>
    /// A mode whose log density is this far below the highest holds too little probability to matter.
    /// </summary>
    private const double NegligibleDrop = 12;

    /// <summary>Searches that end within this squared Mahalanobis distance have found the same mode.</summary>
    private const double SameModeDistance = 1;

    /// <summary>The variance of the normal density that ties an improper belief down, for the search alone.</summary>
    private const double AnchorVariance = 4;

    /// <summary>
    /// A flat stretch of a proper prior still bounds the posterior's width. The curvature is at least this / spread²,
    /// which is that of a normal density with twice the belief's spread.
    /// </summary>
    private const double LeastCurvature = 0.25;

    private readonly Likelihood likelihood;
    private readonly Prior prior;
    private readonly PriorMargin[] margins;
    private readonly ParameterFunction[] quantities;

    /// <summary>Where each quantity is tied down if its belief is improper: at the likelihood's first start.</summary>
    private readonly double[] anchors = [];

    private PosteriorModes(Likelihood likelihood, Prior prior)
    {
        this.likelihood = likelihood;
        this.prior = prior;
        margins = [.. prior.Margins];
        quantities = prior.For(likelihood.Model).Functions;
        if (!prior.IsProper)
        {
            var start = likelihood.Starts().First();
            anchors = Array.ConvertAll(quantities, quantity => likelihood.At(quantity, start));
        }
    }

    private int Dimension => margins.Length;

    /// <summary>A t distribution at each distinct mode that matters, the highest first.</summary>
    public static IReadOnlyList<MultivariateT> Find(PosteriorDensity target)
    {
        var search = new PosteriorModes(target.Likelihood, target.Prior);
        var ends = search.ClimbFromEveryStart();
        List<MultivariateT> modes = [];
        foreach (var end in ends)
        {
            var matters = end.Value >= ends[0].Value - NegligibleDrop;
            if (matters && modes.TrueForAll(mode => mode.SquaredDistance(end.Point) > SameModeDistance))
            {
                modes.Add(search.ApproximationAt(end.Point));
            }
        }

        if (modes.Count == 0)
        {
            throw new InvalidInputException(
                $"No parameters were found under which both the data and the prior '{target.Prior.Name}' are possible. "
                    + "Check the prior's units against the data's, or widen it."
            );
        }

        return modes;
    }

    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information) =>
        SmoothedLogPosterior(x, gradient, information, withWalls: true);

    /// <summary>
    /// Where the searches from the likelihood's starts and from the prior's centre end, highest first.
    /// </summary>
    private Ascent[] ClimbFromEveryStart()
    {
        var priorCentre = likelihood.CoordinatesOf(prior.Centre(likelihood.Model));
        var starts = likelihood.Starts().Append(priorCentre);
        var ends = starts.Select(start => Newton.Maximise(this, start, Tolerance));
        return [.. ends.Where(end => double.IsFinite(end.Value)).OrderByDescending(end => end.Value)];
    }

    private MultivariateT ApproximationAt(double[] mode)
    {
        // At the edge of the support, a wall's curvature would make the approximation far too narrow.
        var gradient = new double[Dimension];
        var information = new double[Dimension * Dimension];
        SmoothedLogPosterior(mode, gradient, information, withWalls: false);
        return MultivariateT.FromInformation(mode, information);
    }

    // By the chain rule, each belief adds slope · ∇s to the gradient, and about curvature · ∇s ∇sᵀ to the information.
    private double SmoothedLogPosterior(
        ReadOnlySpan<double> x,
        Span<double> gradient,
        Span<double> information,
        bool withWalls
    )
    {
        var value = likelihood.Derivatives(x, gradient, information);
        Span<double> quantityGradient = stackalloc double[Dimension];
        for (var k = 0; k < margins.Length && double.IsFinite(value); k++)
        {
            var belief = BeliefAt(k, x);
            var spread = margins[k].Spread;
            var curvature = Math.Max(belief.Curvature, LeastCurvature / (spread * spread));
            if (withWalls)
            {
                curvature += belief.WallCurvature;
            }

            value += belief.Value;
            likelihood.Gradient(quantities[k], x, quantityGradient);
            for (var i = 0; i < Dimension; i++)
            {
                gradient[i] += belief.Slope * quantityGradient[i];
                for (var j = 0; j < Dimension; j++)
                {
                    information[i * Dimension + j] += curvature * quantityGradient[i] * quantityGradient[j];
                }
            }
        }

        return value;
    }

    private SmoothedBelief BeliefAt(int k, ReadOnlySpan<double> x)
    {
        var s = likelihood.At(quantities[k], x);
        var belief = SmoothedBelief.At(margins[k], s);
        return margins[k].IsProper ? belief : belief.TimesNormal(s - anchors[k], AnchorVariance);
    }
}
