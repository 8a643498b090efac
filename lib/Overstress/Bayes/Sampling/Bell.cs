namespace Overstress;

/// <summary>A multivariate t distribution with 6 degrees of freedom, whose tails outweigh those of a posterior in log coordinates.</summary>
internal sealed class Bell
{
    private const int Freedom = 6;
    private const double Widening = 2.5,
        WideningToTheFreedom = Widening * Widening * Widening * Widening * Widening * Widening;

    /// <summary>Matching the t's variance exactly would make it too peaked; its scale is this share of the target's covariance.</summary>
    private const double Narrowing = 0.85;

    private readonly double[] root;
    private readonly double peak;

    public Bell(double[] centre, double[] covariance)
    {
        (Centre, Covariance, root, peak) = (
            centre,
            covariance,
            Array.ConvertAll(covariance, entry => Narrowing * entry),
            1
        );
        Cholesky.Factor(root, centre.Length);
        for (var i = 0; i < centre.Length; i++)
        {
            peak /= root[i * centre.Length + i];
        }
    }

    public double[] Centre { get; }

    public double[] Covariance { get; }

    public static Bell FromInformation(double[] centre, double[] information)
    {
        var n = centre.Length;
        var covariance = new double[n * n];
        Cholesky.Factor(information, n, 1e-8);
        for (var i = 0; i < n; i++)
        {
            covariance[i * n + i] = 1;
            Cholesky.Solve(information, covariance.AsSpan(i * n, n));
        }

        return new(centre, covariance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredDistance(ReadOnlySpan<double> x)
    {
        Span<double> gap = stackalloc double[x.Length];
        Vectors.AddMultiple(x, Centre, -1, gap);
        Cholesky.SolveLower(root, gap);
        return Vectors.Dot(gap, gap);
    }

    /// <summary>The density of this bell and of its widened copy, without the constant that all bells share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Own, double Wide) Density(ReadOnlySpan<double> x)
    {
        var distance = SquaredDistance(x) / Freedom;
        var (fall, wideFall) = (1 / (1 + distance), 1 / (Widening * Widening + distance));
        var (own, wide) = x.Length % 2 == 0 ? (peak, peak) : (peak * Math.Sqrt(fall), peak * Math.Sqrt(wideFall));
        for (var power = (Freedom + x.Length) / 2; power > 0; power--)
        {
            (own, wide) = (own * fall, wide * wideFall);
        }

        return (own, wide * WideningToTheFreedom);
    }

    /// <summary>Writes a normal step of this bell's shape, times a size, from a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(ReadOnlySpan<double> from, double size, Variates random, Span<double> to)
    {
        var normals = random.Normals(to.Length);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] = from[i] + size * Vectors.Dot(root.AsSpan(i * to.Length, i + 1), normals);
        }
    }

    public void Draw(Variates random, Span<double> to, bool wide) =>
        Step(
            Centre,
            (wide ? Widening : 1)
                * Math.Sqrt(Freedom / 2 / (random.Exponential() + random.Exponential() + random.Exponential())),
            random,
            to
        );
}
