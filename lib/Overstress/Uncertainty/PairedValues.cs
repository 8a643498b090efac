namespace Overstress;

/// <summary>
/// The difference or ratio of two averages, from pairs of values. The pairs are independent of one another, but the two
/// values of a pair need not be.
/// </summary>
/// <param name="first">The first value of each pair.</param>
/// <param name="second">The second value of each pair.</param>
/// <param name="isRatio">Whether to divide the first average by the second, and not subtract.</param>
internal sealed class PairedValues(double[] first, double[] second, bool isRatio)
{
    /// <summary>A ratio has no bounded 95% interval if its denominator is this few errors from 0 (Fieller).</summary>
    private const double LeastErrorsOfDenominator = 2;

    /// <summary>A mean this many errors from 0 has a known sign.</summary>
    private const double ErrorsForSign = 3;

    /// <summary>Enough to give the error of the medians to about 5% of itself.</summary>
    private const int Resamples = 200;

    /// <summary>
    /// The relative accuracy of a fitted value. Two estimators that are equal in theory differ by less, perhaps always
    /// in one direction, and that must not pass for a finding. So no error is smaller.
    /// </summary>
    private const double Accuracy = 1e-6;

    private int Count => first.Length;

    public Simulated Means() => WithinAccuracy(Means(firstSign: 1, secondSign: 1));

    /// <summary>For values that are 0 or 1. Pairs that all agree do not make the answer certain.</summary>
    public Simulated Shares()
    {
        var shares = Means(firstSign: 1, secondSign: 1);
        if (shares.Error != 0)
        {
            return shares;
        }

        var error = Simulated.ErrorOfUnanimousShare(Count);
        return shares with { Error = isRatio ? error / second.Average() : error };
    }

    /// <summary>
    /// Compares the sizes of the means. Where a sign is in doubt, so is whether the noise that the pairs share cancels
    /// or adds, and the larger error is given.
    /// </summary>
    public Simulated AbsoluteMeans()
    {
        var firstMean = Simulated.MeanOf(first);
        var secondMean = Simulated.MeanOf(second);
        var firstSign = double.CopySign(1, firstMean.Value);
        var secondSign = double.CopySign(1, secondMean.Value);
        var asObserved = WithinAccuracy(Means(firstSign, secondSign));
        if (IsClearOfZero(firstMean, ErrorsForSign) && IsClearOfZero(secondMean, ErrorsForSign))
        {
            return asObserved;
        }

        var withOneSignChanged = ErrorOfMeans(-firstSign, secondSign, asObserved.Value);
        return asObserved with { Error = Math.Max(asObserved.Error, withOneSignChanged) };
    }

    /// <summary>
    /// The error is from a bootstrap of the pairs. The large-sample formula counts only the pairs that straddle the
    /// medians, and closely matched pairs may have none.
    /// </summary>
    public Simulated Medians()
    {
        if (first.Any(double.IsNaN) || second.Any(double.IsNaN))
        {
            return new Simulated(double.NaN, Error: double.NaN);
        }

        var secondMedian = Simulated.Quantile(second, probability: 0.5);
        var value = Contrast(Simulated.Quantile(first, probability: 0.5).Value, secondMedian.Value);
        var hasError = Count > 1 && (!isRatio || IsClearOfZero(secondMedian, LeastErrorsOfDenominator));
        return WithinAccuracy(new Simulated(value, hasError ? BootstrapErrorOfMedians() : double.NaN));
    }

    private static bool IsClearOfZero(Simulated figure, double errors) =>
        Math.Abs(figure.Value) > errors * figure.Error;

    private static int[] RisingOrder(double[] values) =>
        [.. Enumerable.Range(0, values.Length).OrderBy(i => values[i])];

    /// <summary>The median of a resample in which each value is drawn the given number of times.</summary>
    private static double MedianOfResample(double[] values, int[] risingOrder, int[] timesDrawn)
    {
        var position = -1;
        var passed = 0;
        var lowerMiddle = AdvanceTo(rank: (values.Length + 1) / 2);
        var upperMiddle = AdvanceTo(rank: values.Length / 2 + 1);
        return (lowerMiddle + upperMiddle) / 2;

        double AdvanceTo(int rank)
        {
            while (passed < rank)
            {
                position++;
                passed += timesDrawn[risingOrder[position]];
            }

            return values[risingOrder[position]];
        }
    }

    private Simulated WithinAccuracy(Simulated contrast)
    {
        // The median size needs a sort, and cannot matter where even the greatest size does not.
        if (!isRatio && Array.TrueForAll(second, value => Accuracy * Math.Abs(value) < contrast.Error))
        {
            return contrast;
        }

        var size = isRatio ? Math.Abs(contrast.Value) : Simulated.Quantile(second.Select(Math.Abs), 0.5).Value;
        return contrast with { Error = Math.Max(contrast.Error, Accuracy * size) };
    }

    private double Contrast(double ofFirst, double ofSecond) => isRatio ? ofFirst / ofSecond : ofFirst - ofSecond;

    private Simulated Means(double firstSign, double secondSign)
    {
        var firstMean = firstSign * Simulated.MeanOf(first).Value;
        var secondMean = secondSign * Simulated.MeanOf(second).Value;
        var value = Contrast(firstMean, secondMean);
        return new Simulated(value, ErrorOfMeans(firstSign, secondSign, value));
    }

    /// <summary>That of the mean of x − y; for a ratio r, of (x − r·y) / mean(y), by the delta method.</summary>
    private double ErrorOfMeans(double firstSign, double secondSign, double value)
    {
        var weight = isRatio ? value : 1;
        double[] residuals = [.. first.Zip(second, (x, y) => firstSign * x - weight * secondSign * y)];
        var error = Simulated.MeanOf(residuals).Error;
        if (!isRatio)
        {
            return error;
        }

        var denominator = Simulated.MeanOf(second);
        return IsClearOfZero(denominator, LeastErrorsOfDenominator) ? error / Math.Abs(denominator.Value) : double.NaN;
    }

    private double BootstrapErrorOfMedians()
    {
        var firstOrder = RisingOrder(first);
        var secondOrder = RisingOrder(second);

        // A fixed stream, so that the same pairs always give the same error.
        var random = new SeededRandom(seed: 0, RandomStreams.Bootstrap);
        var timesDrawn = new int[Count];
        var contrasts = new double[Resamples];
        for (var resample = 0; resample < Resamples; resample++)
        {
            Array.Clear(timesDrawn);
            for (var draw = 0; draw < Count; draw++)
            {
                timesDrawn[random.Next(Count)]++;
            }

            var firstMedian = MedianOfResample(first, firstOrder, timesDrawn);
            var secondMedian = MedianOfResample(second, secondOrder, timesDrawn);
            contrasts[resample] = Contrast(firstMedian, secondMedian);
        }

        // The standard deviation of the contrasts.
        return Simulated.MeanOf(contrasts).Error * Math.Sqrt(Resamples);
    }
}
