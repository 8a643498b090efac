namespace Overstress.Notebooks;

/// <summary>A labelled place on an axis, in the units of the data.</summary>
internal readonly record struct Tick(double At, string Label);
