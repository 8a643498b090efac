namespace Overstress;

/// <summary>What one method said of one quantity in one replication. This is all that a study keeps.</summary>
/// <param name="Estimate">NaN if the sample could not be used.</param>
/// <param name="Lower">NaN if the method gives no interval.</param>
/// <param name="Upper">NaN if the method gives no interval.</param>
/// <param name="Status">
/// For a sample that could not be used, why. <see cref="FitStatus.Estimated"/> then means that the method's answer was
/// not a number.
/// </param>
internal readonly record struct Answer(double Estimate, double Lower, double Upper, FitStatus Status)
{
    public bool IsUsable => !double.IsNaN(Estimate);

    public bool HasInterval => !double.IsNaN(Lower);

    public double Length => Upper - Lower;

    /// <summary>The answer for a sample that could not be used.</summary>
    public static Answer None(FitStatus status) => new(double.NaN, double.NaN, double.NaN, status);

    /// <summary>What a method returned. An interval that lacks a limit makes the whole answer unusable.</summary>
    public static Answer Of(double estimate, Interval? interval)
    {
        if (interval is null)
        {
            return new Answer(estimate, Lower: double.NaN, Upper: double.NaN, FitStatus.Estimated);
        }

        var (lower, upper) = interval.Value;
        if (double.IsNaN(lower) || double.IsNaN(upper))
        {
            return None(FitStatus.Estimated);
        }

        return new Answer(estimate, lower, upper, FitStatus.Estimated);
    }
}
