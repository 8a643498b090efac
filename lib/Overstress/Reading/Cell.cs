namespace Overstress;

/// <summary>The text of a cell.</summary>
internal static class Cell
{
    /// <summary>Without the spaces, marks and quotation marks that programs leave around a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [> '"' and < '\u007F', .., > '"' and < '\u007F'] or [> '"' and < '\u007F'] ? text : TrimAny(text);

    private static ReadOnlySpan<char> TrimAny(ReadOnlySpan<char> text)
    {
        text = text.Trim().Trim("\uFEFF\u200B\u001A").Trim();
        return text is ['"', .. var quoted, '"'] ? quoted.Trim() : text;
    }
}
