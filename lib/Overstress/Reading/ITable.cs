namespace Overstress;

/// <summary>One way to see a source as rows of cells: a text file under one separator, one sheet, or a data frame.</summary>
internal interface ITable
{
    /// <summary>How it was read, such as "UTF-8 text, separated by semicolons".</summary>
    string Description { get; }

    /// <summary>Tables with different sheets are different data; those with none are readings of the same text.</summary>
    string? Sheet => null;

    char? Separator => null;

    IRows Open();
}

internal interface IRows : IDisposable
{
    /// <summary>The row's number as a spreadsheet would show it.</summary>
    int Number { get; }

    int Width { get; }

    bool Next();

    /// <summary>The text of a cell, untrimmed; empty beyond the row's end.</summary>
    ReadOnlySpan<char> Text(int column);

    /// <summary>The value of a cell that holds a number and not text, so that no decimal mark is in doubt.</summary>
    double? Value(int column) => null;
}
