using VerdictWords = Overstress.Notebooks.VerdictWords;

namespace Overstress.Cli.Documents;

/// <summary>A verdict that a notebook's outputs state on one printed table, figure or claim.</summary>
internal sealed record StatedVerdict(string Item, string Kind, string Evidence, int CellNumber)
{
    /// <summary>The counts that it rests on, such as "5 for, 1 against, 2 undecided"; null if there are none.</summary>
    public string? Basis { get; init; }

    public string? Mark { get; init; }

    public string Wording => VerdictWords.OfOutcome(Kind, Mark);

    /// <summary>Whether it judges a result or a claim of the paper's, and so belongs in a tally.</summary>
    public bool IsCounted =>
        Mark != VerdictWords.OurClaim && Kind is not (VerdictWords.Redrawn or VerdictWords.Consistent);

    /// <summary>The counts and the mark, in words; empty if there is neither.</summary>
    public string Remarks => VerdictWords.Remarks(Kind, Mark, Basis);

    public static IReadOnlyList<StatedVerdict> In(Notebook notebook)
    {
        var verdicts = new List<StatedVerdict>();
        foreach (var cell in notebook.Cells)
        {
            foreach (var element in cell.Outputs.SelectMany(output => output.ElementsOfClass("os-verdict")))
            {
                var item = element.GetAttribute("data-item") ?? "";
                var kind = element.GetAttribute("data-verdict") ?? "";
                var verdict = new StatedVerdict(item, kind, Evidence: Markup.Words(element), cell.Number)
                {
                    Basis = element.GetAttribute("data-basis"),
                    Mark = element.GetAttribute("data-mark"),
                };
                verdicts.Add(verdict);
            }
        }

        return verdicts;
    }
}
