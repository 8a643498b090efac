namespace Overstress;

/// <summary>Walks down a table and shows one row at a time, so that no file is held in memory as text.</summary>
internal interface IRowCursor : IDisposable
{
    /// <summary>The row's number as a spreadsheet would show it.</summary>
    int Number { get; }

    /// <summary>The number of cells in the row.</summary>
    int Width { get; }

    /// <summary>Moves to the next row, and says whether there is one.</summary>
    bool MoveNext();

    /// <summary>The text of a cell, untrimmed; empty beyond the row's end.</summary>
    ReadOnlySpan<char> Text(int column);

    /// <summary>The value of a cell that holds a number and not text, so that no decimal mark is in doubt.</summary>
    double? StoredNumber(int column) => null;

    /// <summary>What a cell is, where its text does not say all.</summary>
    CellKind Kind(int column) => CellKind.Plain;

    /// <summary>
    /// Whether a cell is covered by a merged cell that begins above it. It then has that cell's value.
    /// </summary>
    bool IsMergedDown(int column) => false;
}
