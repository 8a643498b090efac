namespace Overstress.Notebooks;

// How a verdict reads. The runner finds it in a notebook's outputs by the class os-verdict and its attributes.
public sealed partial class Verdict : IDisplay
{
    /// <summary>The outcome as the style sheet and the runner know it, and as a reader does.</summary>
    private (string Key, string Words) OutcomeName =>
        Outcome switch
        {
            Outcome.Reproduced => ("reproduced", "reproduced"),
            Outcome.Corrected when mark == Mark.OurCopy => ("corrected", "reproduced after repairing our copy"),
            Outcome.Corrected => ("corrected", "reproduced after a stated correction"),
            Outcome.NotReproduced => ("not-reproduced", "not reproduced"),
            Outcome.Holds => ("holds", "holds"),
            Outcome.HoldsInPart => ("holds-in-part", "holds in part"),
            Outcome.DoesNotHold => ("does-not-hold", "does not hold"),
            Outcome.Undecided => ("undecided", "undecided"),
            Outcome.Redrawn => ("redrawn", "redrawn, not compared"),
            Outcome.Consistent => ("consistent", "consistent"),
            _ => ("not-judged", "not judged"),
        };

    private (string Key, string Words)? MarkName =>
        mark switch
        {
            Mark.OurCopy => ("our-copy", "may be a fault of our copy"),
            Mark.OurClaim => ("our-claim", "our own claim"),
            _ => null,
        };

    /// <inheritdoc/>
    public string ToHtml()
    {
        var attributes = $"data-item=\"{Markup.Escape(Item)}\" data-verdict=\"{OutcomeName.Key}\"";
        if (Basis() is { } basis)
        {
            attributes += $" data-basis=\"{basis}\"";
        }

        if (MarkName is { } marked)
        {
            attributes += $" data-mark=\"{marked.Key}\"";
        }

        return $"<div class=\"os-finding os-{OutcomeName.Key} {Markup.NoMath}\">"
            + $"<strong>{Markup.Escape(Item)}: {OutcomeName.Words}</strong>{Aside()}. "
            + $"<span class=\"os-verdict\" {attributes}>{evidence.InnerHtml}</span></div>";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Item}: {OutcomeName.Words}{Aside()}. {evidence}";

    /// <summary>The counts, for a list of verdicts; null if there are none.</summary>
    private string? Basis() => Cases?.ToString() ?? agreement;

    /// <summary>The cases and the mark in brackets. The evidence already counts the printed values.</summary>
    private string Aside()
    {
        List<string> parts = [];
        if (Cases is { } cases)
        {
            parts.Add(cases.ToString());
        }

        if (MarkName is { } marked && Outcome != Outcome.Corrected)
        {
            parts.Add(marked.Words);
        }

        return parts.Count == 0 ? "" : $" ({string.Join("; ", parts)})";
    }
}
