namespace Overstress;

/// <summary>
/// Adds up a gradient and a Hessian in all the coefficients and log shapes, from terms that each know only the scaled
/// log time z and the log shapes a and b.
/// </summary>
/// <param name="gradient">Cleared by the caller; empty if only the value is wanted.</param>
/// <param name="hessian">Row-major and cleared by the caller; only the lower triangle is written.</param>
/// <param name="firstShape">The number of coefficients, which come before the shapes.</param>
internal readonly ref partial struct ChainRule(Span<double> gradient, Span<double> hessian, int firstShape)
{
    private readonly Span<double> gradient = gradient;
    private readonly Span<double> hessian = hessian;

    public static ChainRule ValueOnly => default;

    /// <summary>False when only the value is wanted.</summary>
    public bool IsWanted => !gradient.IsEmpty;

    /// <summary>
    /// Adds a term f(z, a, b), where z = log t − row · β. So ∂f/∂β = −f_z · row, and ∂²f/∂β∂βᵀ = f_zz · row rowᵀ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Partials term, ReadOnlySpan<double> row)
    {
        for (var i = 0; i < row.Length; i++)
        {
            gradient[i] -= term.Z * row[i];
            for (var j = 0; j <= i; j++)
            {
                Hessian(i, j) += term.Zz * row[i] * row[j];
            }
        }

        var a = firstShape;
        if (a < gradient.Length)
        {
            gradient[a] += term.A;
            Hessian(a, a) += term.Aa;
            for (var j = 0; j < row.Length; j++)
            {
                Hessian(a, j) -= term.Za * row[j];
            }
        }

        var b = firstShape + 1;
        if (b < gradient.Length)
        {
            gradient[b] += term.B;
            Hessian(b, a) += term.Ab;
            Hessian(b, b) += term.Bb;
            for (var j = 0; j < row.Length; j++)
            {
                Hessian(b, j) -= term.Zb * row[j];
            }
        }
    }

    /// <summary>Adds weight · x to the gradient.</summary>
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
                Hessian(i, j) += 0.5 * weight * (x[i] * y[j] + y[i] * x[j]);
            }
        }
    }

    /// <summary>
    /// Adds weight · x xᵀ to the Hessian of the slopes. The first entry, the intercept's, is left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSquareOfSlopes(double weight, ReadOnlySpan<double> x)
    {
        for (var i = 1; i < x.Length; i++)
        {
            for (var j = 1; j <= i; j++)
            {
                Hessian(i, j) += weight * x[i] * x[j];
            }
        }
    }

    /// <summary>
    /// Completes <see cref="ShiftFirstVariable"/> where s also depends on the second variable, the only other
    /// coefficient. The derivatives of s in that are its Z.
    /// </summary>
    public void ShiftFirstVariableBySecond(in Partials s)
    {
        var fMu = gradient[0];
        gradient[1] -= s.Z * fMu;
        Hessian(1, 1) += s.Z * (s.Z * Hessian(0, 0) - 2 * Hessian(1, 0)) - s.Zz * fMu;
        Hessian(1, 0) -= s.Z * Hessian(0, 0);
        for (var j = firstShape; j < gradient.Length; j++)
        {
            Hessian(j, 1) -= s.Z * Hessian(j, 0) + (j == firstShape ? s.Za : s.Zb) * fMu;
        }
    }

    /// <summary>
    /// Completes the change of the first variable from μ to c, where μ = −s(c, a, b). <see cref="ShiftFirstVariable"/>
    /// has dealt with the shapes, and the derivatives of s in c are its Z.
    /// </summary>
    public void StretchFirstVariable(in Partials s)
    {
        var fMu = gradient[0];
        gradient[0] = -s.Z * fMu;
        Hessian(0, 0) = s.Z * s.Z * Hessian(0, 0) - s.Zz * fMu;
        for (var j = 1; j < gradient.Length; j++)
        {
            Hessian(j, 0) *= -s.Z;
        }

        for (var j = firstShape; j < gradient.Length; j++)
        {
            Hessian(j, 0) -= (j == firstShape ? s.Za : s.Zb) * fMu;
        }
    }

    /// <summary>
    /// Changes the first variable from the log scale μ to μ + s(a, b). With that held, μ falls as s rises, so
    /// ∂/∂a becomes ∂/∂a − s_a ∂/∂μ, and likewise for b.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ShiftFirstVariable(in Partials s)
    {
        var a = firstShape;
        var b = firstShape + 1;
        var fMu = gradient[0];
        var fMuMu = Hessian(0, 0);
        var fMuA = Hessian(a, 0);

        gradient[a] -= s.A * fMu;
        Hessian(a, a) += s.A * (s.A * fMuMu - 2 * fMuA) - s.Aa * fMu;
        for (var j = 0; j < firstShape; j++)
        {
            Hessian(a, j) -= s.A * Hessian(j, 0);
        }

        if (b < gradient.Length)
        {
            var fMuB = Hessian(b, 0);
            gradient[b] -= s.B * fMu;
            Hessian(b, a) += s.A * s.B * fMuMu - s.A * fMuB - s.B * fMuA - s.Ab * fMu;
            Hessian(b, b) += s.B * (s.B * fMuMu - 2 * fMuB) - s.Bb * fMu;
            for (var j = 0; j < firstShape; j++)
            {
                Hessian(b, j) -= s.B * Hessian(j, 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Hessian(int row, int column) => ref hessian[row * gradient.Length + column];
}
