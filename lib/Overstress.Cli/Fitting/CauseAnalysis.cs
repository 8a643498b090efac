namespace Overstress.Cli.Fitting;

/// <summary>The analysis of one cause of failure alone, with the failures of the others counted as survivors.</summary>
internal sealed record CauseAnalysis(string Cause, Analysis Analysis);
