using System.Collections;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>
/// An immutable table. A cell holds text, a number, an interval, a <see cref="Simulated"/> figure, a
/// <see cref="Printed"/> value or a <see cref="Comparison"/>, which is shown as two columns.
/// In a header, <c>|</c> separates a group from the column under it.
/// </summary>
public sealed partial class Table : IDisplay
{
    private readonly string caption;
    private readonly Column[] columns;
    private readonly Sentence? note;

    private Table(string caption, IEnumerable<Column> columns, Sentence? note = null)
    {
        this.caption = caption;
        this.columns = [.. columns];
        this.note = note;
    }

    /// <summary>
    /// The comparisons in the table, each labelled with its column and the text or counts that start its row.
    /// </summary>
    public IReadOnlyList<Comparison> Comparisons => [.. columns.SelectMany(LabelledComparisons)];

    internal string CaptionText => caption;

    private TableLayout Layout => TableLayout.Of(caption, columns, note);

    private string ColumnNames => string.Join(", ", columns.Select(column => $"\"{column.Name}\""));

    /// <summary>
    /// A row for each object and a column for each property. <c>StandardError</c> and <c>Standard_error</c> are both
    /// headed "Standard error", and a nested anonymous object becomes a group of columns.
    /// </summary>
    public static Table Of<TRow>(string caption, IEnumerable<TRow> rows)
    {
        var objects = rows.Cast<object?>().ToArray();
        var rowType = typeof(TRow);
        if (rowType == typeof(object) && objects.FirstOrDefault() is { } firstRow)
        {
            rowType = firstRow.GetType();
        }

        var columns = Column.FromProperties(rowType, objects, group: []);
        if (columns.Count == 0 || rowType.IsAssignableTo(typeof(IEnumerable)))
        {
            throw new ArgumentException(
                "Each row must be an object with properties, such as new { Name = name, AIC = aic }. "
                    + "For arrays, pass headers too.",
                nameof(rows)
            );
        }

        return new Table(caption, columns);
    }

    /// <summary>A table from headers and rows of cells.</summary>
    public static Table Of(string caption, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<object?>> rows)
    {
        var cells = rows.ToArray();
        var ragged = Array.FindIndex(cells, row => row.Count != headers.Count);
        if (ragged >= 0)
        {
            throw new ArgumentException(
                $"Row {ragged + 1} has {cells[ragged].Count} cells, but there are {headers.Count} headers.",
                nameof(rows)
            );
        }

        var columns = new List<Column>();
        foreach (var (i, header) in headers.Index())
        {
            var values = Array.ConvertAll(cells, row => row[i]);
            columns.Add(new Column(header.Split(Column.GroupSeparator), values));
        }

        return new Table(caption, columns);
    }

    /// <summary>A data frame as a table, with its column names as they are.</summary>
    public static Table Of(string caption, DataFrame frame)
    {
        var columns = frame.Columns.Select(column => new Column([column.Name], [.. column.Cast<object?>()]));
        return new Table(caption, columns);
    }

    /// <summary>Replaces every header, in order.</summary>
    public Table Headers(params string[] headers)
    {
        if (headers.Length != columns.Length)
        {
            throw new ArgumentException(
                $"Give {columns.Length} headers, not {headers.Length}: one each for {ColumnNames}.",
                nameof(headers)
            );
        }

        var paths = headers.Select(header => header.Split(Column.GroupSeparator));
        return With(columns.Zip(paths, (column, path) => column with { Header = path }));
    }

    /// <summary>Renames a column or a group.</summary>
    public Table Rename(string header, string to)
    {
        string[] Renamed(string[] path) => Array.ConvertAll(path, part => part == header ? to : part);

        return Change(FindColumns(header), column => column with { Header = Renamed(column.Header) });
    }

    /// <summary>
    /// Sets the format of the named columns or groups: <c>F2</c>, <c>P1</c> or another .NET format, or <c>S3</c> for
    /// three significant digits. With no name, it applies to every column that is not a count.
    /// </summary>
    public Table Format(string format, params string[] headers)
    {
        var chosen =
            headers.Length == 0 ? columns.Where(column => !column.HoldsCounts) : headers.SelectMany(FindColumns);
        return Change(chosen, column => column with { Format = format });
    }

    /// <summary>Folds a column of Monte Carlo errors into the column of values, as value ± error.</summary>
    public Table PlusMinus(string values, string errors)
    {
        var valueColumn = FindColumn(values);
        var errorColumn = FindColumn(errors);
        var figures = new object?[valueColumn.Values.Length];
        for (var row = 0; row < figures.Length; row++)
        {
            var value = valueColumn.Show(row).Value ?? double.NaN;
            var error = errorColumn.Show(row).Value ?? double.NaN;
            figures[row] = new Simulated(value, error);
        }

        var withoutErrors = With(columns.Where(column => column != errorColumn));
        return withoutErrors.Change([valueColumn], column => column with { Values = figures, ShowsErrors = true });
    }

    /// <summary>
    /// Shows every simulated value with ± its Monte Carlo error, as the table of a study should. Otherwise each is
    /// rounded to the digits that hold, and the note gives the largest error.
    /// </summary>
    public Table WithErrors() => Change(columns, column => column with { ShowsErrors = true });

    /// <summary>Adds small print under the table.</summary>
    public Table Note(Sentence text) => new(caption, columns, text);

    /// <summary>The unrounded values. Intervals, errors and comparisons take two columns each.</summary>
    public DataFrame ToDataFrame() =>
        new(columns.SelectMany(column => column.SplitComparisons()).SelectMany(column => column.ToFrameColumns()));

    /// <inheritdoc/>
    public string ToHtml() => HtmlTable.Write(Layout);

    /// <inheritdoc/>
    public override string ToString() => TextTable.Write(Layout);

    internal static Table OfColumns(string caption, IEnumerable<Column> columns) => new(caption, columns);

    private IEnumerable<Comparison> LabelledComparisons(Column column)
    {
        var header = string.Join(", ", column.Header);
        foreach (var (row, value) in column.Values.Index())
        {
            if (value is Comparison comparison)
            {
                yield return comparison.Named($"row {RowLabel(row)}, under “{header}”");
            }
        }
    }

    /// <summary>The text and counts that start the row, or else its number.</summary>
    private string RowLabel(int row)
    {
        var keys = columns
            .TakeWhile(column => column.Values[row] is string or int or long)
            .Select(column => column.Show(row).Text)
            .ToArray();
        return keys.Length == 0 ? Shown.Of(row + 1).Text : string.Join(", ", keys);
    }

    private Table With(IEnumerable<Column> changed) => new(caption, changed, note);

    private Table Change(IEnumerable<Column> chosen, Func<Column, Column> change)
    {
        var toChange = chosen.ToHashSet();
        return With(columns.Select(column => toChange.Contains(column) ? change(column) : column));
    }

    private Column FindColumn(string header)
    {
        var found = FindColumns(header);
        if (found.Length > 1)
        {
            throw new ArgumentException(
                $"Several columns are headed \"{header}\". Choose one of {ColumnNames}.",
                nameof(header)
            );
        }

        return found[0];
    }

    /// <summary>The columns with this header, as a whole path or as any part of one. There is at least one.</summary>
    private Column[] FindColumns(string header)
    {
        var found = Array.FindAll(columns, column => column.Name == header || column.Header.Contains(header));
        if (found.Length == 0)
        {
            throw new ArgumentException(
                $"No column is headed \"{header}\". The columns are {ColumnNames}.",
                nameof(header)
            );
        }

        return found;
    }
}
