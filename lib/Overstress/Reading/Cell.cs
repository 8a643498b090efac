namespace Overstress;

/// <summary>The text of a cell.</summary>
internal static class Cell
{
    /// <summary>Without the spaces, marks and quotation marks that programs leave around a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [> '"' and < '\u007F', .., > '"' and < '\u007F'] or [> '"' and < '\u007F'] ? text : TrimAny(text);

    /// <summary>The text as a message quotes it: short, on one line, and unable to steer a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text, int longest = 40) =>
        $"'{Printable(text[..Math.Min(text.Length, longest)].ToString())}{(text.Length > longest ? "…" : "")}'";

    public static string Printable(string text) =>
        text.Any(char.IsControl)
            ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character))
            : text;

    private static ReadOnlySpan<char> TrimAny(ReadOnlySpan<char> text)
    {
        text = text.Trim().Trim("\uFEFF\u200B\u001A").Trim();
        return text is ['"', .. var quoted, '"'] ? quoted.Trim() : text;
    }
}
