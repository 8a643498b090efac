namespace Overstress.Notebooks;

/// <summary>
/// The words for a verdict's outcome and mark, from the keys that its HTML carries. A verdict uses them to show itself,
/// and the runner to list the verdicts that it finds in stored outputs.
/// </summary>
internal static class VerdictWords
{
    /// <summary>The mark of a verdict that may be a fault of our copy of the paper.</summary>
    public const string OurCopy = "our-copy";

    /// <summary>The mark of a claim that is ours and not the paper's.</summary>
    public const string OurClaim = "our-claim";

    public const string Corrected = "corrected";
    public const string Redrawn = "redrawn";
    public const string Consistent = "consistent";

    public static string OfOutcome(string outcome, string? mark) =>
        outcome switch
        {
            Corrected when mark == OurCopy => "reproduced after repairing our copy",
            Corrected => "reproduced after a stated correction",
            Redrawn => "redrawn, not compared",
            _ => outcome.Replace('-', ' '),
        };

    /// <summary>The counts and the mark, in words; empty if there is neither.</summary>
    public static string Remarks(string outcome, string? mark, string? counts)
    {
        var markInWords = mark switch
        {
            // The words for the outcome already say that our copy was repaired.
            OurCopy when outcome != Corrected => "may be a fault of our copy",
            OurClaim => "our own claim",
            _ => null,
        };
        string?[] parts = [counts, markInWords];
        return string.Join("; ", parts.Where(part => part is not null));
    }
}
