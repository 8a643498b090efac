namespace Overstress.Notebooks;

/// <summary>Writes <see cref="AnalysisDisplay.Answer"/>.</summary>
internal static class AnswerInWords
{
    public static IDisplay Of(Analysis analysis, LifeFile? file)
    {
        var fit = analysis.Fit;
        if (!fit.HasEstimateOrLimit())
        {
            return NoEstimate(fit);
        }

        var parts = new List<IDisplay>();
        if (fit.Status != FitStatus.Estimated)
        {
            parts.Add(NoEstimate(fit));
        }

        if (analysis.Lives.Count > 0)
        {
            parts.Add(FirstLife(analysis));
        }

        foreach (var (reliability, time) in analysis.Reliabilities.Zip(analysis.Questions.Times))
        {
            parts.Add(Reliability(analysis, reliability, time));
        }

        parts.Add(Basis(analysis, file));
        return Stacked.Of(parts);
    }

    private static Warning NoEstimate(Fit fit) => Warning.Of($"**There is no estimate** ({fit.Model}). {fit.Reason}");

    private static Sentence FirstLife(Analysis analysis)
    {
        var acceleration = analysis.Fit.Model.Acceleration;
        var where = analysis.Fit.IgnoresStress()
            ? "Under the conditions of the test"
            : $"At the use stress {acceleration.Describe(acceleration.Use)}";
        var life = analysis.Lives[0];
        var percent = analysis.Questions.Percents[0];
        var time = life.Rounded(life.Estimate!.Value);
        var interval = IntervalToQuote(analysis, life);
        return Sentence.Of($"{where}, **{percent}% of units are estimated to fail by time {time}**{interval}.");
    }

    private static Sentence Reliability(Analysis analysis, Finding reliability, double time)
    {
        var chance = reliability.Rounded(reliability.Estimate!.Value);
        var interval = IntervalToQuote(analysis, reliability);
        return Sentence.Of($"The chance that a unit outlives time {time:#,0.##########} is **{chance}**{interval}.");
    }

    /// <summary>What the answers rest on: the model, the unit of time and any extrapolation.</summary>
    private static Sentence Basis(Analysis analysis, LifeFile? file)
    {
        var fit = analysis.Fit;
        var kindOfModel = fit.Limit is null ? "model" : "limiting model";
        var timeHeader = file?.Header("time");
        var sourceOfUnit = timeHeader is null ? "the data" : $"the column “{timeHeader}”";
        return Sentence.Of(
            $"This rests on the {kindOfModel}: {fit.OrLimit.Model}. "
                + $"Times are in the unit of {sourceOfUnit}. {analysis.Extrapolation}"
        );
    }

    /// <summary>The recommended interval in brackets, or null if the finding has none.</summary>
    private static Sentence? IntervalToQuote(Analysis analysis, Finding finding)
    {
        var method = analysis.Recommended;
        if (method is null || !finding.Intervals.TryGetValue(method.Value, out var interval))
        {
            return null;
        }

        var percent = 100 * analysis.Questions.Level;
        var lower = finding.Rounded(interval.Lower);
        var upper = finding.Rounded(interval.Upper);
        return Sentence.Of($" ({percent}% {NameInSentence(method.Value)} interval {lower} to {upper})");
    }

    private static string NameInSentence(IntervalMethod method)
    {
        var isProperName = method is IntervalMethod.Wald or IntervalMethod.Bayes;
        return isProperName ? method.ToString() : method.ToString().ToLowerInvariant();
    }
}
