using System.Globalization;
using AngleSharp.Dom;
using Overstress.Notebooks;

namespace Overstress.Cli.Pages;

/// <summary>
/// Reads a table back from its HTML, which is all that a stored notebook has of it. The numbers come from the cells'
/// attributes, with eight digits.
/// </summary>
internal static class PageTable
{
    /// <summary>Selects the box around a table, or around each part of a wide one.</summary>
    public const string Box = ".os-scroll:has(> table.os-table)";

    public static bool ContinuesAnother(IElement box) =>
        box.PreviousElementSibling?.Matches(Box) == true
        && Caption(box).EndsWith(HtmlTable.Continued, StringComparison.Ordinal);

    /// <summary>The whole table that starts in this box. Null if it is not as we write one.</summary>
    public static TableLayout? Read(IElement box)
    {
        List<IElement> boxes = [box];
        while (boxes[^1].NextElementSibling is { } next && next.Matches(Box) && ContinuesAnother(next))
        {
            boxes.Add(next);
        }

        var parts = boxes.ConvertAll(Columns);
        if (parts.Any(part => part.Length == 0 || part[0].Cells.Length != parts[0][0].Cells.Length))
        {
            return null;
        }

        var after = boxes[^1].NextElementSibling;
        var note = after?.ClassList.Contains("os-note") == true ? Sentence.Of($"{after.TextContent}") : null;
        return new TableLayout(Caption(box), Joined(parts), note);
    }

    private static string Caption(IElement box) => box.QuerySelector("caption")?.TextContent ?? "";

    /// <summary>Every part repeats the columns that name the rows. The whole table has them once.</summary>
    private static ShownColumn[] Joined(List<ShownColumn[]> parts)
    {
        if (parts.Count == 1)
        {
            return parts[0];
        }

        var repeated = parts.Skip(1).Min(part => part.Zip(parts[0]).TakeWhile(AreAlike).Count());
        var labels = parts[0][..repeated].Select(column => column with { CanNameRows = true });
        return [.. labels, .. parts.SelectMany(part => part[repeated..])];
    }

    private static bool AreAlike((ShownColumn First, ShownColumn Second) pair) =>
        pair.First.Header.SequenceEqual(pair.Second.Header) && pair.First.Cells.SequenceEqual(pair.Second.Cells);

    /// <summary>None if the rows differ in length.</summary>
    private static ShownColumn[] Columns(IElement box)
    {
        var headers = box.QuerySelectorAll("thead > tr").Select(HeaderOfEachColumn).ToList();
        var rows = box.QuerySelectorAll("tbody > tr").Select(row => row.Children.ToArray()).ToArray();
        var count = headers.FirstOrDefault()?.Length ?? 0;
        if (headers.Any(level => level.Length != count) || rows.Any(row => row.Length != count))
        {
            return [];
        }

        var columns = new ShownColumn[count];
        for (var i = 0; i < count; i++)
        {
            var groups = headers.SkipLast(1).Select(level => level[i]).Where(name => name.Length > 0);
            var cells = Array.ConvertAll(rows, row => row[i]);
            columns[i] = new ShownColumn(
                [.. groups, headers[^1][i]],
                Array.ConvertAll(cells, Cell),
                Array.ConvertAll(cells, Disagrees)
            );
        }

        return columns;
    }

    private static string[] HeaderOfEachColumn(IElement row)
    {
        var cells = row.Children.OfType<AngleSharp.Html.Dom.IHtmlTableCellElement>();
        return [.. cells.SelectMany(cell => Enumerable.Repeat(cell.TextContent, cell.ColumnSpan))];
    }

    private static bool Disagrees(IElement cell) => cell.ClassList.Contains("os-off");

    private static Shown Cell(IElement cell)
    {
        var limits = cell.Children.Where(child => child.HasAttribute("data-value")).ToList();
        if (limits.Count == 2)
        {
            return Shown.Range(Cell(limits[0]), Cell(limits[1]));
        }

        var text = cell.TextContent;
        if (Disagrees(cell) && text.StartsWith(TableLayout.DisagreementMark, StringComparison.Ordinal))
        {
            text = text[TableLayout.DisagreementMark.Length..];
        }

        return new Shown(text, Number(cell, "data-value"), Number(cell, "data-error"));
    }

    private static double? Number(IElement cell, string attribute) =>
        double.TryParse(cell.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;
}
