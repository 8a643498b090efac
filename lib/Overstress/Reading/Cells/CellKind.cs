namespace Overstress;

/// <summary>What a cell of a workbook is, beyond its text. Every cell of a text file is plain.</summary>
internal enum CellKind
{
    /// <summary>Text, a number, or nothing.</summary>
    Plain,

    /// <summary>A number shown as a percentage. Its text is "60%", and its stored number 0.6.</summary>
    Percentage,

    /// <summary>
    /// An elapsed time. Its text is hours, minutes and seconds, "910:00:00"; it has no stored number.
    /// </summary>
    Duration,

    /// <summary>Its text is "2024-03-01" or "2024-03-01 14:30:00"; it has no stored number.</summary>
    Date,

    /// <summary>An error value. Its text is what Excel shows, such as "#REF!".</summary>
    Error,

    /// <summary>A formula whose value was never saved. Its text is the formula, "=B2*24".</summary>
    UnsavedFormula,

    /// <summary>Covered by a merged cell that begins in a column to the left. Its text is empty.</summary>
    MergedAcross,
}
