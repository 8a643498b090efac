namespace Overstress;

/// <summary>
/// The faster path that a standard law earns: a row depends on u = k·z alone, so jets in one variable are enough and
/// the chain rule gives the rest.
/// </summary>
/// <remarks>
/// k is the shape for the Weibull, and 1 / sigma for the lognormal: k = exp(p·a), where a is the log shape and p = ±1.
/// The jets' one variable, which they call Z, is u here.
/// </remarks>
internal class LocationScaleKernel<TLaw>()
    : InvertibleKernel<LogLocationScale<TLaw>>(new LogLocationScale<TLaw>(), shapeCount: 1)
    where TLaw : struct, IStandardLaw
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        var logTimes = rows.LogTimes;
        var failed = rows.Failed;
        var leaving = rows.Leaving;
        var k = Stretch(shapes);
        var sums = default(LocationScaleSums);
        for (var i = 0; i < logTimes.Length; i++)
        {
            var u = (logTimes[i] - location) * k;
            var (logHazard, cumulativeHazard) = TLaw.At(Jet1.Variable(u, JetVariable.Z));
            sums.Add(logTimes[i], failed[i], leaving[i], u, logHazard, cumulativeHazard);
        }

        return sums.LogLikelihood(k, TLaw.ShapePower, shapes.LogFirst);
    }

    /// <summary>A quantile has the same u at any shape, so z = u / k.</summary>
    public override double LogTime(Anchor anchor, in ShapeValues shapes) => anchor.UnitLogTime / Stretch(shapes);

    /// <summary>From z = u·exp(−p·a): ∂z/∂a = −p·z, and ∂²z/∂a² = z.</summary>
    public override Partials LogTimePartials(Anchor anchor, in ShapeValues shapes)
    {
        var z = LogTime(anchor, shapes);
        return new Partials(Value: z, Z: 0, A: -TLaw.ShapePower * z, B: 0, Zz: 0, Za: 0, Zb: 0, Aa: z, Ab: 0, Bb: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogTimeJets(Anchor anchor, in ShapeLanes shapes)
    {
        var z = new Lanes(anchor.UnitLogTime) / Stretch(shapes);
        return new Jet2(
            value: z,
            z: Lanes.Zero,
            a: -TLaw.ShapePower * z,
            zz: Lanes.Zero,
            za: Lanes.Zero,
            aa: z
        ).ToJet3();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Stretch(in ShapeValues shapes) => TLaw.ShapePower > 0 ? shapes.First : 1 / shapes.First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Stretch(in ShapeLanes shapes) => TLaw.ShapePower > 0 ? shapes.First : Lanes.One / shapes.First;
}
