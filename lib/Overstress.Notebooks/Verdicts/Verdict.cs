namespace Overstress.Notebooks;

/// <summary>The computed judgement of one table, figure or conclusion of a paper, with its evidence.</summary>
public sealed class Verdict : IDisplay
{
    private readonly Sentence evidence;

    private Verdict(string item, Outcome outcome, Sentence evidence) =>
        (Item, Outcome, this.evidence) = (item, outcome, evidence);

    /// <summary>What is judged, such as "Table 7.3".</summary>
    public string Item { get; }

    /// <summary>The finding.</summary>
    public Outcome Outcome { get; }

    private (string Key, string Words) Name =>
        Outcome switch
        {
            Outcome.Reproduced => ("reproduced", "reproduced"),
            Outcome.Corrected => ("corrected", "reproduced after a stated correction"),
            Outcome.NotReproduced => ("not-reproduced", "not reproduced"),
            Outcome.Holds => ("holds", "holds"),
            Outcome.HoldsInPart => ("holds-in-part", "holds in part"),
            Outcome.DoesNotHold => ("does-not-hold", "does not hold"),
            _ => ("not-judged", "not judged"),
        };

    /// <summary>Judges the comparisons in a table.</summary>
    public static Verdict Of(string item, Table table) => Of(item, table.Comparisons);

    /// <summary>Reproduced if every comparison agrees. Simulated comparisons are judged only under the paper profile.</summary>
    public static Verdict Of(string item, IEnumerable<Comparison> comparisons)
    {
        var printed = comparisons.Where(comparison => !comparison.Printed.IsMissing).ToArray();
        if (printed is [])
        {
            throw new ArgumentException(
                $"The verdict on {item} has no printed value to judge. Make comparisons with Printed.Against.",
                nameof(comparisons)
            );
        }

        var off = Comparison.Disagreeing(printed);
        var simulated = printed.Any(comparison => comparison.IsSimulated);
        var tolerance = simulated ? "rounding and Monte Carlo error" : "rounding";
        var verdict = Of(
            item,
            off is [],
            $"Printed values that agree with ours within {tolerance}: {printed.Length - off.Length} of {printed.Length}."
        );
        if (off.Count(comparison => double.IsNaN(comparison.Computed)) is > 0 and var unmatched)
        {
            verdict = verdict.Because($"For {unmatched} we have no value to compare.");
        }

        if (off is [var worst, ..] && !double.IsNaN(worst.Computed))
        {
            verdict = verdict.Because(
                $"The clearest difference{(worst.Label is "" ? "" : $" is in {worst.Label}")}: printed {worst.Printed}, computed {worst.Ours}."
            );
        }

        return simulated ? verdict.FromSimulation() : verdict;
    }

    /// <summary>Judges something that is not a list of numbers, such as a figure, by a computed condition.</summary>
    public static Verdict Of(string item, bool reproduced, Sentence evidence) =>
        new(item, reproduced ? Outcome.Reproduced : Outcome.NotReproduced, evidence);

    /// <summary>Judges a conclusion of the paper: it holds in all of the cases, in some, or in none.</summary>
    public static Verdict Conclusion(string item, IEnumerable<bool> cases, Sentence evidence)
    {
        var results = cases.ToArray();
        return results is []
            ? throw new ArgumentException($"The verdict on {item} has no case to judge.", nameof(cases))
            : new(
                item,
                !results.Contains(false) ? Outcome.Holds
                    : results.Contains(true) ? Outcome.HoldsInPart
                    : Outcome.DoesNotHold,
                evidence
            );
    }

    /// <summary>If the item is not reproduced as printed, judges it again after a correction.</summary>
    /// <param name="correction">Words that follow "after", such as "exchanging the 90% and 95% columns".</param>
    /// <param name="comparisons">All the comparisons, with the correction made.</param>
    public Verdict OrCorrected(string correction, IEnumerable<Comparison> comparisons)
    {
        if (Outcome != Outcome.NotReproduced)
        {
            return this;
        }

        var second = Of(Item, comparisons);
        return second.Outcome == Outcome.NotJudged
            ? second
            : new(
                Item,
                second.Outcome == Outcome.Reproduced ? Outcome.Corrected : Outcome,
                $"{evidence} **Judged again after {correction}.** {second.evidence}"
            );
    }

    /// <summary>Adds to the evidence. A verdict that is not judged gives none.</summary>
    public Verdict Because(Sentence more) =>
        Outcome == Outcome.NotJudged ? this : new(Item, Outcome, $"{evidence} {more}");

    /// <summary>Marks a verdict that rests on a simulation, so that only the paper profile gives it.</summary>
    public Verdict FromSimulation() =>
        Profile.Current.IsPaper
            ? this
            : new(
                Item,
                Outcome.NotJudged,
                $"The {Profile.Current.Name} profile has too few replications to judge a simulation. The stored notebook and the index page give the verdict of the paper profile."
            );

    /// <inheritdoc/>
    public string ToHtml() =>
        $"<div class=\"os-finding os-{Name.Key} {Markup.NoMath}\"><strong>{Markup.Escape(Item)}: {Name.Words}.</strong> "
        + $"<span class=\"os-verdict\" data-item=\"{Markup.Escape(Item)}\" data-verdict=\"{Name.Key}\">{evidence.InnerHtml}</span></div>";

    /// <inheritdoc/>
    public override string ToString() => $"{Item}: {Name.Words}. {evidence}";
}
