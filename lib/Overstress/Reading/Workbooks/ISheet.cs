namespace Overstress;

/// <summary>One sheet as it is stored, whatever the format of the workbook.</summary>
internal interface ISheet
{
    string Name { get; }

    bool IsHidden { get; }

    /// <summary>Whether an error value can be told from an empty cell.</summary>
    bool ShowsErrors => true;

    /// <summary>The merged cells. Complete once <see cref="Rows"/> has been walked to its end.</summary>
    IReadOnlyList<MergedRange> Merges { get; }

    /// <summary>The rows that hold anything, from the top down.</summary>
    IEnumerable<SheetRow> Rows();
}

/// <summary>A row, numbered as Excel shows it, with those of its cells that are not empty.</summary>
internal sealed record SheetRow(int Number, bool IsHidden, List<(int Column, SheetCell Cell)> Cells);

/// <summary>Cells that are shown as one. Rows count from 1 and columns from 0, and both ends belong to it.</summary>
internal readonly record struct MergedRange(int Top, int Left, int Bottom, int Right);
