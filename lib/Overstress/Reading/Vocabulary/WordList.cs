namespace Overstress;

/// <summary>A set of words and phrases, written with bars between them: "time|time to failure|ttf".</summary>
/// <param name="lines">The list, in as many lines as it needs.</param>
internal sealed class WordList(params string[] lines)
{
    private readonly HashSet<string> entries = new(
        string.Join('|', lines).Split('|'),
        StringComparer.OrdinalIgnoreCase
    );

    public IEnumerable<string> Entries => entries;

    /// <summary>Whether the list has a phrase, in any letter case.</summary>
    public bool Contains(string phrase) => entries.Contains(phrase);

    /// <inheritdoc cref="Contains(string)"/>
    public bool Contains(ReadOnlySpan<char> phrase) =>
        entries.GetAlternateLookup<ReadOnlySpan<char>>().Contains(phrase);

    public bool ContainsAny(List<string> words) => words.Exists(Contains);

    public bool ContainsAll(List<string> words) => words.TrueForAll(Contains);
}
