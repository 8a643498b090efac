using System.Numerics;

namespace Overstress;

/// <summary>Inverts a cumulative hazard that has no inverse in closed form.</summary>
internal static class HazardInverse
{
    /// <summary>Enough for bisection alone to find a bracket and close it to the tolerance.</summary>
    private const int MaxRounds = 200;

    /// <summary>A step below this share of 1 + |z| is little more than rounding.</summary>
    private const double Tolerance = 1e-13;

    // The longest step allowed, in log time. It doubles every round, so a distant root is soon bracketed.
    private const double FirstStepLimit = 2;
    private const double LastStepLimit = 256;

    /// <summary>
    /// The log time z at which H reaches the target, in each lane. Newton's method works on log H against z, which is
    /// a straight line for a Weibull. A step that would leave the bracket is replaced by bisection.
    /// </summary>
    public static Lanes Solve(Lanes target, Func<Lanes, (Plain LogHazard, Plain CumulativeHazard)> at, double start = 0)
    {
        var z = new Lanes(start);
        var logTarget = LaneMath.Log(target);
        var stepLimit = new Lanes(FirstStepLimit);
        var bracketLow = new Lanes(double.NegativeInfinity);
        var bracketHigh = new Lanes(double.PositiveInfinity);
        var hasConverged = Lanes.Zero;
        for (var round = 0; round < MaxRounds && !Vector.AllWhereAllBitsSet(hasConverged); round++)
        {
            var (logHazard, cumulativeHazard) = at(z);
            var logCumulativeHazard = LaneMath.Log(cumulativeHazard.Value);
            var isBelowRoot = Vector.LessThan<double>(logCumulativeHazard, logTarget);
            bracketLow = Vector.ConditionalSelect(isBelowRoot, z, bracketLow);
            bracketHigh = Vector.ConditionalSelect(isBelowRoot, bracketHigh, z);

            // The slope of log H in z is h·eᶻ / H.
            var inverseSlope = LaneMath.Exp(logCumulativeHazard - logHazard.Value - z);
            var newton = z + (logTarget - logCumulativeHazard) * inverseSlope;

            var lowest = Vector.Max(bracketLow, z - stepLimit);
            var highest = Vector.Min(bracketHigh, z + stepLimit);
            var isAllowed =
                Vector.GreaterThanOrEqual<double>(newton, lowest) & Vector.LessThanOrEqual<double>(newton, highest);
            var next = Vector.ConditionalSelect(isAllowed, newton, (lowest + highest) * 0.5);

            // A lane that has converged stays put, so its root does not depend on its neighbours.
            var isTinyStep = Vector.LessThan<double>(Vector.Abs(next - z), Tolerance * (Lanes.One + Vector.Abs(z)));
            z = Vector.ConditionalSelect(hasConverged, z, next);
            hasConverged |= isTinyStep;
            stepLimit = Vector.Min(stepLimit * 2, new Lanes(LastStepLimit));
        }

        return z;
    }
}
