namespace Overstress.Cli.Pages;

/// <summary>A whole HTML document, and the text in it that can be searched.</summary>
internal sealed record RenderedPage(string Html, List<Passage> Passages);
