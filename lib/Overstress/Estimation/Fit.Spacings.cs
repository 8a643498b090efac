namespace Overstress;

// How a fit by spacings differs. Its likelihood is that of the rows which Spacings makes of the test.
public sealed partial class Fit
{
    private Fit? spacingsSearch;

    /// <summary>What was maximised.</summary>
    public Estimator Estimator => Likelihood.Test.SpacingsOf is null ? Estimator.Likelihood : Estimator.Spacings;

    /// <summary>
    /// In a fit by spacings, the maximum, or else the supremum, of the log of their product; otherwise NaN.
    /// </summary>
    public double LogSpacings => spacingsSearch?.LogLikelihood ?? double.NaN;

    /// <summary>The fit as the search left it, whose <see cref="LogLikelihood"/> is what was maximised.</summary>
    internal Fit AsSearched => spacingsSearch ?? this;

    /// <summary>Turns a fit to the rows of spacings into the fit to the test, with the test's log-likelihood.</summary>
    internal Fit AsFitOfTest()
    {
        var limit = Limit?.AsFitOfTest();
        var logLikelihood = Status == FitStatus.Estimated ? Point.LogLikelihood(Test) : limit?.LogLikelihood;
        return new Fit(Likelihood, Status, logLikelihood ?? double.NaN, Searches)
        {
            spacingsSearch = this,
            Reason = Reason,
            RisesAs = RisesAs,
            Limit = limit,
            LimitOf = LimitOf,
            BeatenLimit = BeatenLimit,
        };
    }

    /// <summary>The search reports on a likelihood. This names instead what the fit maximised.</summary>
    internal string InOwnTerms(string report)
    {
        if (Estimator == Estimator.Likelihood)
        {
            return report;
        }

        // Advice to fit by maximum likelihood keeps its words.
        var parts = report.Split("maximum likelihood");
        return string.Join("maximum likelihood", parts.Select(Reworded));

        static string Reworded(string part) =>
            part.Replace("log-likelihood", "log product of spacings", StringComparison.Ordinal)
                .Replace("likelihood", "product of spacings", StringComparison.Ordinal);
    }

    /// <summary>Refuses, for a fit by spacings, something that only a likelihood can give.</summary>
    internal void RequireLikelihood(string what)
    {
        if (Estimator == Estimator.Spacings)
        {
            throw new InvalidInputException(
                $"{what} needs the likelihood, but this is a fit by spacings. {Spacings.UseLikelihood}"
            );
        }
    }

    /// <summary>A resample as this fit's estimator reads it. One made by weighting its spacings is so already.</summary>
    private LifeTest RowsToFit(LifeTest resample)
    {
        var needsSpacings = Estimator == Estimator.Spacings && resample.SpacingsOf is null;
        return needsSpacings ? Spacings.Of(Model, resample) : resample;
    }
}
