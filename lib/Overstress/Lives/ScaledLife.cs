namespace Overstress;

/// <summary>A life at constant stress: a member of a family, its hazard perhaps multiplied by a factor.</summary>
internal sealed class ScaledLife(FamilyKernel kernel, ShapeValues shapes, double logScale, double logHazardFactor)
    : LifeDistribution
{
    private readonly double hazardFactor = logHazardFactor == 0 ? 1 : Math.Exp(logHazardFactor);

    // H(t) = factor · H₀(t / scale), so h(t) = factor · h₀(t / scale) / scale.
    internal override (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes)
    {
        var (logHazard, cumulative) = kernel.At(logTimes - new Lanes(logScale), shapes);
        return (logHazard.Value + new Lanes(logHazardFactor - logScale), cumulative.Value * hazardFactor);
    }

    internal override Lanes LogTimesAt(Lanes cumulativeHazards) =>
        kernel.LogTimeAt(cumulativeHazards / hazardFactor, shapes) + new Lanes(logScale);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void ToLogTimes(Span<double> padded)
    {
        var vectors = LaneMath.Vectors(padded);
        if (hazardFactor != 1)
        {
            foreach (ref var vector in vectors)
            {
                vector /= hazardFactor;
            }
        }

        kernel.ToLogTimes(vectors, shapes);
        foreach (ref var vector in vectors)
        {
            vector += new Lanes(logScale);
        }
    }
}
