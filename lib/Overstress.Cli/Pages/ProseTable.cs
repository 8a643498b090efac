using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Readies a markdown table. On a phone, one of figures scrolls sideways, and one of words stacks.</summary>
internal static class ProseTable
{
    /// <summary>In characters. A longer cell would be a tall, thin strip in a column of a phone.</summary>
    private const int LongestShortCell = 60;

    /// <summary>A table with more columns is read by comparing them, which stacking would spoil.</summary>
    private const int MostStackedColumns = 4;

    public static void Finish(IElement table)
    {
        var box = table.Owner!.CreateElement("div");
        box.ClassName = "scroll";
        table.Replace(box);
        box.AppendChild(table);

        UnescapeBars(table);
        var headers = table.QuerySelectorAll("thead th").Select(Markup.Words).ToArray();
        if (ShouldStack(table, headers.Length))
        {
            Stack(table, headers);
        }
    }

    /// <summary>In a table a bar is written \|, even in code. GitHub drops the backslash; Markdig does not.</summary>
    private static void UnescapeBars(IElement table)
    {
        foreach (var code in table.QuerySelectorAll("code").Where(code => code.ChildElementCount == 0))
        {
            code.TextContent = code.TextContent.Replace(@"\|", "|", StringComparison.Ordinal);
        }
    }

    private static bool ShouldStack(IElement table, int columns)
    {
        if (columns is < 2 or > MostStackedColumns)
        {
            return false;
        }

        var isListOfCode = columns == 2 && table.QuerySelector("td:first-child > code") is not null;
        return isListOfCode || table.QuerySelectorAll("td").Any(cell => cell.TextContent.Length > LongestShortCell);
    }

    /// <summary>Two headers can stack like their cells. With more, each cell needs its own header beside it.</summary>
    private static void Stack(IElement table, string[] headers)
    {
        table.ClassList.Add("stacks");
        if (headers.Length == 2)
        {
            return;
        }

        table.ClassList.Add("labelled");
        foreach (var row in table.QuerySelectorAll("tbody tr"))
        {
            foreach (var (cell, header) in row.Children.Zip(headers).Where(pair => pair.Second.Length > 0))
            {
                cell.SetAttribute("data-header", header.TrimEnd('.'));
            }
        }
    }
}
