namespace Overstress;

/// <summary>
/// The faster path that a standard law earns: a row depends on u = k·z alone, so jets in one variable are enough and
/// the chain rule gives the rest.
/// </summary>
/// <remarks>
/// k is the shape for the Weibull, and 1 / sigma for the lognormal: k = exp(p·a), where a is the log shape and p = ±1.
/// The jets' one variable, which they call Z, is u here.
/// </remarks>
internal sealed class LocationScaleKernel<TLaw>()
    : InvertibleKernel<LogLocationScale<TLaw>>(new LogLocationScale<TLaw>(), shapeCount: 1)
    where TLaw : struct, IStandardLaw
{
    /// <summary>
    /// With the law's own hazards, a row gives g(u) = failed·log h(u) − leaving·H(u). Over d failures in all, the
    /// log-likelihood is Σ g(u) + d·log k − Σ failed·log t.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        var logTimes = rows.LogTimes;
        var failed = rows.Failed;
        var leaving = rows.Leaving;
        var k = Stretch(shapes);
        var p = TLaw.ShapePower;

        var failures = Lanes.Zero; // d
        var value = Lanes.Zero; // Σ g − failed·log t
        var slope = Lanes.Zero; // Σ g′
        var slopeU = Lanes.Zero; // Σ g′u
        var curvature = Lanes.Zero; // Σ g″
        var curvatureU = Lanes.Zero; // Σ g″u
        var curvatureUu = Lanes.Zero; // Σ g″u²
        for (var i = 0; i < logTimes.Length; i++)
        {
            var u = (logTimes[i] - location) * k;
            var (logHazard, cumulativeHazard) = TLaw.At(Jet1.Variable(u, JetVariable.Z));

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            var g =
                Jet1.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), elsewhere: default)
                - cumulativeHazard.Times(leaving[i]);
            failures += failed[i];
            value += g.Value - failed[i] * logTimes[i];
            slope += g.Z;
            slopeU += g.Z * u;
            curvature += g.Zz;
            curvatureU += g.Zz * u;
            curvatureUu += g.Zz * u * u;
        }

        // The chain rule, with ∂u/∂z = k, ∂u/∂a = p·u and p² = 1.
        var sum = new Jet2(
            value: value + failures * p * shapes.LogFirst,
            z: k * slope,
            a: p * (slopeU + failures),
            zz: k * k * curvature,
            za: p * k * (slope + curvatureU),
            aa: slopeU + curvatureUu
        );
        return sum.ToJet3();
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
