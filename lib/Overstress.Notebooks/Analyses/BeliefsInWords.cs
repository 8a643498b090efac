namespace Overstress.Notebooks;

/// <summary>The answers under a prior with stated beliefs, to stand beside those from the data alone.</summary>
internal sealed class BeliefsInWords(Analysis analysis, Analysis dataAlone)
{
    private Posterior Posterior => analysis.Posterior!;

    /// <summary>Any conflict, then the first B-life and each reliability, then what was believed.</summary>
    public IDisplay Answer()
    {
        List<IDisplay?> parts = [Posterior.Alarm()];
        if (analysis.Lives.Count > 0)
        {
            var life = analysis.Lives[0];
            var percent = analysis.Questions.Percents[0];
            var time = AnswerInWords.Moment(analysis, Median(life));
            parts.Add(Sentence.Of($"With your prior, **{percent}% of units in use fail by {time}**{Limits(life)}."));
        }

        foreach (var (reliability, time) in analysis.Reliabilities.Zip(analysis.Questions.Times))
        {
            var moment = AnswerInWords.Moment(analysis, time);
            parts.Add(
                Sentence.Of(
                    $"With your prior, the chance that a unit outlives {moment} is "
                        + $"**{Median(reliability)}**{Limits(reliability)}."
                )
            );
        }

        parts.Add(WhatWasBelieved());
        return Stacked.Of(parts);
    }

    /// <summary>Of the intervals from the data alone, the one to quote stands in the last column.</summary>
    public IDisplay Intervals()
    {
        List<string> headers = ["Quantity", "With your prior|median", "With your prior|Bayes"];
        if (dataAlone.Recommended is { } method)
        {
            headers.Add($"Data alone|{IntervalTable.Header(method)}");
        }

        var limits = analysis.Questions.OneSided ? "one-sided lower limits" : "intervals";
        var caption = Sentence.Text($"Answers under your prior, with {100 * analysis.Questions.Level}% {limits}");
        var table = Table.Of(caption, headers, analysis.Findings.Zip(dataAlone.Findings, Row));
        return Stacked.Of(PosteriorDisplay.ConflictAlarm(Posterior.Conflict?.Warning), table);
    }

    private static Shown Median(Finding finding) => finding.Rounded(finding.PosteriorMedian!.Value.Value);

    private Sentence Limits(Finding finding)
    {
        var interval = finding.Intervals[IntervalMethod.Bayes];
        var percent = 100 * analysis.Questions.Level;
        var lower = finding.Rounded(interval.Lower);
        if (analysis.Questions.OneSided)
        {
            var least = AnswerInWords.WithUnit(analysis, finding, lower);
            return $" (posterior median; at least {least}, with a probability of {percent}%)";
        }

        var upper = AnswerInWords.WithUnit(analysis, finding, finding.Rounded(interval.Upper));
        return $" (posterior median; {percent}% credible interval {lower} to {upper})";
    }

    private Sentence WhatWasBelieved()
    {
        var prior = Posterior.Prior;
        var stated = string.Join("; ", prior.Stated.Select(margin => BeliefWords.Of(margin, Posterior.Test)));
        var unsaid = string.Join(", ", prior.Margins.Except(prior.Stated).Select(margin => margin.Quantity));
        var rest = unsaid.Length == 0 ? "" : $" Left unsaid, and so given the weak prior: {unsaid}.";
        return $"You believed: {stated}.{rest} **From the data alone** the answer is as follows.";
    }

    private List<object?> Row(Finding finding, Finding fromData)
    {
        var isHeld = finding.HeldValue is not null;
        var median = Median(finding);
        List<object?> cells = [IntervalTable.Name(analysis, finding)];
        cells.Add(isHeld ? median with { Text = $"{median.Text} (held)" } : median);
        cells.Add(isHeld ? null : IntervalTable.IntervalCell(analysis, finding, IntervalMethod.Bayes));
        if (dataAlone.Recommended is { } method)
        {
            cells.Add(isHeld ? null : IntervalTable.IntervalCell(dataAlone, fromData, method));
        }

        return cells;
    }
}
