namespace Overstress.Notebooks;

/// <summary>The computed judgement of one table, figure or conclusion of a paper, with its evidence.</summary>
public sealed partial class Verdict
{
    private readonly Sentence evidence;
    private readonly Mark mark;

    /// <summary>How many printed values agree, in words; null if none were compared.</summary>
    private readonly string? agreement;

    private Verdict(
        string item,
        Outcome outcome,
        Sentence evidence,
        CaseCount? cases = null,
        string? agreement = null,
        Mark mark = Mark.None
    )
    {
        Item = item;
        Outcome = outcome;
        Cases = cases;
        this.evidence = evidence;
        this.agreement = agreement;
        this.mark = mark;
    }

    private enum Mark
    {
        None,
        OurCopy,
        OurClaim,
    }

    /// <summary>What is judged, such as "Table 7.3".</summary>
    public string Item { get; }

    /// <summary>The finding.</summary>
    public Outcome Outcome { get; }

    /// <summary>How the cases of a conclusion fall; null for any other verdict.</summary>
    public CaseCount? Cases { get; }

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
        var verdict = new Verdict(
            item,
            disagreeing.Length == 0 ? Outcome.Reproduced : Outcome.NotReproduced,
            AgreementInFull(agreeing, printed.Length, tolerance),
            agreement: AgreementInBrief(agreeing, printed.Length)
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

    /// <summary>Judges a printed result that is not a list of numbers, by a computed condition.</summary>
    public static Verdict Of(string item, bool reproduced, Sentence evidence) =>
        new(item, reproduced ? Outcome.Reproduced : Outcome.NotReproduced, evidence);

    /// <summary>A figure that was drawn from the model. It reproduces nothing, as the printed one is unseen.</summary>
    public static Verdict Redrawn(string item, Sentence evidence) => new(item, Outcome.Redrawn, evidence);

    /// <summary>A table of inputs, which is consistent if a computed condition holds and else not reproduced.</summary>
    public static Verdict OfInputs(string item, bool consistent, Sentence evidence) =>
        new(item, consistent ? Outcome.Consistent : Outcome.NotReproduced, evidence);

    /// <summary>Judges a conclusion whose cases were all computed exactly.</summary>
    public static Verdict Conclusion(string item, IEnumerable<bool> cases, Sentence evidence) =>
        OfCases(item, cases.Select(Claim.That), evidence);

    /// <summary>
    /// Judges a conclusion from its cases: one for each setting, quantity and measure that it speaks of.
    /// <see cref="Notebooks.Outcome"/> gives the rule. It is withheld where a simulation is shortened.
    /// </summary>
    public static Verdict Conclusion(string item, IEnumerable<Support> cases, Sentence evidence) =>
        OfCases(item, cases, evidence).FromSimulation();

    /// <summary>Marks a verdict that turns on a line that is garbled or missing in our copy of the paper.</summary>
    public Verdict OnOurCopy() => new(Item, Outcome, evidence, Cases, agreement, Mark.OurCopy);

    /// <summary>Marks a claim that we framed, and the paper does not make in a form that can be tested.</summary>
    public Verdict OurOwnClaim() => new(Item, Outcome, evidence, Cases, agreement, Mark.OurClaim);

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
        var both = Sentence.Of($"{evidence} **Judged again after {correction}.** {second.evidence}");

        // A correction that fails is no better a reading, so the count stays that of the values as printed.
        var counted = outcome == Outcome.Corrected ? second.agreement : agreement;
        return new Verdict(Item, outcome, both, agreement: counted, mark: mark);
    }

    /// <summary>Adds to the evidence. A verdict that is not judged gives none.</summary>
    public Verdict Because(Sentence more) =>
        Outcome == Outcome.NotJudged ? this : new Verdict(Item, Outcome, $"{evidence} {more}", Cases, agreement, mark);

    /// <summary>Marks a verdict that rests on a simulation, so that it is withheld where that is shortened.</summary>
    public Verdict FromSimulation()
    {
        if (Profile.JudgesSimulations)
        {
            return this;
        }

        return new Verdict(
            Item,
            Outcome.NotJudged,
            $"The {Profile.Current.Name} profile has too few replications to judge a simulation. "
                + $"The stored notebook and the index page give the verdict of the paper profile.",
            mark: mark
        );
    }

    private static Verdict OfCases(string item, IEnumerable<Support> cases, Sentence evidence)
    {
        var count = CaseCount.Of(cases);
        var hasNoCase = count.For + count.Against + count.Undecided == 0;
        if (hasNoCase)
        {
            throw new ArgumentException($"The verdict on {item} has no case to judge.", nameof(cases));
        }

        return new Verdict(item, count.Outcome, evidence, count);
    }

    private static Sentence AgreementInFull(int agreeing, int all, string tolerance) =>
        (agreeing, all) switch
        {
            (1, 1) => Sentence.Of($"The printed value agrees with ours within {tolerance}."),
            (0, 1) => Sentence.Of($"The printed value differs from ours by more than {tolerance}."),
            _ => Sentence.Of($"Printed values that agree with ours within {tolerance}: {agreeing} of {all}."),
        };

    private static string AgreementInBrief(int agreeing, int all) =>
        (agreeing, all) switch
        {
            (1, 1) => "the one value agrees",
            (0, 1) => "the one value differs",
            _ => $"{agreeing} of {all} values agree",
        };

    private static Sentence ClearestDifference(Comparison farthest)
    {
        var place = farthest.Label is "" ? "" : $" is in {farthest.Label}";
        return Sentence.Of($"The clearest difference{place}: printed {farthest.Printed}, computed {farthest.Ours:±}.");
    }
}
