using static Overstress.Real;

namespace Overstress;

/// <summary>F = (1 − e⁻ˣ)^γ.</summary>
internal readonly struct GeneralizedExponentialFormula : IInvertibleFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>
    {
        var (logHazard, cumulativeHazard) = Raise(logTime, shapes.LogFirst);
        return (logHazard - logTime, cumulativeHazard);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T> => Lower(cumulativeHazard, shapes.LogFirst);

    /// <summary>The hazards of u, when F = (1 − exp(−eᵘ))^γ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) Raise<T>(T u, T logPower)
        where T : struct, IReal<T>
    {
        // Raising F to a power only shifts log(−log F). The brackets pair terms that cancel exactly in a far tail.
        var (parent, logParentFailure) = (Exp(u), LogFailureProbability(u));
        var reversed = OtherTail(parent, logParentFailure);
        var raised = reversed + logPower;
        var cumulativeHazard = -LogFailureProbability(raised);
        return (
            (u - logParentFailure) - (parent + reversed) + (raised + cumulativeHazard) - Exp(raised),
            cumulativeHazard
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Lower<T>(T cumulativeHazard, T logPower)
        where T : struct, IReal<T> => OtherTail(OtherTail(Log(cumulativeHazard)) - logPower);
}
