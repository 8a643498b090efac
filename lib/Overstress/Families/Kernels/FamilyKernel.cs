namespace Overstress;

/// <summary>
/// A family's formula, compiled into loops over rows: one virtual call for each stress level, none for a row.
/// </summary>
/// <remarks>
/// The location is the log of the scale, and z = log t − location is the scaled log time. The hazard h and the
/// cumulative hazard H are those at scale 1. Derivatives are in z and in the log shapes a and b.
/// </remarks>
internal abstract class FamilyKernel
{
    /// <summary>log h and H at these scaled log times.</summary>
    public abstract (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeValues shapes);

    /// <summary>log h and H, with their derivatives.</summary>
    public abstract (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeValues shapes);

    /// <summary>The scaled log time at which the cumulative hazard takes these values.</summary>
    public abstract Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeValues shapes);

    /// <summary>
    /// The log-likelihood of failures and survivors that share a scale: Σ failed·(log h(z) − location) − leaving·H(z).
    /// </summary>
    public abstract double LogLikelihood(WeightedLogTimes rows, double location, in ShapeValues shapes);

    /// <summary>The same with its derivatives. Those in z are in −location, which shifts every z alike.</summary>
    public abstract Partials LogLikelihoodPartials(WeightedLogTimes rows, double location, in ShapeValues shapes);

    /// <summary>One quantile's scaled log time.</summary>
    public virtual double LogTime(Anchor anchor, in ShapeValues shapes) =>
        LogTimeAt(new Lanes(anchor.CumulativeHazard), shapes)[0];

    /// <summary>One quantile's scaled log time, with its derivatives in the log shapes.</summary>
    public virtual Partials LogTimePartials(Anchor anchor, in ShapeValues shapes)
    {
        var z = LogTime(anchor, shapes);
        var hazards = PartialsAt(new Lanes(z), shapes);
        var cumulative = Partials.Lane(hazards.CumulativeHazard, 0);

        // Implicit differentiation of H(z(a, b), a, b) = constant. For shapes i and j, with H′ = ∂H/∂z:
        // zᵢ = −Hᵢ / H′, and zᵢⱼ = −(Hᵢⱼ + H′ᵢzⱼ + H′ⱼzᵢ + H″zᵢzⱼ) / H′.
        var za = -cumulative.A / cumulative.Z;
        var zb = -cumulative.B / cumulative.Z;
        var zaa = -(cumulative.Aa + 2 * cumulative.Za * za + cumulative.Zz * za * za) / cumulative.Z;
        var zab = -(cumulative.Ab + cumulative.Za * zb + cumulative.Zb * za + cumulative.Zz * za * zb) / cumulative.Z;
        var zbb = -(cumulative.Bb + 2 * cumulative.Zb * zb + cumulative.Zz * zb * zb) / cumulative.Z;
        return new Partials(Value: z, Z: 0, A: za, B: zb, Zz: 0, Za: 0, Zb: 0, Aa: zaa, Ab: zab, Bb: zbb);
    }

    /// <summary>The anchor at the quantile with this cumulative hazard.</summary>
    public Anchor AnchorAt(double cumulativeHazard)
    {
        var unitShapes = ShapeValues.FromLogs([]);
        var unitLogTime = LogTimeAt(new Lanes(cumulativeHazard), unitShapes)[0];
        return new Anchor(cumulativeHazard, unitLogTime);
    }
}
