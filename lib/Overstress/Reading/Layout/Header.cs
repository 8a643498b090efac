namespace Overstress;

/// <summary>The row that names the columns of a table, and its place there.</summary>
internal sealed class Header
{
    /// <summary>What messages call the file or data frame.</summary>
    public required string Source { get; init; }

    public required ITable Table { get; init; }

    /// <summary>The header of each column, with the unit from a units row in brackets.</summary>
    public required string[] Cells { get; init; }

    public required int Row { get; init; }

    /// <summary>The row under the header that gives the units, if there is one.</summary>
    public required int? UnitsRow { get; init; }

    /// <summary>The number of title lines above the header, not counting empty ones.</summary>
    public required int LinesAbove { get; init; }

    /// <summary>The error for a cell under this header.</summary>
    /// <param name="row">The row's number as a spreadsheet would show it.</param>
    /// <param name="column">The column's position, from 0.</param>
    /// <param name="problem">What is wrong, and the remedy.</param>
    public InvalidInputException CellError(int row, int column, string problem)
    {
        var place = $"{Source}, row {row}, column {UserText.Quote(Cells[column])}";
        return new InvalidInputException($"{place}: {char.ToLowerInvariant(problem[0])}{problem[1..]}");
    }
}
