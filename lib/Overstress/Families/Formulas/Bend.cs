namespace Overstress;

/// <summary>Where the hazard of a family turns sharply, on its way to a limit whose lives begin or end there.</summary>
/// <param name="LogTime">The scaled log time of its middle.</param>
/// <param name="Sharpness">One over its width in log time.</param>
internal readonly record struct Bend(double LogTime, double Sharpness);
