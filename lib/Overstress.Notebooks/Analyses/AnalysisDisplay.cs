namespace Overstress.Notebooks;

/// <summary>
/// The parts of an <see cref="Analysis"/> as a reader sees them. Each is true whether or not there is an estimate.
/// </summary>
public static class AnalysisDisplay
{
    /// <summary>Every part: the answer, warnings, intervals, tests and method.</summary>
    public static IDisplay Show(this Analysis analysis) =>
        Stacked.Of(
            analysis.Answer(),
            Warnings(analysis.Warnings),
            analysis.Intervals(),
            analysis.Checks(),
            analysis.Method()
        );

    /// <summary>
    /// The first B-life and each reliability in words, with the interval to quote; or why there is no estimate, and the
    /// lower limits that the data still set.
    /// </summary>
    /// <param name="analysis">The analysis.</param>
    /// <param name="file">Names the column of times, for where their unit is not known.</param>
    public static IDisplay Answer(this Analysis analysis, LifeFile? file = null) => AnswerInWords.Of(analysis, file);

    /// <summary>Every finding with each kind of interval side by side, and the recommended kind marked.</summary>
    public static IDisplay Intervals(this Analysis analysis) => IntervalTable.Of(analysis);

    /// <summary>The tests of a common shape and of the link, or that there are none.</summary>
    public static IDisplay Checks(this Analysis analysis)
    {
        if (analysis.Fit.Model.Causes.Count > 0)
        {
            return Sentence.Of($"Each cause has its own shape and link. Analyse one alone to test them.");
        }

        if (analysis.Fit.IsFittedJointly && analysis.Fit.HasEstimateOrLimit())
        {
            return Sentence.Of(
                $"Neither this cause's shape nor its link was tested: with inspections, "
                    + $"it cannot be refitted apart from the other causes. Judge them by the charts."
            );
        }

        if (analysis.Fit.Estimator == Estimator.Spacings)
        {
            return Sentence.Of(
                $"The shape, the link and any held values were not tested, since those tests need the likelihood. "
                    + $"Fit by maximum likelihood to have them."
            );
        }

        if (analysis.Tests.Count == 0)
        {
            return Sentence.Of(
                $"Neither a common shape nor a link was tested. "
                    + $"That needs an estimate, and a few groups at constant stress with several failures each."
            );
        }

        string[] headers = ["Assumption", "Likelihood ratio", "Degrees of freedom", "p", "How p was found"];
        return Table
            .Of("Tests of the assumptions", headers, analysis.Tests.Select(TestRow))
            .Format("F2", "Likelihood ratio")
            .Format("S2", "p")
            .Note(
                $"A small p speaks against the assumption. "
                    + $"A large one does not prove it, least of all outside the stresses tested."
            );
    }

    /// <summary>The parameters, and how each figure was found.</summary>
    public static IDisplay Method(this Analysis analysis) => MethodInWords.Of(analysis);

    /// <summary>A box for each warning, or a sentence that there is none.</summary>
    public static IDisplay Warnings(IEnumerable<string> warnings)
    {
        List<IDisplay> parts = [.. warnings.Select(warning => Warning.Of($"{warning}"))];
        if (parts.Count == 0)
        {
            parts.Add(Sentence.Of($"No check raised a warning."));
        }

        return Stacked.Of(parts);
    }

    /// <summary>Families in the order of <see cref="Analysis.Rank"/>, with why any has no maximum.</summary>
    public static IDisplay Ranking(IReadOnlyList<Fit> fits)
    {
        if (fits.Any(fit => fit.Estimator == Estimator.Spacings))
        {
            throw new InvalidInputException("A fit by spacings has no AIC. Rank fits by maximum likelihood instead.");
        }

        string[] headers = ["Family", "Parameters", "Log-likelihood", "AIC", "Gap", "Maximum"];
        return Table
            .Of("Families by AIC, best first", headers, fits.Select(fit => RankingRow(fit, best: fits[0])))
            .Format("F2", "Log-likelihood", "AIC", "Gap")
            .Note(
                $"A gap under about 2 does not choose between two families, "
                    + $"though their answers in use may differ widely."
            );
    }

    private static object?[] TestRow(AssumptionTest test) =>
        [test.Assumption, test.Statistic, test.DegreesOfFreedom, test.PValue, test.Method];

    private static object?[] RankingRow(Fit fit, Fit best)
    {
        var model = fit.Model;
        if (!fit.HasEstimateOrLimit())
        {
            return [model.Family.Name, model.Dimension, null, null, null, MaximumInWords(fit)];
        }

        var gap = fit.Aic - best.Aic;
        return [model.Family.Name, model.Dimension, fit.LogLikelihood, fit.Aic, gap, MaximumInWords(fit)];
    }

    private static string MaximumInWords(Fit fit)
    {
        if (fit.Status == FitStatus.Estimated)
        {
            return "found";
        }

        return fit.RisesAs is null ? "no estimate" : $"none: rises as {fit.RisesAs}";
    }
}
