namespace Overstress;

/// <summary>The gamma family. Its sums are long, so they carry no derivative that is not needed.</summary>
internal sealed class GammaKernel() : FormulaKernel<GammaFormula>(new GammaFormula(), shapeCount: 1)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeLanes shapes)
    {
        var (logHazard, cumulativeHazard) = Formula.At(Jet2.Variable(z, JetVariable.Z), new Shapes<Jet2>(shapes));
        return (logHazard.ToJet3(), cumulativeHazard.ToJet3());
    }

    /// <summary>log x = log k + qw, where q = 1 / √k.</summary>
    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes)
    {
        var q = LaneMath.Exp(-0.5 * shapes.LogFirst);
        return shapes.LogFirst + q * RecentQuantiles.Inverse(q, cumulativeHazard);
    }
}
