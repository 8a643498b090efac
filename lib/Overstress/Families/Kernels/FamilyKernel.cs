using System.Numerics;

namespace Overstress;

/// <summary>
/// A family's formula, compiled into loops over rows: one virtual call for each stress level, none for a row.
/// </summary>
/// <remarks>
/// The location is the log of the scale, and z = log t − location is the scaled log time. The hazard h and the
/// cumulative hazard H are those at scale 1. Derivatives are in z and in the log shapes a and b.
/// </remarks>
internal abstract class FamilyKernel(int shapeCount)
{
    /// <summary>
    /// The vectors that a kernel takes at a time, if it works in passes. A formula is one long chain of exps and logs,
    /// each waiting for the last. With a loop for each of them, the processor works on several rows at once.
    /// </summary>
    protected const int RowsInPass = 32;

    protected bool HasSecondShape { get; } = shapeCount > 1;

    /// <summary>log h and H at these scaled log times.</summary>
    public abstract (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeLanes shapes);

    /// <summary>log h and H, with their derivatives.</summary>
    public abstract (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeLanes shapes);

    /// <summary>The scaled log time at which the cumulative hazard takes these values.</summary>
    public abstract Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes);

    /// <summary>Replaces cumulative hazards by their scaled log times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void ToLogTimes(Span<Lanes> values, in ShapeLanes shapes)
    {
        foreach (ref var vector in values)
        {
            vector = LogTimeAt(vector, shapes);
        }
    }

    /// <summary>
    /// The log-likelihood of each lane's failures and survivors: Σ failed·(log h(z) − location) − leaving·H(z).
    /// </summary>
    public abstract Lanes LogLikelihoods(in RowLanes rows, Lanes location, in ShapeLanes shapes);

    /// <summary>The same with its derivatives. Those in z are in −location, which shifts every z alike.</summary>
    public abstract Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes);

    /// <summary>The log-likelihood of rows that share a scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogLikelihood(WeightedLogTimes rows, double location, in ShapeValues shapes) =>
        Vector.Sum(LogLikelihoods(rows.InLanes, new Lanes(location), shapes));

    /// <summary>The same with its derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Partials LogLikelihoodPartials(WeightedLogTimes rows, double location, in ShapeValues shapes)
    {
        var jets = LogLikelihoodJets(rows.InLanes, new Lanes(location), shapes);
        return HasSecondShape ? Partials.Sum(jets) : Partials.SumWithoutSecondShape(jets);
    }

    /// <summary>One quantile's scaled log time.</summary>
    public virtual double LogTime(Anchor anchor, in ShapeValues shapes) =>
        LogTimeAt(new Lanes(anchor.CumulativeHazard), shapes)[0];

    /// <summary>One quantile's scaled log time, with its derivatives in the log shapes.</summary>
    public virtual Partials LogTimePartials(Anchor anchor, in ShapeValues shapes) =>
        Partials.Lane(LogTimeJets(anchor, shapes), 0);

    /// <summary>The same at each lane's shapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual Jet3 LogTimeJets(Anchor anchor, in ShapeLanes shapes)
    {
        var z = LogTimeAt(new Lanes(anchor.CumulativeHazard), shapes);
        var cumulative = PartialsAt(z, shapes).CumulativeHazard;

        // Implicit differentiation of H(z(a, b), a, b) = constant. For shapes i and j, with H′ = ∂H/∂z:
        // zᵢ = −Hᵢ / H′, and zᵢⱼ = −(Hᵢⱼ + H′ᵢzⱼ + H′ⱼzᵢ + H″zᵢzⱼ) / H′.
        var za = -cumulative.A / cumulative.Z;
        var zb = -cumulative.B / cumulative.Z;
        var zaa = -(cumulative.Aa + 2 * cumulative.Za * za + cumulative.Zz * za * za) / cumulative.Z;
        var zab = -(cumulative.Ab + cumulative.Za * zb + cumulative.Zb * za + cumulative.Zz * za * zb) / cumulative.Z;
        var zbb = -(cumulative.Bb + 2 * cumulative.Zb * zb + cumulative.Zz * zb * zb) / cumulative.Z;
        var none = Lanes.Zero;
        return new Jet3(value: z, z: none, a: za, b: zb, zz: none, za: none, zb: none, aa: zaa, ab: zab, bb: zbb);
    }

    /// <summary>The anchor at the quantile with this cumulative hazard.</summary>
    public Anchor AnchorAt(double cumulativeHazard)
    {
        var unitShapes = ShapeValues.FromLogs([]);
        var unitLogTime = LogTimeAt(new Lanes(cumulativeHazard), unitShapes)[0];
        return new Anchor(cumulativeHazard, unitLogTime);
    }
}
