namespace Overstress;

/// <summary>A quantile that a search holds on to in place of the scale.</summary>
/// <param name="CumulativeHazard">Which quantile it is: −log(1 − p), for the share p failed.</param>
/// <param name="UnitLogTime">Its scaled log time when every shape is 1.</param>
internal readonly record struct Anchor(double CumulativeHazard, double UnitLogTime);
