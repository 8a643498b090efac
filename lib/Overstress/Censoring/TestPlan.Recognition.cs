namespace Overstress;

// Recognises the plan behind the rows of a finished test.
public sealed partial class TestPlan
{
    /// <summary>A scheme keeps arrays with an entry for each failure, so none is made for more units.</summary>
    private const double MaxRecognisedUnits = 1e7;

    /// <summary>
    /// The progressive plan behind rows in which every survivor left at a failure; null if they are not of that kind.
    /// </summary>
    internal static TestPlan? Progressive(Observation[] observations)
    {
        // Rows are grouped and sorted by their numbers, since copies of a million would take most of the memory.
        var rowNumbersByStress = Enumerable
            .Range(0, observations.Length)
            .Where(i => observations[i].Count > 0)
            .GroupBy(i => observations[i].Stress);

        var groups = new List<(Stress Stress, Scheme Scheme)>();
        foreach (var rowNumbers in rowNumbersByStress)
        {
            // At a tie the failures come first, so that the survivors are removed at them.
            var inTimeOrder = rowNumbers
                .OrderBy(i => observations[i].Time)
                .ThenByDescending(i => observations[i].IsFailure)
                .ToArray();
            var scheme = ProgressiveSchemeBehind(inTimeOrder.Select(i => observations[i]));
            if (scheme is null)
            {
                return null;
            }

            groups.Add((rowNumbers.Key, scheme));
        }

        return groups.Count > 0 ? new TestPlan(groups) : null;
    }

    /// <summary>The scheme behind the rows at one stress, which are in order of time; null if there is none.</summary>
    private static ProgressiveScheme? ProgressiveSchemeBehind(IEnumerable<Observation> rows)
    {
        var areWholeUnitsAtKnownTimes = rows.All(row => !row.IsInterval && double.IsInteger(row.Count));
        if (!areWholeUnitsAtKnownTimes || rows.Sum(row => row.Count) > MaxRecognisedUnits)
        {
            return null;
        }

        var removals = new List<int>();
        double? lastFailureTime = null;
        foreach (var row in rows)
        {
            var count = (int)row.Count;
            if (row.IsFailure)
            {
                removals.AddRange(Enumerable.Repeat(0, count));
                lastFailureTime = row.Time;
            }
            else if (row.Time == lastFailureTime)
            {
                removals[^1] += count;
            }
            else
            {
                return null;
            }
        }

        var units = removals.Count + removals.Sum();
        return Scheme.Progressive(units, removals);
    }
}
