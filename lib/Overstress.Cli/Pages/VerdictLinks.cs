using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Finds the cells of a page that state the verdicts of a list, taken in the order of that list.</summary>
internal sealed class VerdictLinks(Notebook shown)
{
    private readonly List<StatedVerdict> unclaimed = [.. StatedVerdict.In(shown)];

    /// <summary>Links each row of the table at <c>&lt;!-- verdicts --&gt;</c> to its cell.</summary>
    public static void AddToListInBrief(IElement cells, Notebook notebook)
    {
        var markers = cells.Descendants<IComment>().Where(comment => comment.Data.Trim() == "verdicts");
        foreach (var marker in markers.ToList())
        {
            var table = TableAfter(marker);
            if (table is not null)
            {
                table.ClassList.Add("verdicts");
                new VerdictLinks(notebook).AddTo(table);
            }
        }
    }

    /// <summary>The anchor of the next cell with a verdict on this item, or null if the page has none.</summary>
    public string? AnchorOf(string item)
    {
        var place = unclaimed.FindIndex(verdict => Markup.OneLine(verdict.Item) == Markup.OneLine(item));
        if (place < 0)
        {
            return null;
        }

        var cellNumber = unclaimed[place].CellNumber;
        unclaimed.RemoveAt(place);
        return $"#cell-{cellNumber}";
    }

    private static IElement? TableAfter(IComment marker)
    {
        var next = marker.NextSibling;
        while (next is IText)
        {
            next = next.NextSibling;
        }

        return (next as IElement)?.QuerySelector("table");
    }

    private void AddTo(IElement table)
    {
        foreach (var item in table.QuerySelectorAll("tbody td:first-child"))
        {
            var anchor = AnchorOf(item.TextContent);
            if (anchor is not null)
            {
                item.InnerHtml = $"<a href=\"{anchor}\">{Markup.WithoutLinks(item)}</a>";
            }
        }
    }
}
