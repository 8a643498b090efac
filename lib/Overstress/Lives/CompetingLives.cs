using System.Numerics;

namespace Overstress;

/// <summary>The shortest of several independent lives, one for each cause: their hazards add.</summary>
internal sealed class CompetingLives((string Cause, LifeDistribution Life)[] causes) : LifeDistribution
{
    public override IEnumerable<double> Jumps => causes.SelectMany(cause => cause.Life.Jumps).Distinct().Order();

    public LifeDistribution? Of(string cause) => Array.Find(causes, each => each.Cause == cause).Life;

    internal override (Lanes LogHazard, Lanes Cumulative) AtLogTimes(Lanes logTimes)
    {
        var (logHazard, cumulative) = causes[0].Life.AtLogTimes(logTimes);
        foreach (var (_, life) in causes.AsSpan(1))
        {
            var other = life.AtLogTimes(logTimes);
            var (larger, smaller) = (Vector.Max(logHazard, other.LogHazard), Vector.Min(logHazard, other.LogHazard));
            logHazard =
                larger
                + (LaneMath.Log1p(LaneMath.Exp(smaller - larger)) & LaneMath.Above(smaller, double.NegativeInfinity));
            cumulative += other.Cumulative;
        }

        return (logHazard, cumulative);
    }

    internal override Lanes LogTimesAt(Lanes cumulativeHazards) =>
        HazardInverse.Solve(cumulativeHazards, Total, causes.Min(cause => cause.Life.LogTimeAt(cumulativeHazards[0])));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override (double[] LogTimes, string?[]? Causes) Draw(int groups, int groupSize, SeededRandom random)
    {
        var first = causes[0].Life.Draw(groups, groupSize, random).LogTimes;
        var names = new string?[first.Length];
        Array.Fill(names, causes[0].Cause);
        foreach (var (cause, life) in causes.AsSpan(1))
        {
            var other = life.Draw(groups, groupSize, random).LogTimes;
            for (var i = 0; i < groups; i++)
            {
                if (other[i] < first[i])
                {
                    (first[i], names[i]) = (other[i], cause);
                }
            }
        }

        return (first, names);
    }

    private (Plain LogHazard, Plain CumulativeHazard) Total(Lanes logTimes)
    {
        var (logHazard, cumulative) = AtLogTimes(logTimes);
        return (new(logHazard), new(cumulative));
    }
}
