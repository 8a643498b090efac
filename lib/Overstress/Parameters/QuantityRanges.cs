namespace Overstress;

/// <summary>Maps each <see cref="QuantityRange"/> to the whole real line, and back.</summary>
internal static class QuantityRanges
{
    /// <summary>From the range to the real line. The map is rising, so limits keep their order.</summary>
    public static double Unconstrain(this QuantityRange range, double value) =>
        range switch
        {
            QuantityRange.Positive => Math.Log(value),
            QuantityRange.Probability => -Math.Log(-Math.Log(value)),
            _ => value,
        };

    /// <summary>From the real line back to the range.</summary>
    public static double Constrain(this QuantityRange range, double unconstrained) =>
        range switch
        {
            QuantityRange.Positive => Math.Exp(unconstrained),
            QuantityRange.Probability => Math.Exp(-Math.Exp(-unconstrained)),
            _ => unconstrained,
        };

    /// <summary>The same for many draws. Positive quantities, the usual case, go a vector at a time.</summary>
    public static double[] Constrain(this QuantityRange range, double[] unconstrained)
    {
        if (range != QuantityRange.Positive)
        {
            return Array.ConvertAll(unconstrained, value => range.Constrain(value));
        }

        double[] values = [.. unconstrained];
        LaneMath.Exp(values, shift: 0);
        return values;
    }

    /// <summary>The range in words, for a message.</summary>
    public static string Describe(this QuantityRange range) =>
        range switch
        {
            QuantityRange.Positive => "finite and above 0",
            QuantityRange.Probability => "between 0 and 1",
            _ => "finite",
        };

    /// <summary>The log Jacobian: the log of the slope of <see cref="Constrain(QuantityRange, double)"/>.</summary>
    public static double LogSlope(this QuantityRange range, double unconstrained) =>
        range switch
        {
            QuantityRange.Positive => unconstrained,
            QuantityRange.Probability => -unconstrained - Math.Exp(-unconstrained),
            _ => 0,
        };
}
