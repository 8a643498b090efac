using static Overstress.Real;

namespace Overstress;

/// <summary>S = 1 / (1 + eᵘ).</summary>
internal readonly struct LoglogisticLaw : IStandardLaw
{
    public static int ShapePower => 1;

    /// <summary>H = log(1 + eᵘ), and h = eᵘ / (1 + eᵘ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>
    {
        var cumulativeHazard = Log1pExp(u);
        return (LogHazard: u - cumulativeHazard, CumulativeHazard: cumulativeHazard);
    }

    /// <summary>u = log(exp(H) − 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T> => LogExpm1(cumulativeHazard);
}
