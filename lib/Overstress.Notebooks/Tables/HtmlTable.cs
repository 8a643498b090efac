using System.Text;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>Writes a table as HTML.</summary>
internal static partial class HtmlTable
{
    /// <summary>Ends the caption of each part of a wide table but the first.</summary>
    public const string Continued = "(continued)";

    public static string Write(TableLayout table)
    {
        var html = new StringBuilder();
        foreach (var (index, columns) in TableWidth.Parts(table.Columns).Index())
        {
            var caption = index == 0 ? table.Caption : $"{table.Caption} {Continued}".TrimStart();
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
    public static string Id(string caption)
    {
        var id = NotWord().Replace(caption.ToLowerInvariant(), "-").Trim('-');
        return id.Length == 0 ? "table" : id;
    }

    /// <summary>The class attribute that sets text to the left. Numbers stand to the right, and need none.</summary>
    private static string Alignment(ShownColumn column)
    {
        if (column.HasNumbers)
        {
            return "";
        }

        return TableWidth.Wraps(column) ? " class=\"os-wrap\"" : " class=\"os-left\"";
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
        foreach (var groups in ColumnGroup.Levels(columns))
        {
            html.Append(Row(groups.Select(group => $"<th colspan=\"{group.Count}\">{Markup.Escape(group.Name)}</th>")));
        }

        var names = columns.Select(column => Markup.Escape(column.Header[^1]));
        html.Append(Row(names.Select((name, i) => $"<th scope=\"col\"{alignments[i]}>{name}</th>")));
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotWord();
}
