namespace Overstress;

/// <summary>Adds up a gradient and a Hessian in all coordinates from terms that each know only z and the shapes.</summary>
/// <param name="gradient">Cleared by the caller.</param>
/// <param name="hessian">Row-major and cleared by the caller; only the lower triangle is written.</param>
/// <param name="width">The number of coordinates before the shapes.</param>
internal readonly ref struct ChainRule(Span<double> gradient, Span<double> hessian, int width)
{
    private readonly Span<double> gradient = gradient,
        hessian = hessian;

    /// <summary>False when only the value is wanted.</summary>
    public bool IsWanted => !gradient.IsEmpty;

    /// <summary>Adds a term whose z falls by <paramref name="row"/> for each unit of the coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Partials term, ReadOnlySpan<double> row)
    {
        var n = gradient.Length;
        for (var i = 0; i < row.Length; i++)
        {
            gradient[i] -= term.Z * row[i];
            for (var j = 0; j <= i; j++)
            {
                hessian[i * n + j] += term.Zz * row[i] * row[j];
            }
        }

        for (var s = width; s < n; s++)
        {
            var first = s == width;
            gradient[s] += first ? term.A : term.B;
            hessian[s * n + width] += first ? term.Aa : term.Ab;
            hessian[s * n + s] += first ? 0 : term.Bb;
            for (var j = 0; j < row.Length; j++)
            {
                hessian[s * n + j] -= (first ? term.Za : term.Zb) * row[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddGradient(double weight, ReadOnlySpan<double> x)
    {
        for (var i = 0; i < x.Length; i++)
        {
            gradient[i] += weight * x[i];
        }
    }

    /// <summary>Adds weight · (x yᵀ + y xᵀ) / 2 to the Hessian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(double weight, ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        for (var i = 0; i < x.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                hessian[i * gradient.Length + j] += 0.5 * weight * (x[i] * y[j] + y[i] * x[j]);
            }
        }
    }

    /// <summary>Changes the first coordinate from the log scale to the log scale plus <paramref name="shift"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shift(in Partials shift)
    {
        var (n, a, b) = (gradient.Length, width, width + 1);
        var (g, h, ha) = (gradient[0], hessian[0], hessian[a * n]);
        gradient[a] -= shift.A * g;
        hessian[a * n + a] += shift.A * (shift.A * h - 2 * ha) - shift.Aa * g;
        if (b < n)
        {
            var hb = hessian[b * n];
            gradient[b] -= shift.B * g;
            hessian[b * n + a] += shift.A * shift.B * h - shift.A * hb - shift.B * ha - shift.Ab * g;
            hessian[b * n + b] += shift.B * (shift.B * h - 2 * hb) - shift.Bb * g;
        }

        for (var s = a; s < n; s++)
        {
            for (var j = 0; j < width; j++)
            {
                hessian[s * n + j] -= (s == a ? shift.A : shift.B) * hessian[j * n];
            }
        }
    }
}
