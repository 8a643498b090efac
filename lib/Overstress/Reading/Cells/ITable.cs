namespace Overstress;

/// <summary>
/// One way to see a source as rows of cells: a text file under one separator, one sheet, or a data frame.
/// </summary>
internal interface ITable
{
    /// <summary>How it was read, such as "UTF-8 text, separated by semicolons".</summary>
    string Description { get; }

    /// <summary>
    /// Tables with different sheets are different data; those with none are readings of the same text.
    /// </summary>
    string? Sheet => null;

    /// <summary>The character between the cells of a text file; null if there is none, or only spaces.</summary>
    char? Separator => null;

    /// <summary>What the user should know of how the cells were found. Complete once every row has been read.</summary>
    IReadOnlyList<string> Notes => [];

    /// <summary>What the user should check, such as hidden rows. Complete once every row has been read.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>Starts again before the first row. Only one cursor may be open at a time.</summary>
    IRowCursor Open();
}
