namespace Overstress.Cli.Pages;

/// <summary>What a whole site is made from, beyond the notebooks that are being written.</summary>
/// <param name="Notebooks">Every notebook that the index may list.</param>
/// <param name="Workspace">The folder that holds the manual in <c>docs/</c>, or null.</param>
internal sealed record SiteSources(IReadOnlyList<string> Notebooks, string? Workspace);
