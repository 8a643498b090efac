namespace Overstress;

/// <summary>The cell at which a table cannot be read in some layout.</summary>
/// <param name="Index">The row of data.</param>
/// <param name="Column">The column's position.</param>
/// <param name="Problem">What is wrong, as a sentence.</param>
/// <param name="Remedy">What to do if the layout is the right one.</param>
internal sealed record Misfit(int Index, int Column, string Problem, string Remedy);
