namespace Overstress.Notebooks;

/// <summary>A box that a reader cannot miss.</summary>
public sealed class Warning : IDisplay
{
    private readonly Sentence text;

    private Warning(Sentence text) => this.text = text;

    /// <summary>A warning with this text.</summary>
    public static Warning Of(Sentence text) => new(text);

    /// <inheritdoc/>
    public string ToHtml() =>
        $"<div class=\"os-warning {Markup.NoMath}\" role=\"note\"><strong>Warning.</strong> {text.InnerHtml}</div>";

    /// <inheritdoc/>
    public override string ToString() => $"Warning. {text}";
}
