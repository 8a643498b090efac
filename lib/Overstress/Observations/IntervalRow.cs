namespace Overstress;

/// <summary>Units that failed between two times.</summary>
/// <param name="LogLower">The log of the earlier time; −∞ for left censoring.</param>
/// <param name="LogUpper">The log of the later time.</param>
/// <param name="LogWidth">log(upper − lower), whose digits the two logs would lose for a narrow interval.</param>
/// <param name="Count">The number of units.</param>
/// <param name="Cause">The cause of failure, where known.</param>
internal readonly record struct IntervalRow(
    double LogLower,
    double LogUpper,
    double LogWidth,
    double Count,
    string? Cause
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IntervalRow Between(double lower, double upper, double count, string? cause) =>
        new(Math.Log(lower), Math.Log(upper), LogWidth: Math.Log(upper - lower), count, cause);
}
