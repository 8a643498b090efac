namespace Overstress;

/// <summary>What a row says of a life: it is at least <c>Lower</c> and at most <c>Upper</c>.</summary>
/// <param name="Lower">The last time at which the unit was known to work.</param>
/// <param name="Upper">The time by which it had failed; infinite if it was still running.</param>
/// <param name="Origin">The column that an error in these bounds is reported in.</param>
internal readonly record struct LifeBounds(double Lower, double Upper, Role Origin)
{
    public bool IsSurvivor => Upper == double.PositiveInfinity;

    public bool IsExact => Lower == Upper;

    /// <summary>The last time at which the unit was looked at.</summary>
    public double LastSeen => IsSurvivor ? Lower : Upper;

    public static LifeBounds StillRunningAt(double time, Role origin) => new(time, double.PositiveInfinity, origin);
}
