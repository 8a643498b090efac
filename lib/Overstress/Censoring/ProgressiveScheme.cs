namespace Overstress;

/// <summary>
/// Progressive Type-II censoring, of single units or of groups that each leave at their first failure.
/// </summary>
public sealed partial class ProgressiveScheme : Scheme
{
    // A scheme may have millions of failures, so its arrays are not made until they are needed.
    private readonly Func<int[]> layRemovals;
    private RiskSet? riskSet;

    internal ProgressiveScheme(int groups, int[] removals, int groupSize)
        : this(groups, removals.Length, () => removals, groupSize)
    {
        CheckRemovals(groups, removals);
    }

    internal ProgressiveScheme(int groups, int failures, Func<int[]> layRemovals, int groupSize)
    {
        CheckCounts(groups, failures);
        CheckGroupSize(groups, groupSize);

        Groups = groups;
        Failures = failures;
        GroupSize = groupSize;
        this.layRemovals = layRemovals;
    }

    /// <summary>
    /// n: the number of groups, which is the number of units unless <see cref="GroupSize"/> is above 1.
    /// </summary>
    public int Groups { get; }

    /// <summary>k: the units in each group.</summary>
    public int GroupSize { get; }

    /// <inheritdoc/>
    public override int Units => Groups * GroupSize;

    /// <summary>m: the failures observed.</summary>
    public int Failures { get; }

    /// <summary>R: the groups removed at each failure, besides the one that failed.</summary>
    public IReadOnlyList<int> Removals => RemovalCounts.AsReadOnly();

    /// <summary>The units at risk just before each failure.</summary>
    public IReadOnlyList<int> AtRisk => Array.ConvertAll(Rows.MeanSpacings, spacing => (int)Math.Round(1 / spacing));

    private int[] RemovalCounts => field ??= layRemovals();

    private ProgressiveRows Rows => field ??= new ProgressiveRows(Units, RemovalCounts, GroupSize);

    /// <summary>
    /// Progressive first-failure censoring: the same scheme, run on groups of this size (Wu and Kuş 2009).
    /// </summary>
    public ProgressiveScheme FirstFailure(int groupSize) => new(Groups, Failures, layRemovals, groupSize);

    /// <inheritdoc/>
    public override string ToString()
    {
        var grouping = GroupSize > 1 ? $" groups of {GroupSize}" : "";
        return $"n = {Groups}{grouping}, m = {Failures}, R = ({string.Join(", ", RemovalCounts)})";
    }

    internal override RiskSet RiskSet(LifeDistribution life)
    {
        riskSet ??= BuildRiskSet();
        return riskSet;
    }

    /// <summary>A failure at each of these times, and a survivor row for the units that left with it.</summary>
    internal IEnumerable<Observation> Observations(double[] times, Stress stress)
    {
        if (times.Length != Failures)
        {
            throw new InvalidInputException(
                $"There are {times.Length} failure times, but the scheme has {Failures} failures. "
                    + "Give one removal count for each time."
            );
        }

        for (var i = 0; i < times.Length; i++)
        {
            if (i > 0 && times[i] < times[i - 1])
            {
                throw new InvalidInputException(
                    Invariant($"Failure time {i + 1} ({times[i]}) comes before failure time {i} ({times[i - 1]}). ")
                        + "List the times in order."
                );
            }

            yield return Observation.Failed(times[i], stress);

            var survivors = Rows.Leaving[i] - 1;
            if (survivors > 0)
            {
                yield return Observation.Survived(times[i], stress, survivors);
            }
        }
    }

    private static void CheckRemovals(int groups, int[] removals)
    {
        var failures = removals.Length;
        var removed = 0L;
        for (var i = 0; i < failures; i++)
        {
            if (removals[i] < 0)
            {
                throw new InvalidInputException(
                    $"Removal {i + 1} of the scheme is {removals[i]}. "
                        + "Give the number removed at each failure, 0 or more."
                );
            }

            removed += removals[i];
        }

        if (failures + removed != groups)
        {
            throw new InvalidInputException(
                $"The scheme does not add up: {failures} failures + {removed} removals = {failures + removed}, "
                    + $"but n = {groups}. Change n, or make the removals sum to {groups - failures}."
            );
        }
    }

    private static void CheckGroupSize(int groups, int groupSize)
    {
        var units = (long)groupSize * groups;
        if (groupSize < 1 || units > int.MaxValue)
        {
            throw new InvalidInputException(
                $"Groups of {groupSize} make {groups} × {groupSize} = {units} units. "
                    + $"Give a group size from 1 to {int.MaxValue / groups}."
            );
        }
    }

    private RiskSet BuildRiskSet()
    {
        if (RemovalCounts.All(removed => removed == 0))
        {
            return new UnthinnedRiskSet(Groups, GroupSize, stopHazard: double.PositiveInfinity);
        }

        return new StagedRiskSet([.. AtRisk], TransitionsFrom);
    }

    /// <summary>With fixed removals, the state of the test is the number of failures so far.</summary>
    private StagedRiskSet.Transition[] TransitionsFrom(int failuresSoFar)
    {
        var nextFailureIsLast = failuresSoFar == Failures - 1;
        if (nextFailureIsLast)
        {
            return [];
        }

        return [new StagedRiskSet.Transition(failuresSoFar + 1, Chance: 1)];
    }
}
