namespace Overstress;

/// <summary>The first column that R and pandas add to a table.</summary>
internal static class RowNames
{
    /// <summary>Whether the cells run 1, 2, 3 or 0, 1, 2.</summary>
    public static bool AreRowNumbers(List<string> cells)
    {
        var first = cells is ["0", ..] ? 0 : 1;
        return cells.Count > 1 && cells.Index().All(cell => cell.Item == Invariant($"{first + cell.Index}"));
    }
}
