namespace Overstress.Notebooks;

/// <summary>A row of a <see cref="PrintedTable"/>.</summary>
public sealed class PrintedRow
{
    /// <summary>The file and row, for messages.</summary>
    private readonly string place;
    private readonly string[] headers;

    internal PrintedRow(string place, string[] headers, string[] cells)
    {
        this.place = place;
        this.headers = headers;
        Cells = cells;
    }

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
    public string Text(string column)
    {
        var index = Array.IndexOf(headers, column);
        if (index < 0)
        {
            throw new ArgumentException(
                $"{place} has no column \"{column}\". The columns are {string.Join(", ", headers)}.",
                nameof(column)
            );
        }

        return Cells[index];
    }
}
