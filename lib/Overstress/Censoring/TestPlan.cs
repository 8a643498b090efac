namespace Overstress;

/// <summary>How a whole test is run: a scheme at each stress. A single <see cref="Scheme"/> converts to a plan at stress 0.</summary>
public sealed partial class TestPlan
{
    private readonly (Stress Stress, Scheme Scheme)[] groups;

    /// <summary>A plan with these groups, each at its own stress.</summary>
    public TestPlan(params IEnumerable<(Stress Stress, Scheme Scheme)> groups)
    {
        this.groups = [.. groups.OrderBy(group => group.Stress)];
        if (this.groups.Length == 0)
        {
            throw new InvalidInputException("The plan has no units. Give at least one stress with its scheme.");
        }

        if (this.groups.DistinctBy(group => group.Stress).Count() < this.groups.Length)
        {
            throw new InvalidInputException(
                $"The plan names a stress twice: {string.Join(", ", this.groups.Select(group => group.Stress))}. Give each stress one scheme."
            );
        }
    }

    /// <summary>The groups, in rising order of stress.</summary>
    public IReadOnlyList<(Stress Stress, Scheme Scheme)> Groups => groups.AsReadOnly();

    /// <summary>The number of units put on test.</summary>
    public int Units => groups.Sum(group => group.Scheme.Units);

    /// <summary>A plan of one group, for one sample or a step-stress test.</summary>
    public static implicit operator TestPlan(Scheme scheme) => new((default(Stress), scheme));

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join("; ", groups.Select(group => $"at {group.Stress}: {group.Scheme}"));

    /// <summary>The progressive plan behind rows in which every survivor left at a failure; null if they are not of that kind.</summary>
    internal static TestPlan? Progressive(Observation[] observations)
    {
        var groups = new List<(Stress, Scheme)>();

        // Rows are grouped and sorted by their numbers, since copies of a million would take most of the memory.
        foreach (
            var numbers in Enumerable
                .Range(0, observations.Length)
                .Where(i => observations[i].Count > 0)
                .GroupBy(i => observations[i].Stress)
        )
        {
            var level = numbers
                .OrderBy(i => observations[i].Time)
                .ThenBy(i => !observations[i].IsFailure)
                .ToArray()
                .Select(i => observations[i]);
            if (level.Any(row => row.IsInterval || !double.IsInteger(row.Count)) || level.Sum(row => row.Count) > 1e7)
            {
                return null;
            }

            var (removals, lastFailure) = (new List<int>(), double.NaN);
            foreach (var row in level)
            {
                if (row.IsFailure)
                {
                    removals.AddRange(Enumerable.Repeat(0, (int)row.Count));
                    lastFailure = row.Time;
                }
                else if (row.Time == lastFailure)
                {
                    removals[^1] += (int)row.Count;
                }
                else
                {
                    return null;
                }
            }

            groups.Add((numbers.Key, Scheme.Progressive(removals.Count + removals.Sum(), removals)));
        }

        return groups.Count > 0 ? new(groups) : null;
    }
}
