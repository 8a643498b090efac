namespace Overstress.Notebooks;

/// <summary>The computed judgement of one table, figure or conclusion of a paper, with its evidence.</summary>
public sealed class Verdict : IDisplay
{
    private readonly Sentence evidence;

    private Verdict(string item, Outcome outcome, Sentence evidence)
    {
        Item = item;
        Outcome = outcome;
        this.evidence = evidence;
    }

    /// <summary>What is judged, such as "Table 7.3".</summary>
    public string Item { get; }

    /// <summary>The finding.</summary>
    public Outcome Outcome { get; }

    /// <summary>The outcome as the style sheet and the runner know it, and as a reader does.</summary>
    private (string Key, string Words) OutcomeName =>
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

    /// <summary>
    /// Reproduced if every comparison agrees. Simulated comparisons are judged only under the paper profile.
    /// </summary>
    public static Verdict Of(string item, IEnumerable<Comparison> comparisons)
    {
        var printed = comparisons.Where(comparison => !comparison.Printed.IsMissing).ToArray();
        if (printed.Length == 0)
        {
            throw new ArgumentException(
                $"The verdict on {item} has no printed value to judge. Make comparisons with Printed.Against.",
                nameof(comparisons)
            );
        }

        var disagreeing = Comparison.Disagreeing(printed);
        var agreeing = printed.Length - disagreeing.Length;
        var isSimulated = printed.Any(comparison => comparison.IsSimulated);
        var tolerance = isSimulated ? "rounding and Monte Carlo error" : "rounding";
        var verdict = Of(
            item,
            reproduced: disagreeing.Length == 0,
            $"Printed values that agree with ours within {tolerance}: {agreeing} of {printed.Length}."
        );

        var withoutOurs = disagreeing.Count(comparison => double.IsNaN(comparison.Computed));
        if (withoutOurs > 0)
        {
            verdict = verdict.Because($"For {withoutOurs} we have no value to compare.");
        }

        var farthest = disagreeing.FirstOrDefault();
        if (farthest is not null && !double.IsNaN(farthest.Computed))
        {
            verdict = verdict.Because(ClearestDifference(farthest));
        }

        return isSimulated ? verdict.FromSimulation() : verdict;
    }

    /// <summary>Judges something that is not a list of numbers, such as a figure, by a computed condition.</summary>
    public static Verdict Of(string item, bool reproduced, Sentence evidence) =>
        new(item, reproduced ? Outcome.Reproduced : Outcome.NotReproduced, evidence);

    /// <summary>Judges a conclusion of the paper: it holds in all of the cases, in some, or in none.</summary>
    public static Verdict Conclusion(string item, IEnumerable<bool> cases, Sentence evidence)
    {
        var results = cases.ToArray();
        if (results.Length == 0)
        {
            throw new ArgumentException($"The verdict on {item} has no case to judge.", nameof(cases));
        }

        var holding = results.Count(holds => holds);
        if (holding == results.Length)
        {
            return new Verdict(item, Outcome.Holds, evidence);
        }

        return new Verdict(item, holding > 0 ? Outcome.HoldsInPart : Outcome.DoesNotHold, evidence);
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
        if (second.Outcome == Outcome.NotJudged)
        {
            return second;
        }

        var outcome = second.Outcome == Outcome.Reproduced ? Outcome.Corrected : Outcome.NotReproduced;
        return new Verdict(Item, outcome, $"{evidence} **Judged again after {correction}.** {second.evidence}");
    }

    /// <summary>Adds to the evidence. A verdict that is not judged gives none.</summary>
    public Verdict Because(Sentence more) =>
        Outcome == Outcome.NotJudged ? this : new Verdict(Item, Outcome, $"{evidence} {more}");

    /// <summary>Marks a verdict that rests on a simulation, so that only the paper profile gives it.</summary>
    public Verdict FromSimulation()
    {
        if (Profile.Current.IsPaper)
        {
            return this;
        }

        return new Verdict(
            Item,
            Outcome.NotJudged,
            $"The {Profile.Current.Name} profile has too few replications to judge a simulation. "
                + $"The stored notebook and the index page give the verdict of the paper profile."
        );
    }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var (key, words) = OutcomeName;
        var item = Markup.Escape(Item);
        return $"<div class=\"os-finding os-{key} {Markup.NoMath}\"><strong>{item}: {words}.</strong> "
            + $"<span class=\"os-verdict\" data-item=\"{item}\" data-verdict=\"{key}\">{evidence.InnerHtml}</span>"
            + "</div>";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Item}: {OutcomeName.Words}. {evidence}";

    private static Sentence ClearestDifference(Comparison farthest)
    {
        var place = farthest.Label is "" ? "" : $" is in {farthest.Label}";
        return Sentence.Of($"The clearest difference{place}: printed {farthest.Printed}, computed {farthest.Ours}.");
    }
}
