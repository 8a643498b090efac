namespace Overstress;

/// <summary>
/// A quantity as a function of a likelihood's coordinates. It is differentiated numerically, unless it can be taken
/// cause by cause.
/// </summary>
internal sealed class QuantityObjective(Func<ReadOnlySpan<double>, double> quantity, JointQuantity? byCause = null)
    : IObjective
{
    /// <summary>This leaves about eight digits in the gradient, and six in the Hessian.</summary>
    private const double Step = 1e-4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        if (byCause is not null && byCause.TryDerivatives(x, out var value, gradient, information))
        {
            return value;
        }

        var n = x.Length;
        var centre = At(x);
        Span<double> secondDifferences = stackalloc double[n];
        for (var i = 0; i < n; i++)
        {
            var ahead = AtMoved(x, Step, i);
            var behind = AtMoved(x, -Step, i);
            gradient[i] = (ahead - behind) / (2 * Step);
            secondDifferences[i] = ahead + behind - 2 * centre;
            information[i * n + i] = -secondDifferences[i] / (Step * Step);

            // Along the diagonal of two coordinates the second difference is h² (qᵢᵢ + 2 qᵢⱼ + qⱼⱼ).
            for (var j = 0; j < i; j++)
            {
                var diagonal = AtMoved(x, Step, i, j) + AtMoved(x, -Step, i, j) - 2 * centre;
                var mixed = (diagonal - secondDifferences[i] - secondDifferences[j]) / (2 * Step * Step);
                information[i * n + j] = -mixed;
                information[j * n + i] = -mixed;
            }
        }

        return centre;
    }

    public double At(ReadOnlySpan<double> x) => quantity(x);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AtMoved(ReadOnlySpan<double> x, double step, params ReadOnlySpan<int> coordinates)
    {
        Span<double> moved = stackalloc double[x.Length];
        x.CopyTo(moved);
        foreach (var coordinate in coordinates)
        {
            moved[coordinate] += step;
        }

        return At(moved);
    }
}

/// <summary>One coordinate, times +1 or −1.</summary>
internal sealed class CoordinateObjective(int coordinate, int sign) : IObjective
{
    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        gradient.Clear();
        information.Clear();
        gradient[coordinate] = sign;
        return sign * x[coordinate];
    }
}
