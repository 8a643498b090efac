namespace Overstress;

/// <summary>S = 1 − Φ(u), and the shape is σ = 1/k.</summary>
internal readonly struct LognormalLaw : IStandardLaw
{
    public static int ShapePower => -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>
    {
        // With the excess e = h − u:  (log h)′ = e,  (log h)″ = he − 1,  H′ = h,  H″ = he.
        var tail = NormalTail.InLanes(u.Value);
        var hazard = LaneMath.Exp(tail.LogHazard);
        return (
            LogHazard: u.Apply(tail.LogHazard, slope: tail.Excess, curvature: hazard * tail.Excess - Lanes.One),
            CumulativeHazard: u.Apply(tail.Cumulative, slope: hazard, curvature: hazard * tail.Excess)
        );
    }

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
