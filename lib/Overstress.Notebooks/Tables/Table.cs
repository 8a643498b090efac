using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>
/// An immutable table. A cell holds text, a number, an interval, a <see cref="Simulated"/> figure, a
/// <see cref="Printed"/> value or a <see cref="Comparison"/>, which is shown as two columns.
/// In a header, <c>|</c> separates a group from the column under it.
/// </summary>
public sealed class Table : IDisplay
{
    private readonly string caption;
    private readonly Column[] columns;
    private readonly Sentence? note;

    private Table(string caption, IEnumerable<Column> columns, Sentence? note = null) =>
        (this.caption, this.columns, this.note) = (caption, [.. columns], note);

    /// <summary>The comparisons in the table, each labelled with its column and the text or counts that start its row.</summary>
    public IReadOnlyList<Comparison> Comparisons =>
        [
            .. from column in columns
            from cell in column.Values.Index()
            where cell.Item is Comparison
            select ((Comparison)cell.Item!).Named(
                $"row {RowLabel(cell.Index)}, under “{string.Join(", ", column.Header)}”"
            ),
        ];

    /// <summary>
    /// A row for each object and a column for each property. <c>StandardError</c> and <c>Standard_error</c> are both
    /// headed "Standard error", and a nested anonymous object becomes a group of columns.
    /// </summary>
    public static Table Of<TRow>(string caption, IEnumerable<TRow> rows)
    {
        var objects = rows.Cast<object?>().ToArray();
        var type =
            typeof(TRow) == typeof(object) ? objects.FirstOrDefault()?.GetType() ?? typeof(object) : typeof(TRow);
        var table = new Table(caption, Column.FromProperties(type, objects, []));
        return table.columns.Length > 0 && !type.IsAssignableTo(typeof(System.Collections.IEnumerable))
            ? table
            : throw new ArgumentException(
                "Each row must be an object with properties, such as new { Name = name, AIC = aic }. For arrays, pass headers too.",
                nameof(rows)
            );
    }

    /// <summary>A table from headers and rows of cells.</summary>
    public static Table Of(string caption, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<object?>> rows)
    {
        var cells = rows.ToArray();
        var ragged = Array.FindIndex(cells, row => row.Count != headers.Count);
        return ragged < 0
            ? new(
                caption,
                headers.Select((header, i) => new Column(header.Split('|'), [.. cells.Select(row => row[i])]))
            )
            : throw new ArgumentException(
                $"Row {ragged + 1} has {cells[ragged].Count} cells, but there are {headers.Count} headers.",
                nameof(rows)
            );
    }

    /// <summary>A data frame as a table, with its column names as they are.</summary>
    public static Table Of(string caption, DataFrame frame) =>
        new(caption, frame.Columns.Select(column => new Column([column.Name], [.. column.Cast<object?>()])));

    /// <summary>Replaces every header, in order.</summary>
    public Table Headers(params string[] headers) =>
        headers.Length == columns.Length
            ? With(columns.Zip(headers, (column, header) => column with { Header = header.Split('|') }))
            : throw new ArgumentException(
                $"Give {columns.Length} headers, not {headers.Length}: one each for {Names}.",
                nameof(headers)
            );

    /// <summary>Renames a column or a group.</summary>
    public Table Rename(string header, string to) =>
        Change([header], column =>
            column with
            {
                Header = [.. column.Header.Select(part => part == header ? to : part)],
            }
        );

    /// <summary>
    /// Sets the format of the named columns or groups: <c>F2</c>, <c>P1</c> or another .NET format, or <c>S3</c> for
    /// three significant digits. With no name, it applies to every column that is not a count.
    /// </summary>
    public Table Format(string format, params string[] headers) =>
        headers is []
            ? With(
                columns.Select(column =>
                    column.Values.Any(value => value is int or long) ? column : column with { Format = format }
                )
            )
            : Change(headers, column => column with { Format = format });

    /// <summary>Folds a column of Monte Carlo errors into the column of values, as value ± error.</summary>
    public Table PlusMinus(string values, string errors)
    {
        var (value, error) = (Single(values), Single(errors));
        var merged = value with
        {
            Values =
            [
                .. value.Values.Select(
                    (_, row) => new Simulated(value.Show(row).Value ?? double.NaN, error.Show(row).Value ?? double.NaN)
                ),
            ],
        };
        return With(columns.Where(column => column != error).Select(column => column == value ? merged : column));
    }

    /// <summary>Adds small print under the table.</summary>
    public Table Note(Sentence text) => new(caption, columns, text);

    /// <summary>The unrounded values. Intervals, errors and comparisons take two columns each.</summary>
    public DataFrame ToDataFrame() =>
        new(columns.SelectMany(column => column.Split()).SelectMany(column => column.ToFrameColumns()));

    /// <inheritdoc/>
    public string ToHtml() => new TableLayout(caption, columns, note).ToHtml();

    /// <inheritdoc/>
    public override string ToString() => new TableLayout(caption, columns, note).ToText();

    private string Names => string.Join(", ", columns.Select(column => $"\"{column.Name}\""));

    private string RowLabel(int row)
    {
        var keys = columns
            .TakeWhile(column => column.Values[row] is string or int or long)
            .Select(column => column.Show(row).Text)
            .ToArray();
        return keys is [] ? Shown.Of(row + 1).Text : string.Join(", ", keys);
    }

    private Table With(IEnumerable<Column> changed) => new(caption, changed, note);

    private Table Change(string[] headers, Func<Column, Column> change)
    {
        var chosen = headers.SelectMany(Find).ToHashSet();
        return With(columns.Select(column => chosen.Contains(column) ? change(column) : column));
    }

    private Column Single(string header) =>
        Find(header) is [var column]
            ? column
            : throw new ArgumentException(
                $"Several columns are headed \"{header}\". Choose one of {Names}.",
                nameof(header)
            );

    private Column[] Find(string header) =>
        Array.FindAll(columns, column => column.Name == header || column.Header.Contains(header))
            is { Length: > 0 } found
            ? found
            : throw new ArgumentException(
                $"No column is headed \"{header}\". The columns are {Names}.",
                nameof(header)
            );
}
