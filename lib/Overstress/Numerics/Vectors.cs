namespace Overstress;

/// <summary>Arithmetic on short vectors, such as a gradient. It works on spans, so it allocates nothing.</summary>
internal static class Vectors
{
    /// <summary>Σ xᵢ yᵢ, over the length of <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var sum = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>result ← x + multiple · y. The result may be either of the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double multiple, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = x[i] + multiple * y[i];
        }
    }

    /// <summary>Σ xᵢ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        foreach (var value in x)
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>max |xᵢ|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxNorm(ReadOnlySpan<double> x)
    {
        var largest = 0.0;
        foreach (var value in x)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    /// <summary>max |xᵢ − yᵢ|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxDistance(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var largest = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(x[i] - y[i]));
        }

        return largest;
    }

    /// <summary>
    /// Replaces the logarithms of some terms by each term's share of their sum, and returns the logarithm of that sum.
    /// The terms may be beyond the range of doubles.
    /// </summary>
    public static double ToShares(Span<double> logTerms)
    {
        var largest = double.NegativeInfinity;
        foreach (var logTerm in logTerms)
        {
            largest = Math.Max(largest, logTerm);
        }

        foreach (ref var term in logTerms)
        {
            term = Math.Exp(term - largest);
        }

        var sum = Sum(logTerms);
        foreach (ref var term in logTerms)
        {
            term /= sum;
        }

        return largest + Math.Log(sum);
    }
}
