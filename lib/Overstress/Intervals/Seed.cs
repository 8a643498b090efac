namespace Overstress;

/// <summary>A point from which the search for a limit can start.</summary>
/// <param name="Likelihood">That of the fit, or of a limit of its family.</param>
/// <param name="Point">The point, in that likelihood's coordinates.</param>
/// <param name="Limit">The limit of the family, if the likelihood is that of one.</param>
internal sealed record Seed(Likelihood Likelihood, double[] Point, LimitingLikelihood? Limit = null)
{
    /// <summary>This far out in log shape, a family is as good as at its limit.</summary>
    private const double AtLimit = 20;

    /// <summary>
    /// A quantity that gains this many natural units over the second half of the way there is unbounded.
    /// </summary>
    private const double RunningOff = 0.5;

    /// <summary>How far out in log shape the points lie that stand for a point of a limit.</summary>
    private static readonly double[] BesideLimit = [5, 8, 11, 14, AtLimit];

    /// <summary>Whether another seed has the same likelihood, and lies this near in every coordinate.</summary>
    public bool IsWithin(double distance, Seed other) =>
        other.Likelihood == Likelihood && Vectors.MaxDistance(other.Point, Point) < distance;

    /// <summary>The point as unconstrained parameters of the fit's own family: several, if it is at a limit.</summary>
    public IEnumerable<double[]> ParametersInFamily(Fit fit)
    {
        double[][] points = Limit is null ? [Point] : Array.ConvertAll(BesideLimit, far => Limit.Beside(Point, far));
        foreach (var point in points)
        {
            var parameters = new double[fit.Model.ParameterCount];
            fit.Likelihood.WriteParameters(point, parameters);
            yield return parameters;
        }
    }

    /// <summary>± the unconstrained quantity, as a function of this seed's coordinates.</summary>
    public QuantityObjective Objective(Fit fit, Quantity quantity, int sign)
    {
        if (Limit is null || quantity.HoldsAtLimits)
        {
            var function = quantity.For(Likelihood.Model);
            var byCause = JointQuantity.For(Likelihood, function, sign);
            return new QuantityObjective(x => sign * Likelihood.At(function, x), byCause);
        }

        return new QuantityObjective(x => sign * InFamily(fit, quantity, x.ToArray(), AtLimit));
    }

    /// <summary>Whether ± the quantity grows without bound on the way from the family to this seed's limit.</summary>
    public bool RunsOff(Fit fit, Quantity quantity, int sign, double unit)
    {
        if (Limit is null || quantity.HoldsAtLimits)
        {
            return false;
        }

        var gain = InFamily(fit, quantity, Point, AtLimit) - InFamily(fit, quantity, Point, AtLimit / 2);
        return sign * gain > RunningOff * unit;
    }

    /// <summary>The quantity in the fit's own family, beside a point of the limit.</summary>
    private double InFamily(Fit fit, Quantity quantity, double[] point, double far) =>
        fit.Likelihood.At(quantity.For(fit.Model), Limit!.Beside(point, far));
}
