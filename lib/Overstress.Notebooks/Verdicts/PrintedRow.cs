namespace Overstress.Notebooks;

/// <summary>A row of a <see cref="PrintedTable"/>.</summary>
public sealed class PrintedRow
{
    internal PrintedRow(string place, string[] headers, string[] cells)
    {
        Place = place;
        Headers = headers;
        Cells = cells;
    }

    /// <summary>The file and row, for messages.</summary>
    internal string Place { get; }

    internal string[] Headers { get; }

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
                throw new FormatException($"{Place}, column {column}: {error.Message}", error);
            }
        }
    }

    /// <summary>The text in a column.</summary>
    public string Text(string column)
    {
        var index = Array.IndexOf(Headers, column);
        if (index < 0)
        {
            throw new ArgumentException(
                $"{Place} has no column \"{column}\". The columns are {string.Join(", ", Headers)}.",
                nameof(column)
            );
        }

        return Cells[index];
    }
}
