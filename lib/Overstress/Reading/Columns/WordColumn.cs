namespace Overstress;

/// <summary>
/// A column of few different values, such as a status or a cause. Like a factor in R, it keeps each value once, as a
/// level, and a code for each row.
/// </summary>
internal sealed class WordColumn(Role role, int column)
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> codeOfText = NewLookup();
    private readonly List<int> codes = [];

    public Role Role => role;

    public int Column => column;

    /// <summary>The different values, ignoring letter case, as first written.</summary>
    public List<Level> Levels { get; } = [];

    /// <summary>The position in <see cref="Levels"/> of the value in a row of data.</summary>
    public int CodeAt(int index) => codes[index];

    public string TextAt(int index) => Levels[codes[index]].Text;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> text, int row)
    {
        if (!codeOfText.TryGetValue(text, out var code))
        {
            code = Levels.Count;
            codeOfText[text] = code;
            Levels.Add(new Level(UserText.Printable(text.ToString()), row));
        }

        codes.Add(code);
    }

    /// <summary>
    /// A dictionary that is searched by the characters of a cell, so that no string is made for a row.
    /// </summary>
    private static Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> NewLookup()
    {
        var dictionary = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        return dictionary.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    public sealed record Level(string Text, int FirstRow);
}
