namespace Overstress;

/// <summary>A life or a reliability, which is found from the cumulative hazard H at one stress.</summary>
/// <param name="Stress">Null for the stress in use.</param>
/// <param name="Time">For a reliability, −log H at this time. Null for a life, the log time at which H has a value.</param>
internal sealed record LifeQuestion(Stress? Stress, double? Time);
