using MathNet.Numerics.Distributions;

namespace Overstress;

// Exact expectations, from the distribution of the number of units that each inspection leaves on test.
public sealed partial class InspectionScheme
{
    /// <summary>A number of units with less chance than this is not followed further.</summary>
    private const double NegligibleChance = 1e-20;

    /// <summary>The work for each inspection grows in proportion to the units.</summary>
    private const int MostUnitsFollowed = 1_000_000;

    /// <summary>The exact mean number of units on test as each interval begins. The first is all of them.</summary>
    public IReadOnlyList<double> ExpectedAtRisk(LifeDistribution life) =>
        Array.ConvertAll(AtStarts(life), start => start.ExpectedUnits);

    /// <summary>The exact mean time at which the test ends.</summary>
    public double ExpectedDuration(LifeDistribution life) =>
        AtStarts(life).Select((start, interval) => start.ChanceOfRunning * (times[interval] - StartOf(interval))).Sum();

    private protected override double ChanceOfRunningAfter(double time, LifeDistribution life)
    {
        var interval = times.Count(inspection => inspection <= time);
        return interval == times.Length ? 0 : AtStarts(life)[interval].ChanceOfRunning;
    }

    /// <summary>Each number of survivors that is not too unlikely, with its binomial chance.</summary>
    private static IEnumerable<(int Survivors, double Chance)> SurvivorsOf(int working, double hazard)
    {
        var survival = Math.Exp(-hazard);
        var odds = survival / -LaneMath.Expm1(-hazard);
        var mode = (int)Math.Min((working + 1.0) * survival, working);
        var chanceOfMode = Binomial.PMF(survival, working, mode);

        // Outwards from the mode, by P(k + 1) / P(k) = odds · (n − k) / (k + 1).
        var chance = chanceOfMode;
        for (var count = mode; count <= working && chance > NegligibleChance; count++)
        {
            yield return (count, chance);
            chance *= odds * (working - count) / (count + 1.0);
        }

        chance = chanceOfMode;
        for (var count = mode - 1; count >= 0 && chance > NegligibleChance; count--)
        {
            chance /= odds * (working - count) / (count + 1.0);
            yield return (count, chance);
        }
    }

    private double StartOf(int interval) => interval == 0 ? 0 : times[interval - 1];

    private IntervalStart[] AtStarts(LifeDistribution life)
    {
        var hazards = times.Select((_, interval) => life.CumulativeHazard(StartOf(interval))).ToArray();
        return HasRemovals ? FollowRemovals(hazards) : Array.ConvertAll(hazards, WithoutRemovals);
    }

    private IntervalStart WithoutRemovals(double hazard)
    {
        var survival = Math.Exp(-hazard);
        var chanceAllFailed = Math.Pow(-LaneMath.Expm1(-hazard), Units);
        return new IntervalStart(Units * survival, 1 - chanceAllFailed);
    }

    /// <param name="hazards">The cumulative hazard as each interval begins.</param>
    private IntervalStart[] FollowRemovals(double[] hazards)
    {
        if (Units > MostUnitsFollowed)
        {
            throw new InvalidInputException(
                $"Exact expectations with removals need at most {MostUnitsFollowed} units, not {Units}. "
                    + "Plan with fewer, and scale the answer up."
            );
        }

        var starts = new IntervalStart[times.Length];
        starts[0] = new IntervalStart(Units, ChanceOfRunning: 1);
        Dictionary<int, double> chances = new() { [Units] = 1 };

        // Nothing is left at an infinite hazard, as the remaining entries already say.
        for (var next = 1; next < times.Length && double.IsFinite(hazards[next]); next++)
        {
            var rise = Math.Max(hazards[next] - hazards[next - 1], 0);
            chances = AfterInspection(next - 1, chances, rise);
            var expectedUnits = chances.Sum(each => each.Key * each.Value);
            starts[next] = new IntervalStart(expectedUnits, Math.Min(chances.Values.Sum(), 1));
        }

        return starts;
    }

    /// <summary>
    /// The chance of each number above 0 that an inspection leaves, from those that the one before left.
    /// </summary>
    private Dictionary<int, double> AfterInspection(int inspection, Dictionary<int, double> before, double hazard)
    {
        Dictionary<int, double> after = [];
        foreach (var (working, chanceOfWorking) in before.Where(each => each.Value > NegligibleChance))
        {
            foreach (var (survivors, chance) in SurvivorsOf(working, hazard))
            {
                var staying = survivors - RemovalAt(inspection, survivors);
                after[staying] = after.GetValueOrDefault(staying) + chanceOfWorking * chance;
            }
        }

        after.Remove(0);
        return after;
    }

    private readonly record struct IntervalStart(double ExpectedUnits, double ChanceOfRunning);
}
