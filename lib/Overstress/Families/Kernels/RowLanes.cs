namespace Overstress;

/// <summary>
/// Weighted log times in whole vectors. The lanes may share out the rows of one sample, or hold a sample each.
/// </summary>
/// <param name="logTimes">The log of each row's time.</param>
/// <param name="failed">The units that fail then.</param>
/// <param name="leaving">The units that leave the test then, failed or not.</param>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct RowLanes(Span<double> logTimes, Span<double> failed, Span<double> leaving)
{
    public readonly ReadOnlySpan<Lanes> LogTimes = LaneMath.Vectors(logTimes);
    public readonly ReadOnlySpan<Lanes> Failed = LaneMath.Vectors(failed);
    public readonly ReadOnlySpan<Lanes> Leaving = LaneMath.Vectors(leaving);
}
