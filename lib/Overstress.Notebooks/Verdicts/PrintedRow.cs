namespace Overstress.Notebooks;

/// <summary>A row of a <see cref="PrintedTable"/>.</summary>
public sealed class PrintedRow
{
    private readonly string place;
    private readonly string[] headers;

    internal PrintedRow(string place, string[] headers, string[] cells) =>
        (this.place, this.headers, Cells) = (place, headers, cells);

    internal string[] Cells { get; }

    /// <summary>The number in a column.</summary>
    public Printed this[string column]
    {
        get
        {
            try
            {
                return Printed.Parse(Text(column));
            }
            catch (FormatException error)
            {
                throw new FormatException($"{place}, column {column}: {error.Message}", error);
            }
        }
    }

    /// <summary>The text in a column.</summary>
    public string Text(string column) =>
        Array.IndexOf(headers, column) is >= 0 and var index
            ? Cells[index]
            : throw new ArgumentException(
                $"{place} has no column \"{column}\". The columns are {string.Join(", ", headers)}.",
                nameof(column)
            );
}
