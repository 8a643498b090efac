namespace Overstress.Tests.Differential;

/// <summary>What the library says of a case, as plain values, so that a test can plant a wrong one.</summary>
/// <param name="Status">The status of the fit.</param>
/// <param name="Supremum">Its log-likelihood.</param>
/// <param name="Points">The estimate and then any lower maxima, in the reference's parameters.</param>
/// <param name="Quantities">What it says of each target.</param>
internal sealed record LibraryAnswer(FitStatus Status, double Supremum, double[][] Points, QuantityAnswer[] Quantities)
{
    public static LibraryAnswer To(RandomCase randomCase, bool withProfiles = true)
    {
        var fit = randomCase.LibraryModel().Fit(randomCase.LibraryTest());
        var isEstimated = fit.Status == FitStatus.Estimated;
        List<ModelPoint> points = isEstimated ? [fit.Point, .. fit.LowerMaxima] : [];
        var hasProfiles = withProfiles && double.IsFinite(fit.LogLikelihood) && fit.Status != FitStatus.NotConverged;
        return new LibraryAnswer(
            fit.Status,
            fit.LogLikelihood,
            [.. points.Select(Unconstrained)],
            [.. randomCase.Targets().Select(Ask)]
        );

        double[] Unconstrained(ModelPoint point) =>
            [.. randomCase.Model.Parameters.Select(parameter => parameter.Unconstrained(point[parameter.Name]))];

        QuantityAnswer Ask(Target target)
        {
            var estimate = isEstimated ? fit.Point[target.Quantity] : double.NaN;
            Interval? limits = hasProfiles ? fit.ProfileInterval(target.Quantity) : null;
            return new QuantityAnswer(target, estimate, limits, outward => Witnesses(target, outward));
        }

        IEnumerable<double[]> Witnesses(Target target, int outward)
        {
            var extreme = new RegionExtreme(new AcceptedRegion(fit, level: 0.95), target.Quantity, outward);
            var positions = Array.ConvertAll(randomCase.Model.Parameters, each => fit.Model.IndexOf(each.Name));
            return extreme.Witnesses().Select(witness => Array.ConvertAll(positions, position => witness[position]));
        }
    }
}

/// <summary>What the library says of one quantity.</summary>
/// <param name="Target">The quantity.</param>
/// <param name="Estimate">NaN where there is none.</param>
/// <param name="Limits">The 95% profile limits, if they were asked for.</param>
/// <param name="Witnesses">
/// The points that the library offers for its lower (−1) or upper (+1) limit. They count only once verified.
/// </param>
internal sealed record QuantityAnswer(
    Target Target,
    double Estimate,
    Interval? Limits,
    Func<int, IEnumerable<double[]>> Witnesses
);
