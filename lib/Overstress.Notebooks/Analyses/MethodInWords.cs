using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>Writes <see cref="AnalysisDisplay.Method"/>.</summary>
internal static class MethodInWords
{
    public static IDisplay Of(Analysis analysis)
    {
        var fit = analysis.Fit;
        var isBySpacings = fit.Estimator == Estimator.Spacings;
        List<IDisplay?> parts =
        [
            isBySpacings ? MaximumSpacings(fit) : MaximumLikelihood(fit),
            ModelInWords.Of(fit.OrLimit.Model),
        ];
        if (fit.Model.Causes.Count > 0)
        {
            parts.Add(CompetingCauses());
        }

        if (fit.HasEstimateOrLimit() && fit.OrLimit.Model.Dimension > 0)
        {
            parts.Add(fit.OrLimit.Show());
        }

        if (analysis.HasIntervalsBy(IntervalMethod.Wald))
        {
            parts.Add(WaldIntervals());
        }

        if (analysis.HasIntervalsBy(IntervalMethod.Profile))
        {
            parts.Add(isBySpacings ? ProfileIntervalsOfSpacings() : ProfileIntervals());
        }

        if (analysis.HasIntervalsBy(IntervalMethod.Exact))
        {
            parts.Add(ExactLimits(analysis.Questions));
        }

        if (analysis.Bootstrap is not null)
        {
            parts.Add(BootstrapIntervals(analysis, analysis.Bootstrap));
        }

        if (analysis.Posterior is not null)
        {
            parts.Add(BayesIntervals(analysis, analysis.Posterior));
            parts.Add(PriorDisplay.Show(analysis.Posterior.Prior));
        }

        if (analysis.Questions.OneSided)
        {
            parts.Add(OneSidedLimits(analysis.Questions.Level));
        }

        return Stacked.Of(parts);
    }

    private static Sentence MaximumLikelihood(Fit fit) =>
        $"The method is maximum likelihood ({fit.Model}). A failure counts by its density, "
        + $"a survivor by its chance of lasting so long, and a failure between inspections by the chance of that "
        + $"interval. Units are taken to be independent, and to leave the test for reasons unrelated to their "
        + $"remaining life.";

    private static Sentence MaximumSpacings(Fit fit) =>
        $"The method is maximum product of spacings ({fit.Model}). A spacing is the chance of failing between one "
        + $"failure of a group and the next, before the first or after the last. A tied failure counts by its density, "
        + $"and a survivor by its chance of lasting so long. Standard errors and intervals come from that product, "
        + $"and so does any refit. Units are taken to be independent, and to leave the test for reasons unrelated to "
        + $"their remaining life.";

    private static Sentence CompetingCauses() =>
        $"Each cause has parameters of its own, and all are fitted together. They are taken to act independently, "
        + $"so the reliability of the system is the product of theirs.";

    private static Sentence ExactLimits(Questions questions)
    {
        var risk = 100 * (1 - questions.Level);
        var tail = questions.OneSided ? risk : risk / 2;
        return $"**Exact** limits are those at which the chance that no unit would fail is {tail}%. For a Weibull this "
            + $"is the chi-square limit. They take the family, and every value held in the model, as known.";
    }

    private static Sentence OneSidedLimits(double level) =>
        $"A **one-sided** {100 * level}% limit is the lower end of the method's "
        + $"{100 * (2 * level - 1)}% two-sided interval.";

    private static Sentence WaldIntervals() =>
        $"**Log-Wald** intervals are the estimate ± z standard errors on the log scale, from the information. "
        + $"That of a reliability R is formed in log(−log R), and that of an activation energy on its own scale.";

    private static Sentence ProfileIntervals() =>
        $"**Profile** intervals hold the values that a likelihood-ratio test accepts.";

    private static Sentence ProfileIntervalsOfSpacings() =>
        $"**Profile** intervals hold the values at which the product of spacings can come near its maximum, "
        + $"by the same chi-square cut-off as for a likelihood.";

    private static Sentence BootstrapIntervals(Analysis analysis, Bootstrap bootstrap)
    {
        var resampling = analysis.Fit.Test.Plan is null
            ? "with fractional random weights (a resample counts each unit a random number of times, with mean 1)"
            : PlanDisplay.Replaying(analysis.Fit.Test.Plan);
        return $"**Bootstrap** intervals are percentiles, {resampling}, from seed {Seed(analysis)}. {bootstrap.Rule}";
    }

    private static Sentence BayesIntervals(Analysis analysis, Posterior posterior)
    {
        var isPriorGiven = analysis.Questions.Prior is not null;
        var prior = isPriorGiven ? "the prior given" : "a weak prior centred on the data's own scale";
        var diagnostics = posterior.Parameters.Select(margin => margin.Diagnostics).ToArray();
        var largestRHat = diagnostics.Max(each => each.RHat);
        var leastEss = diagnostics.Min(each => Math.Min(each.BulkEss, each.TailEss));
        return $"**Bayes** intervals are equal-tailed, from seed {Seed(analysis)}, under {prior}. "
            + $"The largest R-hat is {largestRHat:F3}; it is 1 when the chains agree, and should be below 1.01. "
            + $"The least effective sample size is {leastEss:S2}; that is how many independent draws the chains are "
            + $"worth, and it should be above 400.";
    }

    /// <summary>As text, since a seed is a label and no figure to round or compare.</summary>
    private static string Seed(Analysis analysis) => analysis.Questions.Seed.ToString(CultureInfo.InvariantCulture);
}
