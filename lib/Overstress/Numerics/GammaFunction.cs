using System.Numerics;
using MathNet.Numerics;
using static Overstress.Real;

namespace Overstress;

/// <summary>The log gamma function, from Stirling's series.</summary>
internal static class GammaFunction
{
    /// <summary>From here on, the terms of <see cref="StirlingSeries"/> give full precision.</summary>
    public const int StirlingFrom = 12;

    /// <summary>Stirling's remainder, as a polynomial in 1 / k from the highest power down.</summary>
    private static ReadOnlySpan<double> StirlingSeries =>
        [1.0 / 156, 0, -691.0 / 360360, 0, 1.0 / 1188, 0, -1.0 / 1680, 0, 1.0 / 1260, 0, -1.0 / 360, 0, 1.0 / 12, 0];

    /// <summary>log Γ(1 + k) for k ≥ 0. It keeps its digits as k, and with it the result, tends to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogOfOnePlus<T>(T k)
        where T : struct, IReal<T>
    {
        if (typeof(T) == typeof(Plain))
        {
            return T.Variable(InEachLane(new Plain(k.Value)).Value, JetVariable.None);
        }

        var jet = InEachLane(Jet1.Variable(k.Value, JetVariable.Z));
        return k.Apply(jet.Value, slope: jet.Z, curvature: jet.Zz);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T InEachLane<T>(T k)
        where T : struct, IReal<T>
    {
        var isSmall = LaneMath.Below(k.Value, StirlingFrom);
        var ofSmall = Vector.AnyWhereAllBitsSet(isSmall) ? ByShifting(k) : default;
        var ofLarge = Vector.AllWhereAllBitsSet(isSmall) ? default : ByStirling(k);
        return T.Select(isSmall, ofSmall, ofLarge);
    }

    /// <summary>log Γ(1 + k) = (k + ½) log k − k + log √(2π) + the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T ByStirling<T>(T k)
        where T : struct, IReal<T>
    {
        var inverse = Reciprocal(k);
        var remainder = default(T);
        foreach (var coefficient in StirlingSeries)
        {
            remainder = remainder * inverse + coefficient;
        }

        return (k + 0.5) * Log(k) - k + Constants.LogSqrt2Pi + remainder;
    }

    /// <summary>
    /// Γ(1 + k) is Γ(1 + n + k) / Γ(1 + n), over the product of 1 + k / j for j up to n. Each part is worked out as a
    /// multiple of k.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T ByShifting<T>(T k)
        where T : struct, IReal<T>
    {
        const double N = StirlingFrom;
        var productLessOne = default(T);
        for (var j = 1; j <= N; j++)
        {
            productLessOne += k / j * (productLessOne + 1);
        }

        // Horner's rule gives the remainder at n, and beside it the slope of its chord from 1 / n to 1 / (n + k).
        var inverse = Reciprocal(k + N);
        var remainder = 0.0;
        var chordSlope = default(T);
        foreach (var coefficient in StirlingSeries)
        {
            chordSlope = chordSlope * inverse + remainder;
            remainder = remainder * (1 / N) + coefficient;
        }

        var changeInRemainder = chordSlope * inverse * k / -N;
        var logRatio = (k + (N + 0.5)) * Log1p(k / N) + k * (Math.Log(N) - 1) + changeInRemainder;
        return logRatio - Log1p(productLessOne);
    }
}
