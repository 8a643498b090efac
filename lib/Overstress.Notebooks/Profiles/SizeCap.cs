namespace Overstress.Notebooks;

/// <summary>A profile's limit on one size of a simulation, such as 20 replications under quick.</summary>
internal sealed record SizeCap(string ProfileName, int Most, string Unit);
