using System.Numerics;

namespace Overstress;

/// <summary>Inverts a cumulative hazard that has no inverse in closed form.</summary>
internal static class HazardInverse
{
    /// <summary>Newton's method on log H against log time, which is a straight line for a Weibull, kept inside a bracket.</summary>
    public static Lanes Solve(Lanes target, Func<Lanes, (Plain LogHazard, Plain CumulativeHazard)> at, double start = 0)
    {
        var (z, logTarget, reach) = (new Lanes(start), LaneMath.Log(target), new Lanes(2));
        var (low, high) = (new Lanes(double.NegativeInfinity), new Lanes(double.PositiveInfinity));
        var settled = Lanes.Zero;
        for (var round = 0; round < 200 && !Vector.AllWhereAllBitsSet(settled); round++)
        {
            var (logHazard, cumulative) = at(z);
            var logCumulative = LaneMath.Log(cumulative.Value);
            var tooLow = Vector.LessThan<double>(logCumulative, logTarget);
            low = Vector.ConditionalSelect(tooLow, z, low);
            high = Vector.ConditionalSelect(tooLow, high, z);

            var next = z + (logTarget - logCumulative) * LaneMath.Exp(logCumulative - logHazard.Value - z);
            var (from, to) = (Vector.Max(low, z - reach), Vector.Min(high, z + reach));
            var inside = Vector.GreaterThanOrEqual<double>(next, from) & Vector.LessThanOrEqual<double>(next, to);
            next = Vector.ConditionalSelect(inside, next, (from + to) * 0.5);

            var still = Vector.LessThan<double>(Vector.Abs(next - z), 1e-13 * (Lanes.One + Vector.Abs(z)));
            z = Vector.ConditionalSelect(settled, z, next);
            settled |= still;
            reach = Vector.Min(reach * 2, new Lanes(256));
        }

        return z;
    }
}
