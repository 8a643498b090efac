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

    public static IReadOnlyList<StatedVerdict> In(Notebook notebook) =>
        [
            .. from cell in notebook.Cells
            from output in cell.Outputs
            where output.Html?.Contains("os-verdict", StringComparison.Ordinal) == true
            from element in Markup.Parse(output.Html!).QuerySelectorAll(".os-verdict")
            select new StatedVerdict(
                element.GetAttribute("data-item") ?? "",
                element.GetAttribute("data-verdict") ?? "",
                Markup.Words(element),
                cell.Number
            ),
        ];
}
