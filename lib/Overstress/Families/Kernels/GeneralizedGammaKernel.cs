namespace Overstress;

/// <summary>
/// The generalized gamma. A row depends on w = z / σ and q alone, so its long sums carry jets in those two variables,
/// and the chain rule gives the rest.
/// </summary>
internal sealed class GeneralizedGammaKernel()
    : FormulaKernel<GeneralizedGammaFormula>(new GeneralizedGammaFormula(), shapeCount: 2)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeLanes shapeLanes)
    {
        var shapes = new Shapes<Jet3>(shapeLanes);
        var logTime = Jet3.Variable(z, JetVariable.Z);
        var w = logTime * Real.Exp(shapes.LogFirst.Times(-Lanes.One));
        var q = GeneralizedGammaFormula.Q(shapes);
        var (logHazardOfW, cumulativeHazard) = StandardLogGamma.At(
            Jet2.Variable(q.Value, JetVariable.A),
            Jet2.Variable(w.Value, JetVariable.Z)
        );
        return (Compose(logHazardOfW, w, q) - shapes.LogFirst - logTime, Compose(cumulativeHazard, w, q));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        var sum = default(Jet3);
        for (var i = 0; i < rows.LogTimes.Length; i++)
        {
            var (logHazard, cumulativeHazard) = PartialsAt(rows.LogTimes[i] - location, shapes);

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            var ofFailed = (logHazard + Jet3.Variable(-location, JetVariable.Z)).Times(rows.Failed[i]);
            sum += Jet3.Select(LaneMath.Above(rows.Failed[i], 0), ofFailed, elsewhere: default);
            sum -= cumulativeHazard.Times(rows.Leaving[i]);
        }

        return sum;
    }

    /// <summary>log x = σw.</summary>
    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes)
    {
        var q = GeneralizedGammaFormula.Q(new Shapes<Plain>(shapes)).Value;
        return shapes.First * RecentQuantiles.Inverse(q, cumulativeHazard);
    }

    /// <summary>f(w, q) from its Taylor series, given its derivatives in w (Z) and in q (A).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Jet3 Compose(in Jet2 f, in Jet3 w, in Jet3 q)
    {
        var changeInW = w.Apply(Lanes.Zero, slope: Lanes.One, curvature: Lanes.Zero);
        var changeInQ = q.Apply(Lanes.Zero, slope: f.Za, curvature: Lanes.Zero);
        return w.Apply(f.Value, f.Z, f.Zz) + q.Apply(Lanes.Zero, f.A, f.Aa) + changeInW * changeInQ;
    }
}
