namespace Overstress;

/// <summary>A column of few different values, such as a status or a cause, each kept once with the row it first appears in.</summary>
internal sealed class WordColumn
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> codes = new Dictionary<string, int>(
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly List<int> rows = [];

    /// <summary>The different values, ignoring letter case, as first written.</summary>
    public List<(string Text, int FirstRow)> Words { get; } = [];

    /// <summary>The position in <see cref="Words"/> of the value in a row of data.</summary>
    public int this[int index] => rows[index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> text, int row)
    {
        if (!codes.TryGetValue(text, out var code))
        {
            codes[text] = code = Words.Count;
            Words.Add((UserText.Printable(text.ToString()), row));
        }

        rows.Add(code);
    }
}
