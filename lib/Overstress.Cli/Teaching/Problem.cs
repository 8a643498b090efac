namespace Overstress.Cli.Teaching;

/// <summary>Something that went wrong with a submission.</summary>
/// <param name="Text">What and where, on one line.</param>
/// <param name="Cell">The number of the cell that failed, or null if the fault is with the whole file.</param>
internal sealed record Problem(string Text, int? Cell = null);
