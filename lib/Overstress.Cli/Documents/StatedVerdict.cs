namespace Overstress.Cli.Documents;

/// <summary>A verdict that a notebook's outputs state on one printed table, figure or claim.</summary>
internal sealed record StatedVerdict(string Item, string Kind, string Evidence, int CellNumber)
{
    public string Wording =>
        Kind switch
        {
            "corrected" => "reproduced after a stated correction",
            _ => Kind.Replace('-', ' '),
        };

    public static IReadOnlyList<StatedVerdict> In(Notebook notebook)
    {
        var verdicts = new List<StatedVerdict>();
        foreach (var cell in notebook.Cells)
        {
            foreach (var element in cell.Outputs.SelectMany(output => output.ElementsOfClass("os-verdict")))
            {
                var item = element.GetAttribute("data-item") ?? "";
                var kind = element.GetAttribute("data-verdict") ?? "";
                verdicts.Add(new StatedVerdict(item, kind, Evidence: Markup.Words(element), cell.Number));
            }
        }

        return verdicts;
    }
}
