using System.Numerics;
using MathNet.Numerics.Integration;

namespace Overstress;

/// <summary>The shortest of several independent lives, one for each cause: their hazards add.</summary>
internal sealed class CompetingLives((string Cause, LifeDistribution Life)[] causes) : LifeDistribution
{
    private const double IntegrationError = 1e-9;

    /// <summary>Chances this close to 0 or 1 still have a finite time.</summary>
    private const double SmallestChance = 1e-15;

    public override IEnumerable<double> Jumps => causes.SelectMany(cause => cause.Life.Jumps).Distinct().Order();

    public bool HasCause(string cause) => Array.Exists(causes, each => each.Cause == cause);

    /// <summary>
    /// ∫ hⱼ(t) S(t) dt up to a time. Taken over the chance F of any failure it is ∫ hⱼ / h dF, whose integrand is the
    /// cause's share of the hazard, and so lies between 0 and 1.
    /// </summary>
    public double Incidence(string cause, double time)
    {
        var own = Array.Find(causes, each => each.Cause == cause).Life;
        var chancesAtJumps = Jumps.Where(jump => jump < time).Select(FailureProbability);
        double[] cuts = [0, .. chancesAtJumps, FailureProbability(time)];
        var incidence = 0.0;
        for (var i = 1; i < cuts.Length; i++)
        {
            if (cuts[i] > cuts[i - 1])
            {
                incidence += DoubleExponentialTransformation.Integrate(
                    chance => ShareOfHazard(own, chance),
                    cuts[i - 1],
                    cuts[i],
                    IntegrationError
                );
            }
        }

        return incidence;
    }

    /// <summary>
    /// A failure at t is of cause j with chance hⱼ(t) / h(t). So is the least of Eⱼ / hⱼ(t) over unit exponentials Eⱼ,
    /// which needs no sum of hazards that may overflow.
    /// </summary>
    public string DrawCause(double logTime, SeededRandom random)
    {
        var first = 0;
        var leastLogWait = double.PositiveInfinity;
        for (var c = 0; c < causes.Length; c++)
        {
            var logHazard = causes[c].Life.AtLogTimes(new Lanes(logTime)).LogHazard[0];
            var logWait = Math.Log(-Math.Log(random.NextDouble())) - logHazard;
            if (c == 0 || logWait < leastLogWait)
            {
                leastLogWait = logWait;
                first = c;
            }
        }

        return causes[first].Cause;
    }

    internal override (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes)
    {
        var (logHazard, cumulative) = causes[0].Life.AtLogTimes(logTimes);
        foreach (var (_, life) in causes.AsSpan(1))
        {
            var other = life.AtLogTimes(logTimes);
            logHazard = LogOfSum(logHazard, other.LogHazard);
            cumulative += other.Cumulative;
        }

        return (logHazard, cumulative);
    }

    internal override Lanes LogTimesAt(Lanes cumulativeHazards)
    {
        var weakestCause = causes.Min(cause => cause.Life.LogTimeAt(cumulativeHazards[0]));
        return HazardInverse.Solve(cumulativeHazards, Total, start: weakestCause);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override (double[] LogTimes, string?[]? Causes) Draw(int groups, int groupSize, SeededRandom random)
    {
        var first = causes[0].Life.Draw(groups, groupSize, random).LogTimes;
        var firstTimes = LaneMath.Vectors(first);

        // The cause of each is held as a number, so that it is chosen on vectors with no branch to mispredict.
        var causeOfFirst = new double[first.Length];
        var firstCauses = LaneMath.Vectors(causeOfFirst);
        for (var c = 1; c < causes.Length; c++)
        {
            var times = LaneMath.Vectors(causes[c].Life.Draw(groups, groupSize, random).LogTimes);
            for (var i = 0; i < times.Length; i++)
            {
                var isEarlier = Vector.LessThan<double>(times[i], firstTimes[i]);
                firstTimes[i] = Vector.ConditionalSelect(isEarlier, times[i], firstTimes[i]);
                firstCauses[i] = Vector.ConditionalSelect(isEarlier, new Lanes(c), firstCauses[i]);
            }
        }

        var names = new string?[first.Length];
        for (var i = 0; i < groups; i++)
        {
            names[i] = causes[double.ConvertToIntegerNative<int>(causeOfFirst[i])].Cause;
        }

        return (first, names);
    }

    /// <summary>log(eˣ + eʸ), also where either is −∞.</summary>
    private static Lanes LogOfSum(Lanes x, Lanes y)
    {
        var larger = Vector.Max(x, y);
        var smaller = Vector.Min(x, y);
        var gain = LaneMath.Log1p(LaneMath.Exp(smaller - larger));
        return larger + (gain & LaneMath.Above(smaller, double.NegativeInfinity));
    }

    /// <summary>hⱼ / h, at the time by which the unit has failed with this chance.</summary>
    private double ShareOfHazard(LifeDistribution cause, double chance)
    {
        var cumulativeHazard = -LaneMath.Log1p(-Math.Clamp(chance, SmallestChance, 1 - SmallestChance));
        var logTime = new Lanes(LogTimeAt(cumulativeHazard));
        var logShare = cause.AtLogTimes(logTime).LogHazard - AtLogTimes(logTime).LogHazard;
        return Math.Exp(logShare[0]);
    }

    private (Plain LogHazard, Plain CumulativeHazard) Total(Lanes logTimes)
    {
        var (logHazard, cumulative) = AtLogTimes(logTimes);
        return (new Plain(logHazard), new Plain(cumulative));
    }
}
