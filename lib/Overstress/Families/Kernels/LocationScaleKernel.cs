using System.Numerics;

namespace Overstress;

/// <summary>
/// The faster path that a standard law earns: a row depends on u = k·z alone, so jets in one variable are enough and the
/// chain rule gives the rest.
/// </summary>
internal sealed class LocationScaleKernel<TLaw>() : InvertibleKernel<LogLocationScale<TLaw>>(default, 1)
    where TLaw : struct, IStandardLaw
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Partials LogLikelihoodPartials(StressLevel level, double location, in ShapeValues shapes)
    {
        var logTimes = LaneMath.Vectors(level.LogTimes);
        var failed = LaneMath.Vectors(level.Failed);
        var leaving = LaneMath.Vectors(level.Leaving);
        var (k, power) = (Stretch(shapes), TLaw.ShapePower);
        Lanes value = default,
            slope = default,
            slopeU = default,
            curve = default,
            curveU = default,
            curveUu = default;
        for (var i = 0; i < logTimes.Length; i++)
        {
            var u = (logTimes[i] - new Lanes(location)) * k;
            var (logHazard, cumulativeHazard) = TLaw.At(Jet1.Variable(u, 0));
            var row =
                Jet1.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), default)
                - cumulativeHazard.Times(leaving[i]);
            value += row.Value;
            slope += row.Z;
            slopeU += row.Z * u;
            curve += row.Zz;
            curveU += row.Zz * u;
            curveUu += row.Zz * u * u;
        }

        return new(
            Value: Vector.Sum(value) + level.Failures * power * shapes.LogFirst - level.FailedLogTime,
            Z: k * Vector.Sum(slope),
            A: power * (Vector.Sum(slopeU) + level.Failures),
            B: 0,
            Zz: k * k * Vector.Sum(curve),
            Za: power * k * Vector.Sum(slope + curveU),
            Zb: 0,
            Aa: Vector.Sum(slopeU + curveUu),
            Ab: 0,
            Bb: 0
        );
    }

    public override double LogTime(Anchor anchor, in ShapeValues shapes) => anchor.UnitLogTime / Stretch(shapes);

    public override Partials LogTimePartials(Anchor anchor, in ShapeValues shapes)
    {
        var z = LogTime(anchor, shapes);
        return default(Partials) with { Value = z, A = -TLaw.ShapePower * z, Aa = z };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Stretch(in ShapeValues shapes) => TLaw.ShapePower > 0 ? shapes.First : 1 / shapes.First;
}
