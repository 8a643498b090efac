namespace Overstress;

/// <summary>The likelihood with a quantity held at a value: one coordinate, the pivot, is solved for from the others.</summary>
internal sealed class HeldLikelihood(
    Likelihood likelihood,
    ParameterFunction function,
    double target,
    int pivot,
    double[] start
) : IObjective
{
    private readonly int n = start.Length;
    private readonly double[] point = [.. start],
        slopes = new double[start.Length],
        gradient = new double[start.Length];
    private readonly double[] information = new double[start.Length * start.Length],
        curvature = new double[start.Length * start.Length];

    /// <summary>Moves of the pivot still allowed. A sound search needs some dozens; one lost in rounding error would take millions.</summary>
    private int moves = 5000;

    /// <summary>The constrained maximum in all coordinates, and how fast its value changes with the target.</summary>
    public (Ascent End, double Slope) Maximise()
    {
        var end = Newton.Maximise(this, [.. start[..pivot], .. start[(pivot + 1)..]], 1e-10);
        moves = Math.Max(moves, 100);
        var value = Settle(end.Point) ? likelihood.Derivatives(point, gradient, information) : double.NaN;
        return (end with { Point = [.. point], Value = value }, gradient[pivot] / slopes[pivot]);
    }

    public double Derivatives(ReadOnlySpan<double> x, Span<double> heldGradient, Span<double> heldInformation)
    {
        if (!Settle(x))
        {
            return double.NaN;
        }

        // Along the constraint the curvature is that of the Lagrangian.
        var value = likelihood.Derivatives(point, gradient, information);
        Curvature();
        var multiplier = gradient[pivot] / slopes[pivot];
        for (var i = 0; i < n - 1; i++)
        {
            var (a, followA) = (Skip(i), -slopes[Skip(i)] / slopes[pivot]);
            heldGradient[i] = gradient[a] + followA * gradient[pivot];
            for (var j = 0; j < n - 1; j++)
            {
                var (b, followB) = (Skip(j), -slopes[Skip(j)] / slopes[pivot]);
                heldInformation[i * (n - 1) + j] =
                    Entry(a, b)
                    + followA * Entry(pivot, b)
                    + followB * Entry(a, pivot)
                    + followA * followB * Entry(pivot, pivot);
            }
        }

        return value;

        double Entry(int a, int b) =>
            information[a * n + b] + multiplier * (curvature[a * n + b] + curvature[b * n + a]) / 2;
    }

    private int Skip(int index) => index < pivot ? index : index + 1;

    /// <summary>Moves the pivot until the quantity meets its target, and leaves the quantity's gradient in the slopes.</summary>
    private bool Settle(ReadOnlySpan<double> others)
    {
        var lastGood = point[pivot];
        others[..pivot].CopyTo(point);
        others[pivot..].CopyTo(point.AsSpan(pivot + 1));
        var gap = target - likelihood.At(function, point);
        for (var round = 0; round < 60 && double.IsFinite(gap); round++)
        {
            likelihood.Gradient(function, point, slopes);
            var (from, step, next) = (point[pivot], gap / slopes[pivot], double.NaN);
            if (Math.Abs(gap) < 1e-9 * (1 + Math.Abs(target)) && double.IsFinite(step))
            {
                point[pivot] += step;
                return true;
            }

            for (var cut = 0; cut < 30 && !(Math.Abs(next) < Math.Abs(gap)) && moves-- > 0; cut++, step /= 3)
            {
                point[pivot] = from + step;
                next = target - likelihood.At(function, point);
            }

            gap = Math.Abs(next) < Math.Abs(gap) ? next : double.NaN;
        }

        point[pivot] = lastGood;
        return false;
    }

    private void Curvature()
    {
        const double Step = 1e-3;
        Span<double> behind = stackalloc double[n];
        for (var i = 0; i < n; i++)
        {
            var from = point[i];
            var row = curvature.AsSpan(i * n, n);
            point[i] = from + Step;
            likelihood.Gradient(function, point, row);
            point[i] = from - Step;
            likelihood.Gradient(function, point, behind);
            point[i] = from;
            for (var j = 0; j < n; j++)
            {
                row[j] = (row[j] - behind[j]) / (2 * Step);
            }
        }
    }
}
