using static System.FormattableString;

namespace Overstress.Cli.Fitting;

/// <summary>What <c>--prior</c> adds: the prior, and its answers beside those of the data alone.</summary>
internal static class BeliefSummary
{
    public static List<string> Lines(Analysis analysis, Analysis dataAlone, Posterior posterior)
    {
        var beliefs = posterior.Prior.Margins.Select(margin => BeliefRow(margin, analysis.Fit));
        List<string> lines = ["", "Your prior:", .. PlainText.Table([.. beliefs])];

        var percent = 100 * analysis.Questions.Level;
        var limits = analysis.Questions.OneSided ? "one-sided lower limits" : "intervals";
        lines.Add("");
        lines.Add(Invariant($"Answers under your prior, with {percent:0.##}% {limits}:"));
        lines.AddRange(PlainText.Table(AnswerRows(analysis, dataAlone)));
        if (posterior.Conflict is { } conflict)
        {
            // The whole warning goes to standard error, which a saved summary lacks.
            var names = string.Join(" and ", conflict.Beliefs.Select(belief => belief.Quantity));
            lines.AddRange(PlainText.Wrap($"Do not quote these: the data conflict with your belief about {names}."));
        }

        return lines;
    }

    private static string[] BeliefRow(PriorMargin margin, Fit fit)
    {
        var name = fit.Label(margin.Quantity);
        if (margin.IsStated)
        {
            return [name, $"{margin.Belief}"];
        }

        var range = margin.Range95!.Value;
        var lower = Rounding.Significant(range.Lower, digits: 2);
        var upper = Rounding.Significant(range.Upper, digits: 2);
        return [name, $"left unsaid, so weak: 95% sure between {lower} and {upper}"];
    }

    /// <summary>Of the intervals from the data alone, the one to quote stands in the last column.</summary>
    private static List<string[]> AnswerRows(Analysis analysis, Analysis dataAlone)
    {
        var withPrior = new AnswerSummary(analysis);
        var alone = new AnswerSummary(dataAlone);
        var method = dataAlone.Recommended;
        var lastHeader = method is null ? "" : $"data alone ({AnswerSummary.MethodName(method.Value)})";
        return
        [
            ["", "median", "Bayes, with your prior", lastHeader],
            .. analysis.Findings.Zip(dataAlone.Findings, Row),
        ];

        string[] Row(Finding finding, Finding fromData)
        {
            var name = withPrior.Name(finding);
            if (finding.HeldValue is { } held)
            {
                return [name, $"{withPrior.Written(finding, held)} (held)", "", ""];
            }

            return
            [
                name,
                withPrior.Written(finding, finding.PosteriorMedian!.Value.Value),
                withPrior.IntervalCell(finding, IntervalMethod.Bayes),
                method is null ? "" : alone.IntervalCell(fromData, method.Value),
            ];
        }
    }
}
