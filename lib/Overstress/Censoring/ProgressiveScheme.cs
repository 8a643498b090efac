namespace Overstress;

/// <summary>Progressive Type-II censoring, of single units or of groups that each leave at their first failure.</summary>
public sealed class ProgressiveScheme : Scheme
{
    private readonly int[] removals;
    private readonly double[] failed,
        leaving,
        meanSpacings;
    private RiskSet? riskSet;

    internal ProgressiveScheme(int groups, int[] removals, int groupSize)
    {
        var (failures, removed) = (removals.Length, 0L);
        CheckCounts(groups, failures);
        for (var i = 0; i < failures; i++)
        {
            removed +=
                removals[i] >= 0
                    ? removals[i]
                    : throw new InvalidInputException(
                        $"Removal {i + 1} of the scheme is {removals[i]}. Give the number removed at each failure, 0 or more."
                    );
        }

        if (failures + removed != groups)
        {
            throw new InvalidInputException(
                $"The scheme does not add up: {failures} failures + {removed} removals = {failures + removed}, but n = {groups}. Change n, or make the removals sum to {groups - failures}."
            );
        }

        if (groupSize < 1 || (long)groupSize * groups > int.MaxValue)
        {
            throw new InvalidInputException(
                $"Groups of {groupSize} make {groups} × {groupSize} = {(long)groupSize * groups} units. Give a group size from 1 to {int.MaxValue / groups}."
            );
        }

        (Groups, this.removals, GroupSize) = (groups, removals, groupSize);
        (failed, leaving, meanSpacings) = (
            new double[LaneMath.Padded(failures)],
            new double[LaneMath.Padded(failures)],
            new double[failures]
        );
        double atRisk = Units;
        for (var i = 0; i < failures; i++)
        {
            (failed[i], leaving[i], meanSpacings[i]) = (1, groupSize * (removals[i] + 1), 1 / atRisk);
            atRisk -= leaving[i];
        }
    }

    /// <summary>n: the number of groups, which is the number of units unless <see cref="GroupSize"/> is above 1.</summary>
    public int Groups { get; }

    /// <summary>k: the units in each group.</summary>
    public int GroupSize { get; }

    /// <inheritdoc/>
    public override int Units => Groups * GroupSize;

    /// <summary>m: the failures observed.</summary>
    public int Failures => removals.Length;

    /// <summary>R: the groups removed at each failure, besides the one that failed.</summary>
    public IReadOnlyList<int> Removals => removals.AsReadOnly();

    /// <summary>The units at risk just before each failure.</summary>
    public IReadOnlyList<int> AtRisk => Array.ConvertAll(meanSpacings, spacing => (int)Math.Round(1 / spacing));

    /// <summary>Progressive first-failure censoring: the same scheme, run on groups of this size (Wu and Kuş 2009).</summary>
    public ProgressiveScheme FirstFailure(int groupSize) => new(Groups, removals, groupSize);

    /// <inheritdoc/>
    public override string ToString() =>
        $"n = {Groups}{(GroupSize > 1 ? $" groups of {GroupSize}" : "")}, m = {Failures}, R = ({string.Join(", ", removals)})";

    internal override RiskSet RiskSet(LifeDistribution life) =>
        riskSet ??= removals.Any(removed => removed > 0)
            ? new StagedRiskSet([.. AtRisk], stage => stage + 1 < Failures ? [(stage + 1, 1)] : [])
            : new UnthinnedRiskSet(Groups, GroupSize, double.PositiveInfinity);

    internal IEnumerable<Observation> Observations(double[] times, Stress stress)
    {
        if (times.Length != Failures)
        {
            throw new InvalidInputException(
                $"There are {times.Length} failure times, but the scheme has {Failures} failures. Give one removal count for each time."
            );
        }

        for (var i = 0; i < times.Length; i++)
        {
            yield return i == 0 || !(times[i] < times[i - 1])
                ? Observation.Failed(times[i], stress)
                : throw new InvalidInputException(
                    Invariant(
                        $"Failure time {i + 1} ({times[i]}) comes before failure time {i} ({times[i - 1]}). List the times in order."
                    )
                );
            if (leaving[i] > 1)
            {
                yield return Observation.Survived(times[i], stress, leaving[i] - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        if (life is CompetingLives)
        {
            return (RemoveOneByOne(life, stress, random), this);
        }

        // On the scale of cumulative hazard the gaps between failures are independent exponentials.
        var values = new double[failed.Length];
        random.FillExponential(values, Failures);
        var hazard = 0.0;
        for (var i = 0; i < meanSpacings.Length; i++)
        {
            values[i] = hazard += values[i] * meanSpacings[i];
        }

        life.ToLogTimes(values);
        return (new(stress, Failures, values, failed, leaving, []), this);
    }

    // The sum of several causes' hazards is slow to invert, so draw every group's first failure and play the test through.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StressLevel RemoveOneByOne(LifeDistribution life, Stress stress, SeededRandom random)
    {
        var (lives, lifeCauses) = life.Draw(Groups, GroupSize, random);
        var (logTimes, causes) = (new double[failed.Length], new string?[failed.Length]);
        var running = Groups;
        for (var i = 0; i < Failures; i++)
        {
            var first = 0;
            for (var group = 1; group < running; group++)
            {
                first = lives[group] < lives[first] ? group : first;
            }

            (logTimes[i], causes[i]) = (lives[first], lifeCauses?[first]);
            for (var gone = 0; gone <= removals[i]; gone++)
            {
                var group = gone == 0 ? first : random.Next(running);
                lives[group] = lives[--running];
                lifeCauses?[group] = lifeCauses[running];
            }
        }

        return new(stress, Failures, logTimes, failed, leaving, [], causes);
    }
}
