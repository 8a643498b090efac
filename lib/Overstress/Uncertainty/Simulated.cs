namespace Overstress;

/// <summary>A simulated figure.</summary>
/// <param name="Value">The figure; NaN if no sample could be used.</param>
/// <param name="Error">Its Monte Carlo standard error.</param>
public readonly record struct Simulated(double Value, double Error)
{
    /// <summary>The mean of independent values.</summary>
    public static Simulated Mean(IEnumerable<double> values) => MeanOf([.. values]);

    /// <summary>The quantile of independent values at a probability: 0.5 for the median.</summary>
    public static Simulated Quantile(IEnumerable<double> values, double probability) =>
        QuantileOf([.. values.Order()], probability);

    /// <summary>The share of independent trials that succeeded.</summary>
    public static Simulated Share(int successes, int trials) =>
        new((double)successes / trials, Math.Sqrt((double)successes * (trials - successes) / trials) / trials);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Value:G5} ± {Error:G2}");

    internal static Simulated MeanOf(ReadOnlySpan<double> values)
    {
        double sum = 0,
            squares = 0;
        foreach (var value in values)
        {
            sum += value;
        }

        var mean = sum / values.Length;
        foreach (var value in values)
        {
            squares += (value - mean) * (value - mean);
        }

        return new(mean, values.Length > 1 ? Math.Sqrt(squares / values.Length / (values.Length - 1)) : double.NaN);
    }

    /// <summary>
    /// The (n + 1)p-th smallest value (Davison and Hinkley 1997). Its error comes from the order statistics that bracket the
    /// true quantile, so no density is needed. Correlated draws pass their effective number.
    /// </summary>
    internal static Simulated QuantileOf(ReadOnlySpan<double> sorted, double probability, double? effectiveCount = null)
    {
        if (sorted.Length < 2)
        {
            return new(sorted.IsEmpty ? double.NaN : sorted[0], double.NaN);
        }

        var spread = Math.Sqrt(probability * (1 - probability) / (effectiveCount ?? sorted.Length));
        var edge = 1.0 / (sorted.Length + 1);
        var (from, to) = (Math.Max(probability - 2 * spread, edge), Math.Min(probability + 2 * spread, 1 - edge));
        return new(
            At(sorted, probability),
            to > from ? spread * (At(sorted, to) - At(sorted, from)) / (to - from) : double.NaN
        );

        static double At(ReadOnlySpan<double> sorted, double probability)
        {
            var position = Math.Clamp((sorted.Length + 1) * probability - 1, 0, sorted.Length - 1);
            var (below, share) = ((int)position, position - (int)position);

            // A chain repeats its draws. Rounding between two equal ones would decide whether they lie below the quantile.
            return share == 0 || sorted[below] == sorted[below + 1]
                ? sorted[below]
                : (1 - share) * sorted[below] + share * sorted[below + 1];
        }
    }
}
