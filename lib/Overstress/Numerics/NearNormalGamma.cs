using System.Numerics;
using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The middle of a gamma law of large shape k, where sums would need about √k terms. This is Temme's uniform expansion:
/// the normal tail, and a correction. It is written for q = ±1 / √k and w = log(y / k) / q, in which it passes smoothly
/// through the normal law at q = 0.
/// </summary>
internal static class NearNormalGamma
{
    private const double LeastShape = 12;

    // The range of v = log(y / k) in which η, defined by η² / 2 = eᵛ − 1 − v, lies between −1 and 1.
    private const double LowestLogRatio = -1.2;
    private const double HighestLogRatio = 0.86;

    /// <summary>The terms of the exponential's series that give full precision in that range.</summary>
    private const int ExponentialTerms = 22;

    /// <summary>d₁, d₂, …: the Taylor coefficients of η / (eᵛ − 1) in η.</summary>
    private static ReadOnlySpan<double> Coefficients =>
        [
            -0.3333333333333333,
            0.08333333333333333,
            -0.014814814814814815,
            0.0011574074074074073,
            0.0003527336860670194,
            -0.0001787551440329218,
            3.919263178522438e-05,
            -2.185448510679992e-06,
            -1.85406221071516e-06,
            8.296711340953087e-07,
            -1.7665952736826078e-07,
            6.707853543401498e-09,
            1.0261809784240309e-08,
            -4.382036018453353e-09,
            9.14769958223679e-10,
            -2.5514193994946248e-11,
            -5.830772132550426e-11,
            2.4361948020667415e-11,
            -5.0276692801141755e-12,
            1.1004392031956135e-13,
            3.371763262400985e-13,
            -1.392388722418162e-13,
            2.8534893807047445e-14,
            -5.139111834242572e-16,
            -1.9752288294349442e-15,
            8.099521156704561e-16,
        ];

    /// <summary>The mask of the lanes in which the expansion has full precision, from 1 / k and log(y / k).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Covers(Lanes inverseShape, Lanes logRatio) =>
        LaneMath.Below(inverseShape, 1 / LeastShape)
        & LaneMath.Above(logRatio, LowestLogRatio)
        & LaneMath.Below(logRatio, HighestLogRatio);

    /// <summary>
    /// A tail of w. With the normal deviate r = η / q, the density is φ(r) / Γ*, and the upper tail is
    /// 1 − Φ(r) + q B φ(r) / Γ*. Here Γ* is Γ(k) over Stirling's approximation, and B is a series in η.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Tail<T> At<T>(T q, T w)
        where T : struct, IReal<T>
    {
        var deviate = w * EtaOverLogRatio(q * w);
        var (series, gammaStar) = Correction(q * q, eta: q * deviate);
        var logDensity = deviate * deviate * -0.5 - Constants.LogSqrt2Pi - Log(gammaStar);

        var isUpper = LaneMath.Above(w.Value, 0);
        var side = Vector.ConditionalSelect(isUpper, Lanes.One, -Lanes.One);
        var millsRatio = Exp(-NormalTail.At(deviate.Times(side)).LogHazard);
        var logHazard = -Log(gammaStar * millsRatio + (q * series).Times(side));
        return new Tail<T>(isUpper, logDensity - logHazard, logHazard);
    }

    /// <summary>η / v, the root of 1 + v/3 (1 + v/4 (1 + …)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T EtaOverLogRatio<T>(T v)
        where T : struct, IReal<T>
    {
        T square = 1;
        for (var n = ExponentialTerms; n > 2; n--)
        {
            square = square * (v / n) + 1;
        }

        return Sqrt(square);
    }

    /// <summary>B = Σ βₙηⁿ and Γ* = 1 + β₁ / k, where βₙ = dₙ₊₁ + (n + 2) βₙ₊₂ / k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static (T Series, T GammaStar) Correction<T>(T inverseShape, T eta)
        where T : struct, IReal<T>
    {
        var series = default(T);
        var next = default(T);
        var nextButOne = default(T);
        for (var n = Coefficients.Length - 1; n >= 0; n--)
        {
            var beta = nextButOne * inverseShape * (n + 2) + Coefficients[n];
            series = series * eta + beta;
            nextButOne = next;
            next = beta;
        }

        return (series, GammaStar: nextButOne * inverseShape + 1);
    }
}
