namespace Overstress;

/// <summary>What a group is expected to give with one allotment.</summary>
/// <param name="Information">Its information, as a <see cref="Criterion"/> holds it, once multiplied.</param>
/// <param name="Multiple">
/// The factor on the information, so that proportional groups can share that of one unit.
/// </param>
/// <param name="Failures">Its expected failures.</param>
/// <param name="Duration">Its expected duration; 0 if no limit needs it.</param>
/// <param name="Cost">Its expected cost; 0 if there is no budget.</param>
internal readonly record struct Yield(
    double[] Information,
    double Multiple,
    double Failures,
    double Duration,
    double Cost
)
{
    public static Yield Nothing { get; } = new([], Multiple: 0, Failures: 0, Duration: 0, Cost: 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> sum)
    {
        for (var i = 0; i < Information.Length; i++)
        {
            sum[i] += Multiple * Information[i];
        }
    }
}
