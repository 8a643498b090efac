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
        // −u follows the Weibull's law, whose chance of failure is this law's S.
        var exp = Exp(-u);
        var cumulativeHazard = -LogFailureProbability(-u, exp.Value);
        return (LogHazard: cumulativeHazard - u - exp, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>u = −log(−log F).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T> =>
        -OtherTail(cumulativeHazard, LogFailureProbability(Log(cumulativeHazard), cumulativeHazard.Value));
}
