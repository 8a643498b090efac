using System.Numerics;

namespace Overstress;

/// <summary>
/// A multivariate t distribution with ν = 6 degrees of freedom, whose tails outweigh those of a posterior in log
/// coordinates. It comes with a wide copy of itself, which has the same centre and a larger scale.
/// </summary>
internal sealed class MultivariateT
{
    /// <summary>ν. <see cref="Draw"/> and <see cref="WideningToTheNu"/> are written for this value.</summary>
    private const int DegreesOfFreedom = 6;

    /// <summary>w: how many times wider the wide copy is.</summary>
    private const double Widening = 2.5;

    private const double WideningToTheNu = Widening * Widening * Widening * Widening * Widening * Widening;

    /// <summary>
    /// The scale matrix is this share of the covariance to be imitated. Matching the t's variance exactly would make it
    /// too peaked.
    /// </summary>
    private const double Narrowing = 0.85;

    /// <summary>Keeps the covariance finite where the information is nearly singular.</summary>
    private const double LeastRelativePivot = 1e-8;

    /// <summary>L, in the lower triangle, where the scale matrix is L Lᵀ.</summary>
    private readonly double[] scaleFactor;

    /// <summary>1 / det L.</summary>
    private readonly double peakDensity;

    public MultivariateT(double[] centre, double[] covariance)
    {
        Centre = centre;
        Covariance = covariance;

        var n = centre.Length;
        scaleFactor = Array.ConvertAll(covariance, entry => Narrowing * entry);
        Cholesky.Factor(scaleFactor, n);
        peakDensity = 1;
        for (var i = 0; i < n; i++)
        {
            peakDensity /= scaleFactor[i * n + i];
        }
    }

    public double[] Centre { get; }

    /// <summary>The covariance of the distribution that this one imitates, row by row.</summary>
    public double[] Covariance { get; }

    /// <summary>Imitates a mode: the covariance is the inverse of the information, which is overwritten.</summary>
    public static MultivariateT FromInformation(double[] centre, double[] information)
    {
        var n = centre.Length;
        var covariance = new double[n * n];
        Cholesky.Factor(information, n, LeastRelativePivot);
        for (var i = 0; i < n; i++)
        {
            var row = covariance.AsSpan(i * n, n);
            row[i] = 1;
            Cholesky.Solve(information, row);
        }

        return new MultivariateT(centre, covariance);
    }

    /// <summary>The squared Mahalanobis distance, d² = |L⁻¹(x − centre)|².</summary>
    public double SquaredDistance(double[] x) => SquaredDistances(InEveryLane(x))[0];

    /// <summary>The density at one point, up to the constant that <see cref="Densities"/> leaves out.</summary>
    public double Density(double[] x) => Densities(InEveryLane(x)).Own[0];

    /// <summary>
    /// The density of this distribution and of its wide copy, without the constant that all of one dimension n share:
    /// (1 + d²/ν)^(−(ν + n)/2) / det L, and w^ν (w² + d²/ν)^(−(ν + n)/2) / det L. Each lane has a point.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Lanes Own, Lanes Wide) Densities(ReadOnlySpan<Lanes> x)
    {
        var scaledDistance = SquaredDistances(x) / DegreesOfFreedom;
        var ownBase = Lanes.One / (Lanes.One + scaledDistance);
        var wideBase = Lanes.One / (new Lanes(Widening * Widening) + scaledDistance);

        // The power is a whole or half number, so a root and a few products do the work of Math.Pow.
        var own = new Lanes(peakDensity);
        var wide = own;
        if (x.Length % 2 != 0)
        {
            own *= Vector.SquareRoot(ownBase);
            wide *= Vector.SquareRoot(wideBase);
        }

        for (var power = (DegreesOfFreedom + x.Length) / 2; power > 0; power--)
        {
            own *= ownBase;
            wide *= wideBase;
        }

        return (own, wide * WideningToTheNu);
    }

    /// <summary>Writes to = from + size · L z, where z is standard normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NormalStep(ReadOnlySpan<double> from, double size, Variates random, Span<double> to)
    {
        var n = to.Length;
        var normals = random.Normals(n);
        for (var i = 0; i < n; i++)
        {
            var row = scaleFactor.AsSpan(i * n, i + 1);
            to[i] = from[i] + size * Vectors.Dot(row, normals);
        }
    }

    /// <summary>Writes a draw, centre + √(ν / χ²) · L z, or one from the wide copy.</summary>
    public void Draw(Variates random, Span<double> to, bool wide)
    {
        // Half of a χ² with 6 degrees of freedom is the sum of three unit exponentials.
        var halfChiSquared = random.Exponential() + random.Exponential() + random.Exponential();
        var widening = wide ? Widening : 1;
        var size = widening * Math.Sqrt(DegreesOfFreedom / 2.0 / halfChiSquared);
        NormalStep(Centre, size, random, to);
    }

    private static Lanes[] InEveryLane(double[] x) => Array.ConvertAll(x, entry => new Lanes(entry));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes SquaredDistances(ReadOnlySpan<Lanes> x)
    {
        // Forward substitution gives L⁻¹(x − centre).
        var n = x.Length;
        Span<Lanes> standardised = stackalloc Lanes[n];
        for (var i = 0; i < n; i++)
        {
            var explained = LaneVectors.Dot(scaleFactor.AsSpan(i * n, i), standardised);
            standardised[i] = (x[i] - new Lanes(Centre[i]) - explained) / scaleFactor[i * n + i];
        }

        return LaneVectors.Dot(standardised, standardised);
    }
}
