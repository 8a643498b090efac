namespace Overstress;

/// <summary>A line of text, split at every tab.</summary>
internal sealed class TabbedRow(int number, string[] cells)
{
    public int Number => number;

    public string[] Cells => cells;

    /// <summary>The cells that are not empty, trimmed.</summary>
    public string[] Values { get; } = [.. cells.Where(IsFilled).Select(cell => cell.Trim())];

    public bool IsDecoration =>
        Values.Length == 0 || LineKinds.StartsLikeComment(Values[0]) || LineKinds.IsRule(Values);

    /// <summary>Whether a value stands under no name, if each tab ends a cell.</summary>
    public bool StraysFrom(TabbedRow header) =>
        cells.Index().Any(cell => IsFilled(cell.Item) && !IsFilled(header.Cells.ElementAtOrDefault(cell.Index)));

    public bool RunsBeyond(TabbedRow header) => cells.Skip(header.Cells.Length).Any(IsFilled);

    /// <summary>Where each value starts in an editor that has a tab stop at every so many characters.</summary>
    public List<int> Starts(int tabStop)
    {
        var starts = new List<int>();
        var position = 0;
        foreach (var cell in cells)
        {
            if (IsFilled(cell))
            {
                starts.Add(position);
            }

            position = Word.NextTabStop(position + cell.Length, tabStop);
        }

        return starts;
    }

    private static bool IsFilled(string? cell) => !CellText.Trim(cell).IsEmpty;
}
