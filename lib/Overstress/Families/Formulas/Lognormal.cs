namespace Overstress;

/// <summary>S = 1 − Φ(u), and the shape is σ = 1/k.</summary>
internal readonly struct LognormalLaw : IStandardLaw
{
    public static int ShapePower => -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T> => NormalTail.At(u);

    public static T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T>
    {
        Span<double> roots = stackalloc double[Lanes.Count];
        for (var i = 0; i < roots.Length; i++)
        {
            roots[i] = NormalTail.Inverse(cumulativeHazard.Value[i]);
        }

        // As a function of H:  u′ = 1 / h,  u″ = −(h − u) / h².
        var u = new Lanes(roots);
        var tail = NormalTail.InLanes(u);
        var slope = LaneMath.Exp(-tail.LogHazard);
        return cumulativeHazard.Apply(u, slope, curvature: -tail.Excess * slope * slope);
    }
}
