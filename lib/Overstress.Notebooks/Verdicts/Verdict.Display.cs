namespace Overstress.Notebooks;

// How a verdict reads. The runner finds it in a notebook's outputs by the class os-verdict and its attributes.
public sealed partial class Verdict : IDisplay
{
    /// <summary>The outcome as the style sheet and the runner know it.</summary>
    private string OutcomeKey =>
        Outcome switch
        {
            Outcome.Reproduced => "reproduced",
            Outcome.Corrected => VerdictWords.Corrected,
            Outcome.NotReproduced => "not-reproduced",
            Outcome.Holds => "holds",
            Outcome.HoldsInPart => "holds-in-part",
            Outcome.DoesNotHold => "does-not-hold",
            Outcome.Undecided => "undecided",
            Outcome.Redrawn => VerdictWords.Redrawn,
            Outcome.Consistent => VerdictWords.Consistent,
            _ => "not-judged",
        };

    private string? MarkKey =>
        mark switch
        {
            Mark.OurCopy => VerdictWords.OurCopy,
            Mark.OurClaim => VerdictWords.OurClaim,
            _ => null,
        };

    private string Wording => VerdictWords.OfOutcome(OutcomeKey, MarkKey);

    /// <inheritdoc/>
    public string ToHtml()
    {
        var attributes = $"data-item=\"{Markup.Escape(Item)}\" data-verdict=\"{OutcomeKey}\"";
        if (Basis() is { } basis)
        {
            attributes += $" data-basis=\"{basis}\"";
        }

        if (MarkKey is not null)
        {
            attributes += $" data-mark=\"{MarkKey}\"";
        }

        return $"<div class=\"os-finding os-{OutcomeKey} {Markup.NoMath}\">"
            + $"<strong>{Markup.Escape(Item)}: {Wording}</strong>{Aside()}. "
            + $"<span class=\"os-verdict\" {attributes}>{evidence.InnerHtml}</span></div>";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Item}: {Wording}{Aside()}. {evidence}";

    /// <summary>The counts, for a list of verdicts; null if there are none.</summary>
    private string? Basis() => Cases?.ToString() ?? agreement;

    /// <summary>The cases and the mark in brackets. The evidence already counts the printed values.</summary>
    private string Aside()
    {
        var remarks = VerdictWords.Remarks(OutcomeKey, MarkKey, Cases?.ToString());
        return remarks == "" ? "" : $" ({remarks})";
    }
}
