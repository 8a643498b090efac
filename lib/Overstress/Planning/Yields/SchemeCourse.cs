namespace Overstress;

/// <summary>What to expect of one group as its test goes on.</summary>
internal static class SchemeCourse
{
    /// <summary>A chance that no figure would notice.</summary>
    private const double NegligibleChance = 1e-13;

    /// <summary>The failures that are expected on test by a time, whether or not anyone has yet looked.</summary>
    public static double FailuresBy(Scheme scheme, LifeDistribution life, double time)
    {
        if (scheme is InspectionScheme inspected)
        {
            return InspectionYield.FailuresBy(inspected, life, time);
        }

        if (scheme is TypeIScheme timed)
        {
            return scheme.Units * life.FailureProbability(Math.Min(time, timed.StopTime));
        }

        if (time == 0)
        {
            return 0;
        }

        // Every unit on test fails at rate 1 in the cumulative hazard.
        var hazard = double.IsPositiveInfinity(time) ? HazardGrid.LastHazard : life.CumulativeHazard(time);
        var grid = HazardGrid.For(scheme, life, hazard);
        return HazardGrid.Dot(grid.Weights, grid.Tabulate(scheme.RiskSet(life).ExpectedUnits));
    }

    /// <summary>The expected time until the group is stopped or has no unit left; infinite if it has no mean.</summary>
    public static double Duration(Scheme scheme, LifeDistribution life)
    {
        if (scheme is InspectionScheme inspected)
        {
            return inspected.ExpectedDuration(life);
        }

        var stopTime = (scheme as TypeIScheme)?.StopTime ?? double.PositiveInfinity;
        if (scheme is TypeIScheme && Math.Pow(life.FailureProbability(stopTime), scheme.Units) < NegligibleChance)
        {
            return stopTime;
        }

        var grid = HazardGrid.For(scheme, life);
        var running = grid.Tabulate(scheme.RiskSet(life).ChanceOfRunning);
        var duration = HazardGrid.Dot(running, grid.TimeWeights(life));
        return HasFiniteMean(scheme, life) ? Math.Min(duration, stopTime) : double.PositiveInfinity;
    }

    /// <summary>
    /// With r units left before the last failure, the test outlasts H with a chance that falls like exp(−rH). Its
    /// length has a mean only if time grows more slowly than that, which a loglogistic life of shape 1 does not.
    /// </summary>
    public static bool HasFiniteMean(int lastAtRisk, LifeDistribution life)
    {
        const double FarHazard = 30;
        const double Rounding = 1e-6;
        var growth = life.LogTimeAt(FarHazard + 1) - life.LogTimeAt(FarHazard);
        return growth < lastAtRisk - Rounding;
    }

    /// <inheritdoc cref="HasFiniteMean(int, LifeDistribution)"/>
    public static bool HasFiniteMean(Scheme scheme, LifeDistribution life) =>
        scheme switch
        {
            ProgressiveScheme progressive => HasFiniteMean(
                (progressive.Removals[^1] + 1) * progressive.GroupSize,
                life
            ),
            BinomialScheme { Probability: > 0, Failures: > 1 } => HasFiniteMean(lastAtRisk: 1, life),
            BinomialScheme binomial => HasFiniteMean(binomial.Units - binomial.Failures + 1, life),
            _ => true,
        };
}
