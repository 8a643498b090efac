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
            return new QuantityAnswer(target, estimate, hasProfiles ? fit.ProfileInterval(target.Quantity) : null);
        }
    }
}

/// <summary>An estimate, NaN where there is none, and the 95% profile limits if they were asked for.</summary>
internal sealed record QuantityAnswer(Target Target, double Estimate, Interval? Limits);
