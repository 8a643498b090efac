namespace Overstress;

/// <summary>The values a quantity can take. It sets the scale on which intervals are searched for and log-Wald limits formed.</summary>
public enum QuantityRange
{
    /// <summary>Any number.</summary>
    Real,

    /// <summary>Above 0; handled as its logarithm.</summary>
    Positive,

    /// <summary>Between 0 and 1; handled as −log(−log p).</summary>
    Probability,
}

internal static class QuantityRanges
{
    public static double Unconstrain(this QuantityRange range, double value) =>
        range switch
        {
            QuantityRange.Positive => Math.Log(value),
            QuantityRange.Probability => -Math.Log(-Math.Log(value)),
            _ => value,
        };

    public static double Constrain(this QuantityRange range, double unconstrained) =>
        range switch
        {
            QuantityRange.Positive => Math.Exp(unconstrained),
            QuantityRange.Probability => Math.Exp(-Math.Exp(-unconstrained)),
            _ => unconstrained,
        };

    public static double[] Constrain(this QuantityRange range, double[] unconstrained)
    {
        if (range != QuantityRange.Positive)
        {
            return Array.ConvertAll(unconstrained, value => range.Constrain(value));
        }

        double[] values = [.. unconstrained];
        LaneMath.Exp(values, 0);
        return values;
    }

    public static string Describe(this QuantityRange range) =>
        range switch
        {
            QuantityRange.Positive => "finite and above 0",
            QuantityRange.Probability => "between 0 and 1",
            _ => "finite",
        };

    /// <summary>The log of the slope of <see cref="Constrain(QuantityRange, double)"/>.</summary>
    public static double LogSlope(this QuantityRange range, double unconstrained) =>
        range switch
        {
            QuantityRange.Positive => unconstrained,
            QuantityRange.Probability => -unconstrained - Math.Exp(-unconstrained),
            _ => 0,
        };
}
