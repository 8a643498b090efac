namespace Overstress;

/// <summary>What one method said of one quantity in one replication. This is all that a study keeps.</summary>
/// <param name="Estimate">NaN if the sample could not be used.</param>
/// <param name="Lower">NaN if the method gives no interval.</param>
/// <param name="Upper">NaN if the method gives no interval.</param>
/// <param name="Status">For a sample that could not be used, why.</param>
internal readonly record struct Answer(double Estimate, double Lower, double Upper, FitStatus Status)
{
    public bool IsUsable => !double.IsNaN(Estimate);

    public static Answer None(FitStatus status) => new(double.NaN, double.NaN, double.NaN, status);

    public static Answer Of((double Estimate, Interval? Interval) result) =>
        result.Interval is { Lower: double.NaN } or { Upper: double.NaN }
            ? None(FitStatus.Estimated)
            : new(
                result.Estimate,
                result.Interval?.Lower ?? double.NaN,
                result.Interval?.Upper ?? double.NaN,
                FitStatus.Estimated
            );
}
