using static Overstress.Real;

namespace Overstress;

/// <summary>F = exp(−e⁻ᵘ): log life follows the largest extreme value law.</summary>
internal readonly struct InverseWeibullLaw : IStandardLaw
{
    public static int ShapePower => 1;

    /// <summary>h = e⁻ᵘ·F / S, so log h = H − u − e⁻ᵘ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>
    {
        var exp = LaneMath.Exp(-u.Value);
        var survival = LaneMath.Exp(-BoundedCumulativeHazard(exp), out var survivalLessOne);
        return At(u, exp, survival, failure: -survivalLessOne);
    }

    /// <summary>−u follows the Weibull's law, whose F is this law's S. The caller gives its H, S and F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u, Lanes exp, Lanes survival, Lanes failure)
        where T : struct, IReal<T>
    {
        var cumulativeHazard = -LogFailureProbability(-u, exp, survival, failure);
        var logHazard = cumulativeHazard - u - u.Apply(exp, slope: -exp, curvature: exp);
        return (logHazard, cumulativeHazard);
    }

    /// <summary>u = −log(−log F).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T> =>
        -OtherTail(cumulativeHazard, LogFailureProbability(Log(cumulativeHazard), cumulativeHazard.Value));
}
