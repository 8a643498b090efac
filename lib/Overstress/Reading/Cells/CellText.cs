namespace Overstress;

/// <summary>The text of a cell.</summary>
internal static class CellText
{
    /// <summary>A byte-order mark, a space of no width, and the end-of-file mark of DOS.</summary>
    private const string InvisibleMarks = "\uFEFF\u200B\u001A";

    /// <summary>Without the spaces, marks and quotation marks that programs leave around a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        // Nearly every cell has nothing to trim, and its two ends show that.
        if (!text.IsEmpty && IsNeverTrimmed(text[0]) && IsNeverTrimmed(text[^1]))
        {
            return text;
        }

        return TrimInFull(text);
    }

    /// <summary>The visible ASCII characters that come after the quotation mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNeverTrimmed(char character) => char.IsBetween(character, '#', '~');

    private static ReadOnlySpan<char> TrimInFull(ReadOnlySpan<char> text)
    {
        var bare = text.Trim().Trim(InvisibleMarks).Trim();
        var isQuoted = bare.Length >= 2 && bare[0] == '"' && bare[^1] == '"';
        return isQuoted ? bare[1..^1].Trim() : bare;
    }
}
