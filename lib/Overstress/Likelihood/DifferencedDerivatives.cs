namespace Overstress;

/// <summary>
/// The gradient and information of some terms of a likelihood by central differences, where no formula holds.
/// </summary>
internal static class DifferencedDerivatives
{
    /// <summary>Balances the error of the formulas, h², against that of the values, 1e-12 / h².</summary>
    private const double Step = 1e-4;

    /// <summary>Adds them to those of the other terms, and returns the value of these.</summary>
    public static double Add(
        Func<ReadOnlySpan<double>, double> terms,
        ReadOnlySpan<double> x,
        Span<double> gradient,
        Span<double> information
    )
    {
        var n = x.Length;
        var value = terms(x);
        if (!double.IsFinite(value))
        {
            return value;
        }

        // The second difference along a direction d is h² dᵀ I d, and along eᵢ + eⱼ that is h² (Iᵢᵢ + 2 Iᵢⱼ + Iⱼⱼ).
        Span<double> direction = stackalloc double[n];
        Span<double> diagonal = stackalloc double[n];
        for (var i = 0; i < n; i++)
        {
            for (var j = i; j >= 0; j--)
            {
                direction.Clear();
                direction[i] = 1;
                direction[j] = 1;
                var ahead = ValueAlong(terms, x, direction, Step);
                var behind = ValueAlong(terms, x, direction, -Step);
                var curvature = (2 * value - ahead - behind) / (Step * Step);
                if (j == i)
                {
                    gradient[i] += (ahead - behind) / (2 * Step);
                    diagonal[i] = curvature;
                    information[i * n + i] += curvature;
                    continue;
                }

                var mixed = (curvature - diagonal[i] - diagonal[j]) / 2;
                information[i * n + j] += mixed;
                information[j * n + i] += mixed;
            }
        }

        return value;
    }

    private static double ValueAlong(
        Func<ReadOnlySpan<double>, double> terms,
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> direction,
        double distance
    )
    {
        Span<double> moved = stackalloc double[x.Length];
        Vectors.AddMultiple(x, direction, distance, moved);
        return terms(moved);
    }
}
