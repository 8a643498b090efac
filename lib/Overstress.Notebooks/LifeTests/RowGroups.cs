namespace Overstress.Notebooks;

/// <summary>
/// The rows of a test in numbered groups. It holds their positions and not copies, so a large test stays small. Rows
/// with no count are in no group.
/// </summary>
internal sealed class RowGroups
{
    private readonly IReadOnlyList<Observation> rows;
    private readonly ILookup<int?, int> positions;

    /// <param name="test">The test.</param>
    /// <param name="groupOf">The number of a row's group; null to leave the row out.</param>
    public RowGroups(LifeTest test, Func<Observation, int?> groupOf)
    {
        rows = test.Observations;
        positions = Enumerable
            .Range(0, rows.Count)
            .Where(position => rows[position].Count > 0)
            .ToLookup(position => groupOf(rows[position]));
    }

    /// <summary>The rows of a group, in the order of the test.</summary>
    public IEnumerable<Observation> this[int group] => positions[group].Select(position => rows[position]);

    /// <summary>
    /// At most so many rows of a group, evenly spaced along time with both ends included. Spaced along stress, equal
    /// groups would leave stripes in a chart.
    /// </summary>
    public Observation[] Thinned(int group, int most)
    {
        var inTime = positions[group].ToArray();
        var keys = Array.ConvertAll(inTime, position => (rows[position].Time, rows[position].Stress.First, position));
        Array.Sort(keys, inTime);
        if (inTime.Length <= most)
        {
            return Array.ConvertAll(inTime, position => rows[position]);
        }

        long last = inTime.Length - 1;
        return [.. Enumerable.Range(0, most).Select(i => rows[inTime[i * last / (most - 1)]])];
    }
}
