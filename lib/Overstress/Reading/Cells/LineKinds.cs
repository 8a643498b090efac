using System.Buffers;

namespace Overstress;

/// <summary>Tells the lines that only decorate a table from those that hold something.</summary>
internal static class LineKinds
{
    /// <summary>Fewer strokes than this could stand for a missing value.</summary>
    private const int ShortestRule = 3;

    private static readonly SearchValues<char> RuleParts = SearchValues.Create(
        "-=_+|:~` \t–—─━═│┃║┌┬┐├┼┤└┴┘╒╤╕╞╪╡╘╧╛╔╦╗╠╬╣╚╩╝┏┳┓┡╇┩"
    );

    /// <summary>Whether trimmed text has nothing but the characters with which lines are ruled.</summary>
    public static bool CouldBeInRule(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(RuleParts);

    /// <summary>Whether trimmed text is a ruled line, such as -----, +---+---+ or Markdown's :-- and ```.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsRule(ReadOnlySpan<char> text) => text.Length >= ShortestRule && CouldBeInRule(text);

    /// <summary>Whether the trimmed cells of a row together are a ruled line.</summary>
    public static bool IsRule(string[] cells) =>
        Array.Exists(cells, cell => IsRule(cell)) && Array.TrueForAll(cells, cell => CouldBeInRule(cell));

    /// <summary>A spreadsheet's #N/A and a unit called #12 also start with that sign, and are data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsLikeComment(ReadOnlySpan<char> text) =>
        text.StartsWith('#') && (text.Length == 1 || text[1] is ' ' or '#');

    /// <summary>Whether a cell starts as a number does. A unit, or the rest of a date, may follow.</summary>
    public static bool StartsLikeNumber(ReadOnlySpan<char> text)
    {
        var bare = text.TrimStart("<>+-−., ");
        return !bare.IsEmpty && char.IsAsciiDigit(bare[0]);
    }
}
