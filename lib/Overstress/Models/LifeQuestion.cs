namespace Overstress;

/// <summary>A life or a reliability, which is found from the cumulative hazard H at one stress.</summary>
/// <param name="Stress">Null for the stress in use.</param>
/// <param name="Time">That of a reliability; null for a life.</param>
internal sealed record LifeQuestion(Stress? Stress, double? Time)
{
    /// <summary>That at which a life ends; null for a reliability.</summary>
    public double? CumulativeHazard { get; init; }
}
