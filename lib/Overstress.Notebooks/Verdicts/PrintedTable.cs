using System.Collections;
using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Overstress.Notebooks;

/// <summary>A paper's table, read from a CSV file with one header row. Every cell keeps its printed digits.</summary>
public sealed class PrintedTable : IReadOnlyList<PrintedRow>, IDisplay
{
    /// <summary>Messages number the rows as a spreadsheet does, with the header as row 1.</summary>
    private const int FirstRowNumber = 2;

    private readonly string file;
    private readonly string[] headers;
    private readonly List<PrintedRow> rows = [];

    private PrintedTable(string file, string[] headers)
    {
        this.file = file;
        this.headers = headers;
    }

    /// <inheritdoc/>
    public int Count => rows.Count;

    /// <inheritdoc/>
    public PrintedRow this[int index] => rows[index];

    /// <summary>Reads the file.</summary>
    /// <exception cref="FormatException">The file is empty, or a row does not match the header.</exception>
    public static PrintedTable Read(string path)
    {
        using var parser = new TextFieldParser(new StringReader(File.ReadAllText(path))) { Delimiters = [","] };
        try
        {
            var headers = parser.ReadFields() ?? throw new FormatException($"{path} is empty. It needs a header row.");
            var table = new PrintedTable(Path.GetFileName(path), headers);
            while (parser.ReadFields() is { } cells)
            {
                table.AddRow(cells);
            }

            return table;
        }
        catch (MalformedLineException error)
        {
            throw new FormatException($"{path}, line {error.LineNumber}: a quotation mark is not closed.", error);
        }
    }

    /// <summary>The rows of both tables. Where one of them lacks a column, its rows are blank there.</summary>
    public static PrintedTable operator +(PrintedTable first, PrintedTable second)
    {
        var both = new PrintedTable($"{first.file} and {second.file}", [.. first.headers.Union(second.headers)]);
        foreach (var row in first.Concat(second))
        {
            var cells = Array.ConvertAll(both.headers, header => row.Headers.Contains(header) ? row.Text(header) : "");
            both.rows.Add(new PrintedRow(row.Place, both.headers, cells));
        }

        return both;
    }

    /// <summary>The same table with one more column, for what the paper says in its caption.</summary>
    public PrintedTable With(string column, object value)
    {
        if (headers.Contains(column))
        {
            throw new ArgumentException($"{file} already has a column \"{column}\".", nameof(column));
        }

        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        var wider = new PrintedTable(file, [.. headers, column]);
        wider.rows.AddRange(rows.Select(row => new PrintedRow(row.Place, wider.headers, [.. row.Cells, text])));
        return wider;
    }

    /// <summary>The one row whose first cells are these keys.</summary>
    public PrintedRow Row(params object[] keys)
    {
        var texts = Array.ConvertAll(keys, key => Convert.ToString(key, CultureInfo.InvariantCulture));
        var found = rows.FindAll(row => row.Cells.Take(keys.Length).SequenceEqual(texts));
        if (found.Count != 1)
        {
            throw new ArgumentException(
                $"{found.Count} rows of {file} start with {string.Join(", ", texts)}. "
                    + $"Give keys that pick one, from the columns {string.Join(", ", headers)}.",
                nameof(keys)
            );
        }

        return found[0];
    }

    /// <inheritdoc/>
    public IEnumerator<PrintedRow> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public string ToHtml() => AsTable().ToHtml();

    /// <inheritdoc/>
    public override string ToString() => AsTable().ToString();

    private void AddRow(string[] cells)
    {
        var place = $"{file}, row {FirstRowNumber + rows.Count}";
        if (cells.Length != headers.Length)
        {
            throw new FormatException($"{place} has {cells.Length} cells, but the header has {headers.Length}.");
        }

        rows.Add(new PrintedRow(place, headers, cells));
    }

    internal Table AsTable() => Table.Of(file, headers, rows.Select(row => row.Cells));
}
