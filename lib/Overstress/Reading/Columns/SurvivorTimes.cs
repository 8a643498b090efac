namespace Overstress;

/// <summary>A second column of times, which gives those of the units that did not fail.</summary>
/// <param name="Column">Its position.</param>
/// <param name="IsList">
/// Whether each of its values is a unit of its own. If not, a value counts only in a row with no time of failure.
/// </param>
internal sealed record SurvivorTimes(int Column, bool IsList);
