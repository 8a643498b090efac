namespace Overstress;

/// <summary>The highest log-likelihood as a function of one quantity, for drawing.</summary>
internal sealed class ProfileLikelihood
{
    /// <summary>A search must beat the best so far by this much to replace it.</summary>
    private const double Tie = 1e-9;

    /// <summary>How far from the maximum, in standard errors, the searches for other causes' ridges start.</summary>
    private const double Displacement = 2;

    private readonly Fit fit;
    private readonly Likelihood likelihood;
    private readonly QuantityRange range;
    private readonly ParameterFunction function;

    /// <summary>Other places to search from, where the likelihood may have more than one ridge.</summary>
    private readonly List<double[]> restarts;

    public ProfileLikelihood(Fit fit, Quantity quantity)
    {
        if (fit.Searches.Length == 0 || !double.IsFinite(fit.LogLikelihood))
        {
            throw new NoEstimateException(fit);
        }

        this.fit = fit;
        likelihood = fit.Likelihood;
        range = quantity.Range;
        function = quantity.For(fit.Model);
        restarts = Restarts();
    }

    /// <summary>
    /// The profile at each value. It walks outwards from the top, so each search starts beside the last.
    /// </summary>
    public double[] Curve(double[] values)
    {
        var targets = Array.ConvertAll(values, value => range.Unconstrain(value));
        var top = QuantityAt(fit.Searches[0].Point);
        var profile = new double[values.Length];
        foreach (var side in Enumerable.Range(0, targets.Length).GroupBy(i => targets[i] > top))
        {
            var from = fit.Searches[0].Point;
            foreach (var i in side.OrderBy(i => Math.Abs(targets[i] - top)))
            {
                var search = Hold(targets[i], from);
                profile[i] = search?.Value ?? double.NaN;
                from = search?.Point ?? from;
            }
        }

        return profile;
    }

    private double QuantityAt(double[] point) => likelihood.At(function, point);

    /// <summary>The highest point at which the quantity has this value; null if every search fails.</summary>
    private Ascent? Hold(double target, double[] from)
    {
        Ascent? best = null;
        foreach (var start in restarts.Prepend(from))
        {
            var held = new HeldStart(likelihood, function).Toward(target, start).Maximise();
            var succeeded = double.IsFinite(held.Value) && held.Outcome != AscentOutcome.Failed;
            if (succeeded && (best is null || held.Value > best.Value + Tie))
            {
                best = held;
            }
        }

        return best;
    }

    private List<double[]> Restarts()
    {
        var points = new List<double[]>();
        var model = fit.Model;
        var isEstimated = fit.Status == FitStatus.Estimated;
        var hasOneRidge =
            isEstimated
            && fit.Searches.Length == 1
            && model.Family.Limits.Count == 0
            && model.Acceleration.Steps is null;
        if (!hasOneRidge)
        {
            points.AddRange(fit.Searches.Where(end => end.Outcome == AscentOutcome.Converged).Select(end => end.Point));
            points.AddRange(likelihood.Starts());
        }

        // A life has a ridge for each competing cause that could be the weakest, even one that is idle at the maximum.
        if (isEstimated && model.CauseModels.Length > 0 && function.Coefficients is null)
        {
            for (var coordinate = 0; coordinate < model.Dimension; coordinate++)
            {
                points.Add(Displaced(coordinate, -Displacement));
                points.Add(Displaced(coordinate, Displacement));
            }
        }

        return points;
    }

    /// <summary>The maximum with one coordinate moved by some standard errors, and the others following it.</summary>
    private double[] Displaced(int coordinate, double standardErrors)
    {
        var covariances = new double[fit.Model.Dimension];
        covariances[coordinate] = 1;
        Cholesky.Solve(fit.Maximum.Factor, covariances);

        var moved = new double[covariances.Length];
        Vectors.AddMultiple(fit.Maximum.Point, covariances, standardErrors / Math.Sqrt(covariances[coordinate]), moved);
        return moved;
    }
}
