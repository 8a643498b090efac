namespace Overstress;

/// <summary>What reading the cells leaves to tell the user.</summary>
internal sealed class Remarks
{
    private readonly List<string> notes = [];
    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<string> Warnings => warnings;

    public void Note(string sentence) => notes.Add(sentence);

    public void Warn(string sentence) => warnings.Add(sentence);
}
