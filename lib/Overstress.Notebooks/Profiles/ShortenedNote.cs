namespace Overstress.Notebooks;

/// <summary>Stands above the outputs of a cell that rests on a simulation which a profile cut short.</summary>
/// <param name="caps">The caps that applied. There is at least one.</param>
internal sealed class ShortenedNote(IReadOnlyCollection<SizeCap> caps) : IDisplay
{
    /// <summary>The CSS class by which the commands know the note.</summary>
    public const string Class = "os-shortened";

    private string ProfileName => caps.First().ProfileName;

    public string ToHtml() =>
        $"<p class=\"{Class} {Markup.NoMath}\" data-profile=\"{Markup.Escape(ProfileName)}\">{Words().InnerHtml}</p>";

    public override string ToString() => Words().ToString();

    private Sentence Words()
    {
        var sizes = caps.OrderBy(cap => cap.Unit, StringComparer.Ordinal).Select(cap => $"{cap.Most} {cap.Unit}");
        var listed = string.Join(", ", sizes);
        return Sentence.Of(
            $"**Shortened.** These results rest on a simulation that the {ProfileName} profile cut short "
                + $"(at most {listed}). The text describes the full size, so they may disagree with it."
        );
    }
}
