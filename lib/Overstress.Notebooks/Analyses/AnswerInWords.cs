namespace Overstress.Notebooks;

/// <summary>Writes <see cref="AnalysisDisplay.Answer"/>.</summary>
internal static class AnswerInWords
{
    public static IDisplay Of(Analysis analysis, LifeFile? file)
    {
        if (analysis.DataAlone is { } dataAlone)
        {
            return Stacked.Of(new BeliefsInWords(analysis, dataAlone).Answer(), Of(dataAlone, file));
        }

        var fit = analysis.Fit;
        var parts = new List<IDisplay>();
        if (fit.Model.Causes.Count > 0)
        {
            parts.Add(WhatASystemIs(fit));
        }

        if (fit.Status != FitStatus.Estimated)
        {
            parts.Add(NoEstimate(fit));
        }

        var answers = fit.HasEstimateOrLimit() ? Estimates(analysis) : Bounds(analysis);
        parts.AddRange(answers);
        if (fit.Model.Causes.Count > 0 && analysis.Lives.Count > 0)
        {
            parts.AddRange(WeakestCause(analysis));
        }

        if (fit.HasEstimateOrLimit() || answers.Count > 0)
        {
            parts.Add(Basis(analysis, file));
        }

        return Stacked.Of(parts);
    }

    private static Sentence WhatASystemIs(Fit fit) =>
        $"This is the life of the **system**: a unit fails at the first of the causes {fit.Model.Causes}.";

    private static Warning NoEstimate(Fit fit) => Warning.Of($"**There is no estimate** ({fit.Model}). {fit.Reason}");

    private static List<Sentence> Estimates(Analysis analysis)
    {
        List<Sentence> sentences = [];
        if (analysis.Lives.Count > 0)
        {
            var life = analysis.Lives[0];
            var percent = analysis.Questions.Percents[0];
            var time = Moment(analysis, life.Rounded(life.Estimate!.Value));
            var limits = LimitsToQuote(analysis, life);
            sentences.Add($"{Where(analysis)}, **{percent}% of units are estimated to fail by {time}**{limits}.");
        }

        foreach (var (reliability, time) in analysis.Reliabilities.Zip(analysis.Questions.Times))
        {
            var chance = reliability.Rounded(reliability.Estimate!.Value);
            var limits = LimitsToQuote(analysis, reliability);
            sentences.Add($"The chance that a unit outlives {Moment(analysis, time)} is **{chance}**{limits}.");
        }

        return sentences;
    }

    /// <summary>With no estimate, the lower limits that the data still set.</summary>
    private static List<Sentence> Bounds(Analysis analysis)
    {
        List<Sentence> sentences = [];
        if (analysis.Lives.Count > 0 && LowerLimit(analysis, analysis.Lives[0]) is { } least)
        {
            var percent = analysis.Questions.Percents[0];
            var time = WithUnit(analysis, analysis.Lives[0], least);
            var limits = LimitsToQuote(analysis, analysis.Lives[0]);
            sentences.Add(
                $"{Where(analysis)}, **the time by which {percent}% of units fail is at least {time}**{limits}."
            );
        }

        foreach (var (reliability, time) in analysis.Reliabilities.Zip(analysis.Questions.Times))
        {
            if (LowerLimit(analysis, reliability) is { } chance)
            {
                var limits = LimitsToQuote(analysis, reliability);
                sentences.Add(
                    $"The chance that a unit outlives {Moment(analysis, time)} is **at least {chance}**{limits}."
                );
            }
        }

        return sentences;
    }

    /// <summary>The cause with the shortest first B-life, if any cause has an estimate.</summary>
    private static IEnumerable<Sentence> WeakestCause(Analysis analysis)
    {
        var fit = analysis.Fit;
        var life = analysis.Lives[0];
        var estimated = fit.Model.Causes.Where(cause => fit.Cause(cause).HasEstimateOrLimit()).ToArray();
        if (estimated.Length == 0)
        {
            yield break;
        }

        double LifeOf(string cause) => fit.Cause(cause).OrLimit.Point[life.Quantity];

        var weakest = estimated.MinBy(LifeOf)!;
        var among = estimated.Length == fit.Model.Causes.Count ? "The" : "Of the causes that have an estimate, the";
        var time = WithUnit(analysis, life, life.Rounded(LifeOf(weakest)));
        yield return $"{among} weakest in use is cause **{weakest}**, whose {life.Quantity.Name} alone is {time}.";
        if (estimated.Length < fit.Model.Causes.Count)
        {
            yield return $"**That is not the life of the system**, which may be far shorter.";
        }
    }

    private static string Where(Analysis analysis)
    {
        var fit = analysis.Fit;
        return fit.IgnoresStress()
            ? "Under the conditions of the test"
            : $"At the use stress {fit.Describe(fit.Model.Acceleration.Use)}";
    }

    /// <summary>What the answers rest on: the model, where to find an unknown unit, and any extrapolation.</summary>
    private static Sentence Basis(Analysis analysis, LifeFile? file)
    {
        var fit = analysis.Fit;
        var kindOfModel = fit.Limit is null ? "model" : "limiting model";
        var timeHeader = file?.Header("time");
        var sourceOfUnit = timeHeader is null ? "the data" : $"the column “{timeHeader}”";
        var aboutUnit = fit.Test.TimeUnit is null ? $"Times are in the unit of {sourceOfUnit}. " : "";
        var fittedBy = fit.Estimator == Estimator.Spacings ? ", fitted by maximum product of spacings" : "";
        return Sentence.Of(
            $"This rests on the {kindOfModel}: {fit.OrLimit.Model}{fittedBy}. {aboutUnit}{analysis.Extrapolation}"
        );
    }

    public static Sentence Moment(Analysis analysis, double time) => Moment(analysis, Shown.Of(time, "#,0.##########"));

    /// <summary>What follows "by" or "outlives": "9310 h", or with no unit "a time of 9310".</summary>
    public static Sentence Moment(Analysis analysis, Shown time)
    {
        var test = analysis.Fit.Test;
        return test.TimeUnit is null ? Sentence.Of($"a time of {time}") : test.WithTimeUnit(time);
    }

    /// <summary>A value of a finding, with the unit of time if it is a finite life.</summary>
    public static Sentence WithUnit(Analysis analysis, Finding finding, Shown value)
    {
        var isTime = analysis.Lives.Contains(finding) && value.Value < double.PositiveInfinity;
        return isTime ? analysis.Fit.Test.WithTimeUnit(value) : Sentence.Of($"{value}");
    }

    /// <summary>The recommended lower limit, or null if the finding has none above 0.</summary>
    private static Shown? LowerLimit(Analysis analysis, Finding finding)
    {
        var method = analysis.Recommended;
        if (method is null || !finding.Intervals.TryGetValue(method.Value, out var interval) || interval.Lower == 0)
        {
            return null;
        }

        return finding.Rounded(interval.Lower);
    }

    /// <summary>The recommended interval or lower limit in brackets, or null if the finding has none.</summary>
    private static Sentence? LimitsToQuote(Analysis analysis, Finding finding)
    {
        var method = analysis.Recommended;
        if (method is null || !finding.Intervals.TryGetValue(method.Value, out var interval))
        {
            return null;
        }

        var percent = 100 * analysis.Questions.Level;
        var name = NameInSentence(method.Value, finding.Quantity);
        var lower = finding.Rounded(interval.Lower);
        if (!analysis.Questions.OneSided)
        {
            // The unit is said once, after the last limit that is a number.
            var from = double.IsFinite(interval.Upper) ? Sentence.Of($"{lower}") : WithUnit(analysis, finding, lower);
            var to = WithUnit(analysis, finding, finding.Rounded(interval.Upper));
            return Sentence.Of($" ({percent}% {name} interval {from} to {to})");
        }

        // With no estimate, the sentence has given the limit already.
        return finding.Estimate is null
            ? Sentence.Of($" (one-sided {percent}% {name} limit)")
            : Sentence.Of(
                $" (at least {WithUnit(analysis, finding, lower)}, by the one-sided {percent}% {name} limit)"
            );
    }

    private static string NameInSentence(IntervalMethod method, Quantity quantity) =>
        method switch
        {
            IntervalMethod.Wald => WaldNames.Of(quantity),
            IntervalMethod.Bayes => "Bayes",
            _ => method.ToString().ToLowerInvariant(),
        };
}
