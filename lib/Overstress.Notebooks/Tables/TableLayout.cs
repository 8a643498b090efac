using System.Text;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>Lays a table out as HTML or as plain text.</summary>
internal sealed partial class TableLayout
{
    private const int PlainTextRows = 30;
    private const int LongText = 40;
    private readonly string caption;
    private readonly Column[] columns;
    private readonly Shown[][] cells;
    private readonly Sentence? note;
    private readonly HashSet<Comparison> disagreeing;

    public TableLayout(string caption, Column[] columns, Sentence? note)
    {
        this.caption = caption;
        this.columns = [.. columns.SelectMany(column => column.Split())];
        cells = Array.ConvertAll(this.columns, column =>
            Enumerable.Range(0, column.Values.Length).Select(column.Show).ToArray()
        );
        var comparisons = columns.SelectMany(column => column.Values).OfType<Comparison>().ToArray();
        disagreeing =
        [
            .. Comparison
                .Disagreeing(comparisons)
                .Where(comparison => !comparison.IsSimulated || Profile.Current.IsPaper),
        ];
        this.note =
            disagreeing.Count == 0
                ? note
                : Sentence.Of($"≠ marks a printed value that differs from ours by more than the tolerance. {note}");
    }

    private int RowCount => cells.FirstOrDefault()?.Length ?? 0;

    public string ToHtml()
    {
        var id = NotWord().Replace(caption.ToLowerInvariant(), "-").Trim('-');
        var html = new StringBuilder(
            $"<div class=\"os-scroll {Markup.NoMath}\"><table class=\"os-table\" data-id=\"{(id is "" ? "table" : id)}\">"
        );
        html.Append(caption is "" ? "" : $"<caption>{Markup.Escape(caption)}</caption>").Append("\n<thead>");
        var classes = Array.ConvertAll(cells, Alignment);
        AppendHeaders(html, classes);
        html.Append("</thead><tbody>\n");
        for (var row = 0; row < RowCount; row++)
        {
            html.Append("<tr>");
            for (var i = 0; i < columns.Length; i++)
            {
                var cell = cells[i][row];
                html.Append(
                        IsOff(i, row)
                            ? $"<td class=\"os-off\"{cell.Attributes}>≠ "
                            : $"<td{classes[i]}{cell.Attributes}>"
                    )
                    .Append(cell.Html)
                    .Append("</td>");
            }

            html.Append("</tr>\n");
        }

        return html.Append("</tbody></table></div>")
            .Append(note is null ? "" : $"<p class=\"os-note {Markup.NoMath}\">{note.InnerHtml.TrimEnd()}</p>")
            .ToString();
    }

    public string ToText()
    {
        var rows = Math.Min(RowCount, PlainTextRows);
        var texts = columns
            .Select(
                (column, i) =>
                    cells[i]
                        .Take(rows)
                        .Select((cell, row) => (IsOff(i, row) ? "≠ " : "") + cell.Text)
                        .Prepend(string.Join(' ', column.Header))
                        .ToArray()
            )
            .ToArray();
        var widths = Array.ConvertAll(texts, column => column.Max(text => text.Length));
        var lines = Enumerable
            .Range(0, rows + 1)
            .Select(row => string.Join("  ", texts.Select((column, i) => column[row].PadRight(widths[i]))));
        string[] all =
        [
            caption,
            .. lines,
            rows < RowCount ? $"… and {RowCount - rows} more rows" : "",
            note?.ToString() ?? "",
        ];
        return string.Join('\n', all.Where(line => line is not "").Select(line => line.TrimEnd()));
    }

    private static string Alignment(Shown[] column) =>
        column.Any(cell => cell.Value is not null) ? ""
        : column.Any(cell => cell.Text.Length > LongText) ? " class=\"os-wrap\""
        : " class=\"os-left\"";

    private bool IsOff(int column, int row) =>
        columns[column].Values[row] is Comparison comparison && disagreeing.Contains(comparison);

    private void AppendHeaders(StringBuilder html, string[] classes)
    {
        var depth = columns.Select(column => column.Header.Length).DefaultIfEmpty(1).Max();
        var paths = Array.ConvertAll(columns, column =>
            (string[])
                [.. column.Header[..^1], .. Enumerable.Repeat("", depth - column.Header.Length), column.Header[^1]]
        );
        for (var level = 1; level < depth; level++)
        {
            html.Append("<tr>");
            for (int first = 0, span; first < paths.Length; first += span)
            {
                var group = paths[first][..level];
                span = paths.Skip(first).TakeWhile(path => path.Take(level).SequenceEqual(group)).Count();
                html.Append("<th colspan=\"")
                    .Append(span)
                    .Append("\">")
                    .Append(Markup.Escape(group[^1]))
                    .Append("</th>");
            }

            html.Append("</tr>");
        }

        html.Append("<tr>")
            .AppendJoin("", paths.Select((path, i) => $"<th scope=\"col\"{classes[i]}>{Markup.Escape(path[^1])}</th>"))
            .Append("</tr>");
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotWord();
}
