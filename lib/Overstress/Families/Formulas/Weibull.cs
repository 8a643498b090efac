using static Overstress.Real;

namespace Overstress;

/// <summary>H = eᵘ: log life follows the smallest extreme value law.</summary>
internal readonly struct WeibullLaw : IStandardLaw
{
    public static int ShapePower => 1;

    /// <summary>h = eᵘ, the same as H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T> => (LogHazard: u, CumulativeHazard: Exp(u));

    /// <summary>u = log H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T> => Log(cumulativeHazard);
}
