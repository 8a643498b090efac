using System.Text;
using AngleSharp.Dom;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Pages;

/// <summary>
/// Gives each table on a page the buttons that save it as LaTeX and as CSV. They are links that hold their files, so
/// they need no script and no server.
/// </summary>
internal static class TableButtons
{
    /// <summary>What these show changes under the reader's hand, and a file made now would not follow.</summary>
    private const string Changing = ".os-slider, .os-drag";

    private const int LongestFileName = 60;

    public static void AddTo(IElement content)
    {
        var boxes = content.QuerySelectorAll(PageTable.Box).Where(box => box.Closest(Changing) is null);
        foreach (var box in boxes.Where(box => !PageTable.ContinuesAnother(box)).ToList())
        {
            if (PageTable.Read(box) is { } table)
            {
                box.Insert(AdjacentPosition.AfterBegin, Buttons(MarkedIfShortened(table, box)));
            }
        }
    }

    /// <summary>The page says so beside the caption, and a file that leaves the page must say so too.</summary>
    private static TableLayout MarkedIfShortened(TableLayout table, IElement box)
    {
        var isShortened = box.Closest("section.code")?.QuerySelector(".os-shortened") is not null;
        return isShortened ? table with { Caption = $"{table.Caption} (shortened)".TrimStart() } : table;
    }

    private static string Buttons(TableLayout table)
    {
        var latex = Button(table, "LaTeX", ".tex", "application/x-tex", LatexTable.Write(table));
        var csv = Button(table, "CSV", ".csv", "text/csv", CsvTable.ByteOrderMark + CsvTable.Write(table));
        return $"<div class=\"table-buttons\">{latex}{csv}</div>";
    }

    private static string Button(TableLayout table, string format, string ending, string mediaType, string text)
    {
        var name = string.Concat(HtmlTable.Id(table.Caption).Take(LongestFileName)).TrimEnd('-') + ending;
        var address = $"data:{mediaType};charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}";
        var purpose = Markup.Escape($"Save as {format}: {table.Caption}".TrimEnd(' ', ':'));
        return $"<a download=\"{name}\" aria-label=\"{purpose}\" href=\"{address}\">{format}</a>";
    }
}
