namespace Overstress.Cli.Pages;

/// <summary>What a page says of itself above the notebook, such as whose submission it is and how it scored.</summary>
/// <param name="Title">Plain text, for the masthead and the browser's tab.</param>
/// <param name="Html">Shown in a box above the first cell.</param>
internal sealed record PageHeading(string Title, string Html);
