namespace Overstress;

/// <summary>Says why a cell of a workbook has no value, and how to give it one.</summary>
internal static class LostValue
{
    public static string Explain(CellKind kind, ReadOnlySpan<char> text) =>
        kind switch
        {
            CellKind.Error => $"the cell holds the error {UserText.Quote(text)}. Mend its formula, or type the value.",
            CellKind.UnsavedFormula => $"the formula {UserText.Quote(text)} has no saved value. "
                + "Open the workbook in Excel or LibreOffice and save it, or type the value.",
            CellKind.MergedAcross => "the cell is merged with the one to its left, so it has no value of its own. "
                + "Unmerge them, and give each its value.",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
