namespace Overstress;

/// <summary>A row with a label such as "Average", which may summarise the units and be none itself.</summary>
/// <param name="Row">Its number in the file.</param>
/// <param name="Column">Where the label stands.</param>
/// <param name="Label">The label as written.</param>
/// <param name="Summary">How surely the label names a summary.</param>
/// <param name="Time">What stands in the column of times.</param>
/// <param name="UnitsAbove">How many rows of data were read before it.</param>
internal sealed record LabelledRow(int Row, int Column, string Label, Summary Summary, string Time, int UnitsAbove)
{
    /// <summary>Whether the label is in the row above, in the column of times.</summary>
    public bool IsUnderLabel { get; init; }

    /// <summary>Whether the row says "failed" or the like, as a summary does only by an oversight.</summary>
    public bool HasStatus { get; init; }
}
