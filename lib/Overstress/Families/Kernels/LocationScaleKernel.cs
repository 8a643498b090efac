using System.Numerics;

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
    public override Partials LogLikelihoodPartials(WeightedLogTimes rows, double location, in ShapeValues shapes)
    {
        var logTimes = LaneMath.Vectors(rows.LogTimes);
        var failed = LaneMath.Vectors(rows.Failed);
        var leaving = LaneMath.Vectors(rows.Leaving);
        var k = Stretch(shapes);
        var p = TLaw.ShapePower;

        var value = Lanes.Zero; // Σ g
        var slope = Lanes.Zero; // Σ g′
        var slopeU = Lanes.Zero; // Σ g′u
        var curvature = Lanes.Zero; // Σ g″
        var curvatureU = Lanes.Zero; // Σ g″u
        var curvatureUu = Lanes.Zero; // Σ g″u²
        for (var i = 0; i < logTimes.Length; i++)
        {
            var u = (logTimes[i] - new Lanes(location)) * k;
            var (logHazard, cumulativeHazard) = TLaw.At(Jet1.Variable(u, JetVariable.Z));

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            var g =
                Jet1.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), elsewhere: default)
                - cumulativeHazard.Times(leaving[i]);
            value += g.Value;
            slope += g.Z;
            slopeU += g.Z * u;
            curvature += g.Zz;
            curvatureU += g.Zz * u;
            curvatureUu += g.Zz * u * u;
        }

        // The chain rule, with ∂u/∂z = k, ∂u/∂a = p·u and p² = 1.
        return new Partials(
            Value: Vector.Sum(value) + rows.Failures * p * shapes.LogFirst - rows.SumOfFailureLogTimes,
            Z: k * Vector.Sum(slope),
            A: p * (Vector.Sum(slopeU) + rows.Failures),
            B: 0,
            Zz: k * k * Vector.Sum(curvature),
            Za: p * k * Vector.Sum(slope + curvatureU),
            Zb: 0,
            Aa: Vector.Sum(slopeU + curvatureUu),
            Ab: 0,
            Bb: 0
        );
    }

    /// <summary>A quantile has the same u at any shape, so z = u / k.</summary>
    public override double LogTime(Anchor anchor, in ShapeValues shapes) => anchor.UnitLogTime / Stretch(shapes);

    /// <summary>From z = u·exp(−p·a): ∂z/∂a = −p·z, and ∂²z/∂a² = z.</summary>
    public override Partials LogTimePartials(Anchor anchor, in ShapeValues shapes)
    {
        var z = LogTime(anchor, shapes);
        return new Partials(Value: z, Z: 0, A: -TLaw.ShapePower * z, B: 0, Zz: 0, Za: 0, Zb: 0, Aa: z, Ab: 0, Bb: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Stretch(in ShapeValues shapes) => TLaw.ShapePower > 0 ? shapes.First : 1 / shapes.First;
}
