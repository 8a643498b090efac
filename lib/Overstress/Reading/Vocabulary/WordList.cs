namespace Overstress;

/// <summary>A set of words and phrases, written with bars between them: "time|time to failure|ttf".</summary>
/// <param name="lines">The list, in as many lines as it needs.</param>
internal sealed class WordList(params string[] lines)
{
    private readonly string entries = $"|{string.Join('|', lines)}|";

    public bool Contains(string phrase) => entries.Contains($"|{phrase}|", StringComparison.Ordinal);
}
