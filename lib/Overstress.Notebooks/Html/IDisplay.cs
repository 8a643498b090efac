namespace Overstress.Notebooks;

/// <summary>Something a cell can end with. <see cref="object.ToString"/> gives its plain text.</summary>
public interface IDisplay
{
    /// <summary>An HTML fragment that is the same on every run, with all text escaped.</summary>
    string ToHtml();
}
