using static Overstress.Real;

namespace Overstress;

/// <summary>
/// The law of u with F = G^γ, where the parent is G = 1 − exp(−eᵘ). The generalized exponential and the exponentiated
/// Weibull share it. It works with log(−log F), which raising to the power γ only shifts by log γ.
/// </summary>
/// <remarks>
/// With two shapes this is already more than the runtime will inline whole, so every step added here costs calls.
/// </remarks>
internal static class ExponentiatedLaw
{
    /// <summary>The hazards of u: log h = log γ + log F − log G + u − eᵘ + H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u, T logPower)
        where T : struct, IReal<T>
    {
        var expU = Exp(u);
        var logG = LogFailureProbability(u);
        var logLogG = OtherTail(expU, logG); // log(−log G)
        var logLogF = logLogG + logPower; // log(−log F)

        // The function that takes log(−log S) to log F also takes log(−log F) to log S.
        var cumulativeHazard = -LogFailureProbability(logLogF);

        // Here log γ is logLogF − logLogG. The brackets pair terms that cancel exactly in a far tail.
        var logHazard = (u - logG) - (expU + logLogG) + (logLogF + cumulativeHazard) - Exp(logLogF);
        return (logHazard, cumulativeHazard);
    }

    /// <summary>The u at which the cumulative hazard takes this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Inverse<T>(T cumulativeHazard, T logPower)
        where T : struct, IReal<T>
    {
        var logLogF = OtherTail(Log(cumulativeHazard));
        var logLogG = logLogF - logPower;
        return OtherTail(logLogG);
    }
}
