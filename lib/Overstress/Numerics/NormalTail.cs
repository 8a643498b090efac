using System.Numerics;
using MathNet.Numerics;

namespace Overstress;

/// <summary>The hazards of the standard normal law and their inverse, with their digits kept in both tails.</summary>
internal static class NormalTail
{
    /// <summary>The u that the variable of <see cref="ExcessSeries"/> takes to 0.</summary>
    private const double SeriesCentre = 4;

    /// <summary>The terms of Laplace's continued fraction that give full precision in the far tail.</summary>
    private const int FractionTerms = 20;

    /// <summary>Up to this cumulative hazard, S = exp(−H) is far from underflow and erfc can be inverted.</summary>
    private const double LargestDirectInverse = 500;

    /// <summary>Beyond it, √(2H) is so near the root that this many of Newton's steps reach full precision.</summary>
    private const int NewtonSteps = 4;

    /// <summary>
    /// (h − u)(u + 4) for u ≥ 0, as a polynomial in (u − 4) / (u + 4), from the highest power down. It interpolates at
    /// 28 Chebyshev points, and is good to 1e-16.
    /// </summary>
    private static ReadOnlySpan<double> ExcessSeries =>
        [
            1.603278879538942e-08,
            -2.0720960346795255e-08,
            -1.4360935380846006e-07,
            2.557559856050739e-07,
            5.85609160131145e-07,
            -1.6907513438141653e-06,
            -1.1708386948108376e-06,
            8.11449157371325e-06,
            -1.4060247434864208e-06,
            -3.1708943339654244e-05,
            2.555901558286157e-05,
            0.00010488780723204857,
            -0.00015030994147459,
            -0.00028929193434537446,
            0.0006654877420034622,
            0.0005948560376954561,
            -0.0024857901680142395,
            -0.00037358598026898405,
            0.00796141079607631,
            -0.004488589888986743,
            -0.020800454273858873,
            0.0316565274896319,
            0.0337036676512472,
            -0.13822449147914684,
            0.06751792792283014,
            0.40195670380623516,
            -1.1822045015192797,
            1.8048571559157687,
        ];

    /// <summary>log h and H, with their derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>
    {
        // With the excess e = h − u:  (log h)′ = e,  (log h)″ = he − 1,  H′ = h,  H″ = he.
        var tail = InLanes(u.Value);
        var hazard = LaneMath.Exp(tail.LogHazard);
        return (
            LogHazard: u.Apply(tail.LogHazard, slope: tail.Excess, curvature: hazard * tail.Excess - Lanes.One),
            CumulativeHazard: u.Apply(tail.Cumulative, slope: hazard, curvature: hazard * tail.Excess)
        );
    }

    /// <summary>The hazards in each lane, from the density φ and the hazard at |u|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Hazards<Lanes> InLanes(Lanes u)
    {
        var distance = Vector.Abs(u);
        var upperExcess = UpperExcess(distance);
        var upperHazard = distance + upperExcess;
        var logDensity = -0.5 * u * u - new Lanes(Constants.LogSqrt2Pi);
        var density = LaneMath.Exp(logDensity);
        var smallerTail = density / upperHazard;

        // Above the median this is log h, and below it log S. The other follows from log h = log φ + H.
        var isUpper = LaneMath.Above(u, 0);
        var log = LaneMath.Log1p(Vector.ConditionalSelect(isUpper, upperHazard - Lanes.One, -smallerTail));
        return new Hazards<Lanes>(
            Cumulative: Vector.ConditionalSelect(isUpper, log - logDensity, -log),
            LogHazard: Vector.ConditionalSelect(isUpper, log, logDensity - log),
            Excess: Vector.ConditionalSelect(isUpper, upperExcess, density / (Lanes.One - smallerTail) - u)
        );
    }

    /// <summary>The u at which −log(1 − Φ(u)) takes this value.</summary>
    public static double Inverse(double cumulativeHazard)
    {
        // Below the median, where H = log 2, it is F that has the digits. Above it, S has.
        if (cumulativeHazard < Constants.Ln2)
        {
            var failure = -LaneMath.Expm1(-cumulativeHazard);
            return -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * failure);
        }

        if (cumulativeHazard < LargestDirectInverse)
        {
            var survival = Math.Exp(-cumulativeHazard);
            return Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * survival);
        }

        var u = Math.Sqrt(2 * cumulativeHazard);
        for (var step = 0; step < NewtonSteps && double.IsFinite(u); step++)
        {
            var hazards = InFarTail(u);
            var hazard = u + hazards.Excess;
            u -= (hazards.Cumulative - cumulativeHazard) / hazard;
        }

        return u;
    }

    /// <summary>h − u for u ≥ 0. The odd and the even powers are summed side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes UpperExcess(Lanes u)
    {
        var reciprocal = Lanes.One / (u + new Lanes(SeriesCentre));
        var x = Lanes.One - 2 * SeriesCentre * reciprocal;
        var square = x * x;
        var odd = Lanes.Zero;
        var even = Lanes.Zero;
        for (var i = 0; i < ExcessSeries.Length; i += 2)
        {
            odd = Vector.MultiplyAddEstimate(odd, square, new Lanes(ExcessSeries[i]));
            even = Vector.MultiplyAddEstimate(even, square, new Lanes(ExcessSeries[i + 1]));
        }

        return (odd * x + even) * reciprocal;
    }

    /// <summary>Laplace's continued fraction: h − u = 1 / (u + 2 / (u + 3 / (u + …))).</summary>
    private static Hazards<double> InFarTail(double u)
    {
        var logDensity = -0.5 * u * u - Constants.LogSqrt2Pi;
        var excess = 0.0;
        for (var k = FractionTerms; k > 0; k--)
        {
            excess = k / (u + excess);
        }

        var logHazard = Math.Log(u + excess);
        return new Hazards<double>(Cumulative: logHazard - logDensity, logHazard, excess);
    }

    /// <summary>The hazards at u, for one number or a vector of them.</summary>
    /// <param name="Cumulative">H.</param>
    /// <param name="LogHazard">log h.</param>
    /// <param name="Excess">h − u, which is also the slope of log h.</param>
    public readonly record struct Hazards<T>(T Cumulative, T LogHazard, T Excess);
}
