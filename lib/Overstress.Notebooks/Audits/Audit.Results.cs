using System.Collections;
using System.Globalization;

namespace Overstress.Notebooks;

// What an audit gives: its comparisons, table, charts and verdict.
public sealed partial class Audit : IEnumerable<Comparison>, IDisplay
{
    /// <summary>How many printed values are compared.</summary>
    public int Count => Comparisons.Count;

    /// <summary>How many of them agree with ours, judged together as the verdict judges them.</summary>
    public int Agreeing => Count - Comparison.Disagreeing(this).Length;

    private IReadOnlyList<Comparison> Comparisons => field ??= Upright(InVerdict).Comparisons;

    private AuditColumn[] Labels => Array.FindAll(columns, column => column.IsLabel);

    private AuditColumn[] Figures => Array.FindAll(columns, column => !column.IsLabel);

    /// <summary>The same audit under another name.</summary>
    public Audit Named(string name) => With(look with { Name = name });

    /// <summary>Shows a row for each comparison and a column for each printed row, as suits a small example.</summary>
    public Audit Transposed() => With(look with { IsTransposed = true });

    /// <summary>Sets the digits of our values, as <see cref="Table.Format"/> does.</summary>
    public Audit Format(string format, params string[] headers) => Finished(table => table.Format(format, headers));

    /// <summary>Adds small print under the table.</summary>
    public Audit Note(Sentence text) => Finished(table => table.Note(text));

    /// <summary>Reproduced if every printed value agrees with ours.</summary>
    public Verdict Verdict() => Notebooks.Verdict.Of(look.Name, this);

    /// <summary>The comparisons under a header, to be read or judged by themselves.</summary>
    public IReadOnlyList<Comparison> Column(string header) =>
        WithColumns(Labels.Union(FindColumns(header))).Comparisons;

    /// <summary>Printed against computed, for the columns under a header. Points on the dashed line agree.</summary>
    /// <param name="header">A whole header, or a part of one.</param>
    /// <param name="by">The printed column that colours the points. With none, their quantity does.</param>
    public Chart Chart(string header, string? by = null)
    {
        var points = new List<AgreementChart.Point>();
        foreach (var column in FindColumns(header))
        {
            foreach (var (row, value) in rows.Zip(column.Values))
            {
                if (value is Comparison comparison)
                {
                    points.Add(new(GroupOf(row, by), comparison.Printed.Value, comparison.Computed));
                }
            }
        }

        return AgreementChart.Of(InWords(header), points);
    }

    /// <summary>Printed against computed, for a figure that is worked out from each row, such as a length.</summary>
    public Chart Chart(string caption, Func<AuditRow, double> printed, Func<AuditRow, double> ours, string? by = null)
    {
        var points = rows.Select(row => new AgreementChart.Point(GroupOf(row, by), printed(row), ours(row)));
        return AgreementChart.Of(caption, points);
    }

    /// <summary>The table that the audit shows.</summary>
    public Table ToTable() =>
        look.Finish(look.IsTransposed ? OnItsSide() : Upright((column, row) => column.Values[row]));

    /// <inheritdoc/>
    public string ToHtml() => ToTable().ToHtml();

    /// <inheritdoc/>
    public override string ToString() => ToTable().ToString();

    /// <inheritdoc/>
    public IEnumerator<Comparison> GetEnumerator() => Comparisons.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string InWords(string header) => header.Replace("|", ", ", StringComparison.Ordinal);

    private static string GroupOf(AuditRow row, string? by) => by is null ? row.QuantityName ?? "" : row.Text(by);

    /// <summary>A verdict quotes a row away from its headers, where "40" says nothing and "n = 40" does.</summary>
    private static object? InVerdict(AuditColumn column, int row)
    {
        var value = column.Values[row];
        var isNumber = double.TryParse(value as string, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return column.IsLabel && isNumber ? $"{column.Header} = {value}" : value;
    }

    private Audit With(Look changed) => new(rows, columns, changed);

    /// <summary>The step is tried at once, so that a mistaken header is reported where it was written.</summary>
    private Audit Finished(Func<Table, Table> step)
    {
        step(ToTable());
        return With(look with { Finish = table => step(look.Finish(table)) });
    }

    /// <summary>The indices of the rows, without those in which the paper prints nothing that is compared.</summary>
    private int[] ShownRows()
    {
        var all = Enumerable.Range(0, rows.Length).ToArray();
        var compared = Array.FindAll(all, row => columns.Any(column => column.Values[row] is Comparison));
        return compared.Length > 0 ? compared : all;
    }

    private Table Upright(Func<AuditColumn, int, object?> cell)
    {
        AuditColumn[] ordered = [.. Labels, .. Figures];
        var cells = ShownRows().Select(row => Array.ConvertAll(ordered, column => cell(column, row)));
        return Table.Of(look.Name, Array.ConvertAll(ordered, column => column.Header), cells).WithErrors();
    }

    private Table OnItsSide()
    {
        var shown = ShownRows();
        string HeaderOf(int row) => string.Join(", ", Labels.Select(label => label.Values[row]));
        object?[] CellsOf(AuditColumn column) => [InWords(column.Header), .. shown.Select(row => column.Values[row])];

        return Table.Of(look.Name, ["Entry", .. shown.Select(HeaderOf)], Figures.Select(CellsOf)).WithErrors();
    }

    private sealed record Look(string Name)
    {
        public bool IsTransposed { get; init; }

        public Func<Table, Table> Finish { get; init; } = table => table;
    }
}
