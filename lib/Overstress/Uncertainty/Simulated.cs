namespace Overstress;

/// <summary>A simulated figure.</summary>
/// <param name="Value">The figure; NaN if no sample could be used.</param>
/// <param name="Error">Its Monte Carlo standard error.</param>
public readonly record struct Simulated(double Value, double Error)
{
    /// <summary>Standard errors on each side of a probability: enough to bracket it 19 times in 20.</summary>
    private const double BracketErrors = 2;

    /// <summary>The mean of independent values.</summary>
    public static Simulated Mean(IEnumerable<double> values) => MeanOf([.. values]);

    /// <summary>The quantile of independent values at a probability: 0.5 for the median.</summary>
    public static Simulated Quantile(IEnumerable<double> values, double probability) =>
        QuantileOf(Sorting.Sorted([.. values]), probability);

    /// <summary>
    /// The share of independent trials that succeeded. If all did, or none, its error is 1 / (trials + 1), and not 0.
    /// </summary>
    public static Simulated Share(int successes, int trials)
    {
        var share = (double)successes / trials;
        if (share is 0 or 1)
        {
            return new Simulated(share, ErrorOfUnanimousShare(trials));
        }

        // The count of successes has the binomial variance np(1 − p).
        var varianceOfCount = (double)successes * (trials - successes) / trials;
        return new Simulated(share, Math.Sqrt(varianceOfCount) / trials);
    }

    /// <summary>The figure less an exact number. Its error stays.</summary>
    public static Simulated operator -(Simulated figure, double exact) => new(figure.Value - exact, figure.Error);

    /// <summary>The figure and its error, times an exact number.</summary>
    public static Simulated operator *(Simulated figure, double exact) =>
        new(figure.Value * exact, figure.Error * Math.Abs(exact));

    /// <summary>The figure and its error, over an exact number.</summary>
    public static Simulated operator /(Simulated figure, double exact) =>
        new(figure.Value / exact, figure.Error / Math.Abs(exact));

    /// <summary>The size of the figure. It keeps the error, which is too large within a few errors of zero.</summary>
    public Simulated Abs() => new(Math.Abs(Value), Error);

    /// <summary>The square root, with its error by the delta method.</summary>
    public Simulated Sqrt() => new(Math.Sqrt(Value), Error / (2 * Math.Sqrt(Value)));

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Value:G5} ± {Error:G2}");

    /// <summary>
    /// For a share of 0 or 1: the length of Wilson's interval of one standard error.
    /// </summary>
    internal static double ErrorOfUnanimousShare(int trials) => 1 / (trials + 1.0);

    /// <summary>The mean of values that are 0 or 1, whose error is never 0.</summary>
    internal static Simulated ShareOf(ReadOnlySpan<double> indicators)
    {
        var share = MeanOf(indicators);
        return share.Error == 0 ? share with { Error = ErrorOfUnanimousShare(indicators.Length) } : share;
    }

    /// <summary>The mean, with the error √(Σ(x − mean)² / (n(n − 1))).</summary>
    internal static Simulated MeanOf(ReadOnlySpan<double> values)
    {
        var count = values.Length;
        var mean = Vectors.Sum(values) / count;
        if (count < 2)
        {
            return new Simulated(mean, Error: double.NaN);
        }

        var sumOfSquares = 0.0;
        foreach (var value in values)
        {
            var deviation = value - mean;
            sumOfSquares += deviation * deviation;
        }

        return new Simulated(mean, Math.Sqrt(sumOfSquares / count / (count - 1)));
    }

    /// <summary>
    /// The (n + 1)p-th smallest value (Davison and Hinkley 1997). Correlated draws pass their effective number.
    /// </summary>
    internal static Simulated QuantileOf(ReadOnlySpan<double> sorted, double probability, double? effectiveCount = null)
    {
        if (sorted.Length < 2)
        {
            var onlyValue = sorted.IsEmpty ? double.NaN : sorted[0];
            return new Simulated(onlyValue, Error: double.NaN);
        }

        var quantile = Interpolate(sorted, probability);
        var error = QuantileError(sorted, probability, effectiveCount ?? sorted.Length);
        return new Simulated(quantile, error);
    }

    /// <summary>
    /// √(p(1 − p) / n) times the slope of the quantile function. The slope comes from the order statistics that bracket
    /// the true quantile, so no density is needed.
    /// </summary>
    private static double QuantileError(ReadOnlySpan<double> sorted, double probability, double effectiveCount)
    {
        var probabilityError = Math.Sqrt(probability * (1 - probability) / effectiveCount);
        var probabilityOfSmallest = 1.0 / (sorted.Length + 1);
        var from = Math.Max(probability - BracketErrors * probabilityError, probabilityOfSmallest);
        var to = Math.Min(probability + BracketErrors * probabilityError, 1 - probabilityOfSmallest);
        var hasBracket = to > from;
        if (!hasBracket)
        {
            return double.NaN;
        }

        var rise = Interpolate(sorted, to) - Interpolate(sorted, from);
        return probabilityError * rise / (to - from);
    }

    /// <summary>The value at rank (n + 1)p, on a line between its neighbours: R's quantile of type 6.</summary>
    private static double Interpolate(ReadOnlySpan<double> sorted, double probability)
    {
        var position = Math.Clamp((sorted.Length + 1) * probability - 1, 0, sorted.Length - 1);
        var below = (int)position;
        var fraction = position - below;

        // A chain repeats its draws. Rounding between two equal ones would decide whether they lie below the quantile.
        if (fraction == 0 || sorted[below] == sorted[below + 1])
        {
            return sorted[below];
        }

        return (1 - fraction) * sorted[below] + fraction * sorted[below + 1];
    }
}
