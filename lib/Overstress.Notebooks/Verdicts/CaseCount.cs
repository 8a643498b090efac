namespace Overstress.Notebooks;

/// <summary>How the cases of a claim fall.</summary>
/// <param name="For">Those that bear it out.</param>
/// <param name="Against">Those that contradict it.</param>
/// <param name="Undecided">Those within Monte Carlo error.</param>
public readonly record struct CaseCount(int For, int Against, int Undecided)
{
    /// <summary>The one rule for conclusions; docs/verdicts.md states it.</summary>
    internal Outcome Outcome
    {
        get
        {
            var all = For + Against + Undecided;
            var aTenthAreAgainst = 10 * Against >= all;
            if (aTenthAreAgainst)
            {
                return For >= Against ? Outcome.HoldsInPart : Outcome.DoesNotHold;
            }

            var halfAreFor = 2 * For >= all;
            return halfAreFor ? Outcome.Holds : Outcome.Undecided;
        }
    }

    /// <summary>Counts cases, as for the evidence on a part of a claim.</summary>
    public static CaseCount Of(IEnumerable<Support> cases)
    {
        Support[] each = [.. cases];
        return new CaseCount(CountOf(Support.For), CountOf(Support.Against), CountOf(Support.Undecided));

        int CountOf(Support kind) => each.Count(support => support == kind);
    }

    /// <summary>Counts the cases of a claim about a study.</summary>
    public static CaseCount Of(IEnumerable<StudyCase> cases) => Of(cases.Select(each => each.Support));

    /// <inheritdoc/>
    public override string ToString() => $"{For} for, {Against} against, {Undecided} undecided";
}
