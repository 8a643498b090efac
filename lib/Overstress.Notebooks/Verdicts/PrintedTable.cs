using System.Collections;
using Microsoft.VisualBasic.FileIO;

namespace Overstress.Notebooks;

/// <summary>A paper's table, read from a CSV file with one header row. Every cell keeps its printed digits.</summary>
public sealed class PrintedTable : IReadOnlyList<PrintedRow>, IDisplay
{
    private readonly string file;
    private readonly string[] headers;
    private readonly List<PrintedRow> rows = [];

    private PrintedTable(string file, string[] headers) => (this.file, this.headers) = (file, headers);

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
            var table = new PrintedTable(
                Path.GetFileName(path),
                parser.ReadFields() ?? throw new FormatException($"{path} is empty. It needs a header row.")
            );
            while (parser.ReadFields() is { } fields)
            {
                var place = $"{table.file}, row {table.Count + 2}";
                table.rows.Add(
                    fields.Length == table.headers.Length
                        ? new PrintedRow(place, table.headers, fields)
                        : throw new FormatException(
                            $"{place} has {fields.Length} cells, but the header has {table.headers.Length}."
                        )
                );
            }

            return table;
        }
        catch (MalformedLineException error)
        {
            throw new FormatException($"{path}, line {error.LineNumber}: a quotation mark is not closed.", error);
        }
    }

    /// <summary>The one row whose first cells are these keys.</summary>
    public PrintedRow Row(params object[] keys)
    {
        var texts = Array.ConvertAll(keys, key =>
            Convert.ToString(key, System.Globalization.CultureInfo.InvariantCulture)
        );
        var found = rows.FindAll(row => row.Cells.Take(keys.Length).SequenceEqual(texts));
        return found is [var only]
            ? only
            : throw new ArgumentException(
                $"{found.Count} rows of {file} start with {string.Join(", ", texts)}. Give keys that pick one, from the columns {string.Join(", ", headers)}.",
                nameof(keys)
            );
    }

    /// <inheritdoc/>
    public IEnumerator<PrintedRow> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public string ToHtml() => AsTable().ToHtml();

    /// <inheritdoc/>
    public override string ToString() => AsTable().ToString();

    private Table AsTable() => Table.Of(file, headers, rows.Select(row => row.Cells));
}
