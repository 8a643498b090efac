using MathNet.Numerics;

namespace Overstress;

/// <summary>The hazards of the standard normal law and their inverse, with their digits kept in both tails.</summary>
internal static class NormalTail
{
    /// <summary>Beyond this u, erfc is on its way to underflow and h − u would cancel.</summary>
    private const double FarTail = 8;

    /// <summary>The terms of Laplace's continued fraction that give full precision in the far tail.</summary>
    private const int FractionTerms = 20;

    /// <summary>Up to this cumulative hazard, S = exp(−H) is far from underflow and erfc can be inverted.</summary>
    private const double LargestDirectInverse = 500;

    /// <summary>Beyond it, √(2H) is so near the root that this many of Newton's steps reach full precision.</summary>
    private const int NewtonSteps = 4;

    /// <summary>The hazards in each lane. MathNet's erfc takes one number at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Hazards<Lanes> InLanes(Lanes u)
    {
        // Three vectors, end to end.
        Span<double> parts = stackalloc double[3 * Lanes.Count];
        for (var i = 0; i < Lanes.Count; i++)
        {
            var hazards = At(u[i]);
            parts[i] = hazards.Cumulative;
            parts[Lanes.Count + i] = hazards.LogHazard;
            parts[2 * Lanes.Count + i] = hazards.Excess;
        }

        var vectors = LaneMath.Vectors(parts);
        return new Hazards<Lanes>(Cumulative: vectors[0], LogHazard: vectors[1], Excess: vectors[2]);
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
            var hazards = At(u);
            var hazard = u + hazards.Excess;
            u -= (hazards.Cumulative - cumulativeHazard) / hazard;
        }

        return u;
    }

    /// <summary>H = −log(1 − Φ(u)), and log h = log φ(u) + H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Hazards<double> At(double u)
    {
        var logDensity = -0.5 * u * u - Constants.LogSqrt2Pi;
        if (u > FarTail)
        {
            return InFarTail(u, logDensity);
        }

        var smallerTail = 0.5 * SpecialFunctions.Erfc(Math.Abs(u) / Constants.Sqrt2);
        double cumulative;
        if (u > 0)
        {
            cumulative = -Math.Log(smallerTail);
        }
        else
        {
            // H = −log(1 − F), with the digits of F that the subtraction lost put back to first order.
            var survival = 1 - smallerTail;
            var lostInRounding = smallerTail - (1 - survival);
            cumulative = lostInRounding / survival - Math.Log(survival);
        }

        var logHazard = logDensity + cumulative;
        return new Hazards<double>(cumulative, logHazard, Excess: Math.Exp(logHazard) - u);
    }

    /// <summary>Laplace's continued fraction: h − u = 1 / (u + 2 / (u + 3 / (u + …))).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Hazards<double> InFarTail(double u, double logDensity)
    {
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
