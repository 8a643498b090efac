using System.Text;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>Writes a table as HTML.</summary>
internal static partial class HtmlTable
{
    public static string Write(TableLayout table)
    {
        var html = new StringBuilder();
        foreach (var (index, columns) in TableWidth.Parts(table.Columns).Index())
        {
            var caption = index == 0 ? table.Caption : $"{table.Caption} (continued)".TrimStart();
            AppendPart(html, table with { Caption = caption, Columns = columns });
        }

        if (table.Note is not null)
        {
            html.Append($"<p class=\"os-note {Markup.NoMath}\">" + table.Note.InnerHtml.TrimEnd() + "</p>");
        }

        return html.ToString();
    }

    private static void AppendPart(StringBuilder html, TableLayout table)
    {
        var alignments = Array.ConvertAll(table.Columns, Alignment);
        html.Append($"<div class=\"os-scroll {Markup.NoMath}\">");
        html.Append("<table class=\"os-table\" data-id=\"" + Id(table.Caption) + "\">");
        if (table.Caption.Length > 0)
        {
            html.Append("<caption>" + Markup.Escape(table.Caption) + "</caption>");
        }

        html.Append("\n<thead>");
        AppendHeaders(html, table.Columns, alignments);
        html.Append("</thead><tbody>\n");
        for (var row = 0; row < table.RowCount; row++)
        {
            var cells = table.Columns.Select((column, i) => Cell(column, row, alignments[i]));
            html.Append(Row(cells)).Append('\n');
        }

        html.Append("</tbody></table></div>");
    }

    /// <summary>"Table 7.3: fits" gives "table-7-3-fits".</summary>
    private static string Id(string caption)
    {
        var id = NotWord().Replace(caption.ToLowerInvariant(), "-").Trim('-');
        return id.Length == 0 ? "table" : id;
    }

    /// <summary>The class attribute that sets text to the left. Numbers stand to the right, and need none.</summary>
    private static string Alignment(ShownColumn column)
    {
        if (column.Cells.Any(cell => cell.Value is not null))
        {
            return "";
        }

        var hasLongText = column.Cells.Any(cell => cell.Text.Length > TableWidth.LongText);
        return hasLongText ? " class=\"os-wrap\"" : " class=\"os-left\"";
    }

    private static string Row(IEnumerable<string> cells) => $"<tr>{string.Concat(cells)}</tr>";

    private static string Cell(ShownColumn column, int row, string alignment)
    {
        var cell = column.Cells[row];
        if (column.Disagrees[row])
        {
            return $"<td class=\"os-off\"{cell.Attributes}>{TableLayout.DisagreementMark}{cell.Html}</td>";
        }

        return $"<td{alignment}{cell.Attributes}>{cell.Html}</td>";
    }

    /// <summary>A row for each level of groups, and then the row of the columns' own names.</summary>
    private static void AppendHeaders(StringBuilder html, ShownColumn[] columns, string[] alignments)
    {
        var depth = columns.Select(column => column.Header.Length).DefaultIfEmpty(1).Max();
        var paths = Array.ConvertAll(columns, column => Padded(column.Header, depth));
        for (var level = 1; level < depth; level++)
        {
            html.Append(Row(GroupHeaders(paths, level)));
        }

        var names = paths.Select((path, i) => $"<th scope=\"col\"{alignments[i]}>{Markup.Escape(path[^1])}</th>");
        html.Append(Row(names));
    }

    /// <summary>Blank groups go just above the name, so that every name stands in the last row.</summary>
    private static string[] Padded(string[] header, int depth)
    {
        var groups = header[..^1];
        var blanks = Enumerable.Repeat("", depth - header.Length);
        return [.. groups, .. blanks, header[^1]];
    }

    /// <summary>Neighbouring columns whose paths agree down to this level share one header.</summary>
    private static IEnumerable<string> GroupHeaders(string[][] paths, int level)
    {
        var first = 0;
        while (first < paths.Length)
        {
            var group = paths[first][..level];
            var span = paths.Skip(first).TakeWhile(path => path.Take(level).SequenceEqual(group)).Count();
            yield return $"<th colspan=\"{span}\">{Markup.Escape(group[^1])}</th>";
            first += span;
        }
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotWord();
}
